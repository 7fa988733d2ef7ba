package org.simaudit.stats.internal.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simaudit.stats.internal.regression.LeastSquares.Alias;
import org.simaudit.stats.internal.regression.LeastSquares.Coefficient;
import org.simaudit.stats.internal.regression.LeastSquares.Term;

class LeastSquaresTest {
  private static final double[] X = {4.1, 5.3, 3.8, 6.9, 5.5, 4.7, 7.2, 6.1};
  private static final double[] Y = {4.4, 5.0, 4.5, 6.0, 5.4, 4.6, 6.3, 5.9};
  private static final Term ONE = Term.constant("1", 8);

  // scipy.stats.linregress(x, y); numpy.diag(X @ numpy.linalg.pinv(X))
  @ParameterizedTest
  @CsvSource({"1", "1e200", "1e-200"})
  void agreesWithScipyAtAnyScale(double scale) {
    LeastSquares fit =
        LeastSquares.fit(times(Y, scale), List.of(ONE, new Term("x", times(X, scale))));
    Coefficient slope = fit.coefficient("x").orElseThrow();
    assertThat(slope.estimate()).isCloseTo(0.5844216417910445, within(1e-13));
    assertThat(slope.standardError().orElseThrow()).isCloseTo(0.05813065547556158, within(1e-13));
    assertThat(fit.coefficients().get(0).estimate() / scale)
        .isCloseTo(2.0774020522388073, within(1e-13));
    assertThat(fit.leverages()[6]).isCloseTo(0.41068097, within(1e-8));
  }

  @Test
  void namesAliasedTerms() {
    LeastSquares fit =
        LeastSquares.fit(
            Y,
            List.of(
                ONE,
                new Term("x1", X),
                new Term("x2", times(X, 3)),
                new Term("none", new double[8])));
    assertThat(fit.aliases())
        .containsExactly(new Alias("x2", List.of("x1")), new Alias("none", List.of()));
    assertThat(fit.coefficient("x1").orElseThrow().estimate()).isCloseTo(0.58442164, within(1e-8));
    assertThat(fit.df()).isEqualTo(6);
  }

  @Test
  void seesAnAliasThroughALargeOffset() {
    Term shifted = new Term("shifted", Arrays.stream(X).map(value -> value + 1e9).toArray());
    assertThat(LeastSquares.fit(Y, List.of(ONE, shifted, new Term("x", X))).aliases())
        .containsExactly(new Alias("x", List.of("1", "shifted")));
  }

  @Test
  void aSaturatedDesignHasCoefficientsButNoErrors() {
    LeastSquares fit =
        LeastSquares.fit(
            new double[] {1, 3, 2, 8},
            List.of(
                Term.constant("1", 4),
                new Term("a", new double[] {-1, 1, -1, 1}),
                new Term("b", new double[] {-1, -1, 1, 1}),
                new Term("ab", new double[] {1, -1, -1, 1}),
                new Term("extra", new double[] {1, 5, 2, 7})));
    assertThat(fit.coefficients())
        .extracting(Coefficient::estimate)
        .containsExactly(3.5, 2.0, 1.5, 1.0);
    assertThat(fit.coefficients()).allMatch(each -> each.standardError().isEmpty());
    assertThat(fit.residualSd()).isEmpty();
    assertThat(fit.aliases()).extracting(Alias::term).containsExactly("extra");
  }

  @Property(tries = 50, seed = "1")
  void aLeveragePredictsTheErrorOfLeavingItsRowOut(@ForAll long seed) {
    Random random = new Random(seed);
    double[] x = random.doubles(9).toArray();
    double[] y = random.doubles(9).toArray();
    LeastSquares all = LeastSquares.fit(y, List.of(Term.constant("1", 9), new Term("x", x)));
    List<Coefficient> line =
        LeastSquares.fit(Arrays.copyOf(y, 8), List.of(ONE, new Term("x", Arrays.copyOf(x, 8))))
            .coefficients();
    assertThat(all.residuals()[8] / (1 - all.leverages()[8]))
        .isCloseTo(y[8] - line.get(0).estimate() - line.get(1).estimate() * x[8], within(1e-10));
  }

  @ParameterizedTest
  @CsvSource({
    "Norris,12,14",
    "Pontius,12,13",
    "Longley,14,14",
    "Filip,7,8",
    "Wampler1,9,15",
    "Wampler2,12,15",
    "Wampler3,10,13",
    "Wampler4,8,14",
    "Wampler5,6,14"
  })
  void agreesWithTheCertifiedValuesOfNist(String name, int digitsOfEstimates, int digitsOfErrors)
      throws IOException {
    String corpus = System.getenv("SIMAUDIT_CORPUS");
    assumeTrue(corpus != null, "Set SIMAUDIT_CORPUS to check against NIST's reference data.");
    List<String> lines = Files.readAllLines(Path.of(corpus, "nist-strd", name + ".dat"));
    List<double[]> certified =
        numbers(
            lines.stream()
                .filter(line -> line.matches(" +B[0-9]+ .*"))
                .map(line -> line.replaceFirst("B[0-9]+", "")));
    List<double[]> rows = numbers(lines.stream().skip(60).filter(line -> !line.isBlank()));
    List<Term> terms =
        IntStream.range(0, certified.size())
            .mapToObj(
                j -> new Term("B" + j, rows.stream().mapToDouble(row -> term(row, j)).toArray()))
            .toList();
    LeastSquares fit = LeastSquares.fit(rows.stream().mapToDouble(row -> row[0]).toArray(), terms);
    assertThat(fit.aliases()).isEmpty();
    double estimates = Double.POSITIVE_INFINITY;
    double errors = Double.POSITIVE_INFINITY;
    for (int j = 0; j < terms.size(); j++) {
      Coefficient found = fit.coefficients().get(j);
      estimates = Math.min(estimates, digits(found.estimate(), certified.get(j)[0]));
      errors = Math.min(errors, digits(found.standardError().orElseThrow(), certified.get(j)[1]));
    }
    assertThat(estimates).isGreaterThanOrEqualTo(digitsOfEstimates);
    assertThat(errors).isGreaterThanOrEqualTo(digitsOfErrors);
  }

  /** A file with one predictor is a polynomial in it. */
  private static double term(double[] row, int index) {
    return row.length == 2 || index == 0 ? StrictMath.pow(row[1], index) : row[index];
  }

  private static double digits(double found, double certified) {
    return Math.min(
        15, -Math.log10(Math.abs(certified == 0 ? found : (found - certified) / certified)));
  }

  private static List<double[]> numbers(Stream<String> lines) {
    return lines
        .map(
            line ->
                Arrays.stream(line.strip().split(" +")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  private static double[] times(double[] values, double factor) {
    return Arrays.stream(values).map(value -> value * factor).toArray();
  }
}
