package org.simaudit.stats.internal.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Require;
import org.simaudit.stats.internal.regression.OrthogonalBasis.Split;

/**
 * The combination of terms that is nearest to a response. Standard errors assume independent errors
 * of equal variance. A term that the earlier ones reproduce up to rounding is left out and named.
 *
 * @param coefficients of the terms that were kept, in their order
 * @param residuals response minus fit; all 0 where the fit is exact up to rounding
 * @param leverages the diagonal of the hat matrix
 */
public record LeastSquares(
    List<Coefficient> coefficients, List<Alias> aliases, double[] residuals, double[] leverages) {

  /** A named column of finite values. */
  public record Term(String name, double[] values) {
    /** The intercept. */
    public static Term constant(String name, int rows) {
      double[] ones = new double[rows];
      Arrays.fill(ones, 1);
      return new Term(name, ones);
    }
  }

  /**
   * The factor of a term.
   *
   * @param standardError empty if there are no residual degrees of freedom
   * @param effect its square is the sum of squares that the term adds to those before it
   */
  public record Coefficient(
      String term, double estimate, OptionalDouble standardError, double effect) {}

  /**
   * A term that was left out.
   *
   * @param of the earlier terms that it is a combination of; none if it is all zeros
   */
  public record Alias(String term, List<String> of) {}

  /**
   * Fits at least one finite value. There is no intercept unless it is among the terms.
   *
   * @throws IllegalArgumentException if the lengths differ
   */
  public static LeastSquares fit(double[] response, List<Term> terms) {
    Require.atLeast(1, response);
    OrthogonalBasis basis = new OrthogonalBasis();
    List<Term> kept = new ArrayList<>();
    List<Alias> aliases = new ArrayList<>();
    for (Term term : terms) {
      Require.paired(response, term.values());
      Split split = basis.split(normalised(term.values()));
      if (split.isExact()) {
        List<String> of =
            IntStream.range(0, kept.size())
                .filter(j -> basis.contributes(j, split))
                .mapToObj(j -> kept.get(j).name())
                .toList();
        aliases.add(new Alias(term.name(), of));
      } else {
        basis.add(split);
        kept.add(term);
      }
    }
    return solve(response, basis, kept, aliases);
  }

  /** The residual degrees of freedom: 0 for a saturated design. */
  public int df() {
    return residuals.length - coefficients.size();
  }

  /** The standard deviation of the errors; empty if there are no residual degrees of freedom. */
  public OptionalDouble residualSd() {
    return sd(residuals, df());
  }

  /** The coefficient of a term, unless it was left out. */
  public Optional<Coefficient> coefficient(String term) {
    return coefficients.stream().filter(each -> each.term().equals(term)).findFirst();
  }

  private static LeastSquares solve(
      double[] response, OrthogonalBasis basis, List<Term> kept, List<Alias> aliases) {
    double scale = Descriptive.scaleOf(response);
    Split split = basis.split(Descriptive.scaled(response, scale));
    double[] residuals = new double[response.length];
    if (!split.isExact()) {
      Arrays.setAll(residuals, i -> split.rest()[i] * scale);
    }
    OptionalDouble sd = sd(residuals, response.length - kept.size());
    double[] factors = basis.varianceFactors();
    List<Coefficient> coefficients = new ArrayList<>();
    for (int j = 0; j < kept.size(); j++) {
      double unit = Descriptive.scaleOf(kept.get(j).values());
      coefficients.add(
          new Coefficient(
              kept.get(j).name(),
              split.weights()[j] * scale / unit,
              sd.isEmpty()
                  ? sd
                  : OptionalDouble.of(sd.getAsDouble() * Math.sqrt(factors[j]) / unit),
              split.along()[j] * scale));
    }
    return new LeastSquares(
        List.copyOf(coefficients),
        List.copyOf(aliases),
        residuals,
        basis.leverages(response.length));
  }

  private static OptionalDouble sd(double[] residuals, int df) {
    return df == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(Descriptive.rms(residuals) * Math.sqrt((double) residuals.length / df));
  }

  private static double[] normalised(double[] values) {
    return Descriptive.scaled(values, Descriptive.scaleOf(values));
  }
}
