package org.simaudit.engine.internal.techniques.inputs;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.stats.internal.fitting.DistributionFamily;
import org.simaudit.stats.internal.fitting.GoodnessOfFit;
import org.simaudit.stats.internal.fitting.Misfit;

/**
 * The verdict on one distribution.
 *
 * @param fit empty if it could not be tested; the outcome says why
 */
public record Candidate(
    DistributionFamily law,
    Optional<GoodnessOfFit> fit,
    Map<Misfit, GoodnessOfFit.Result> tests,
    Outcome outcome) {
  /** The parameters in words, such as "shape 2.1, scale 0.53". */
  public String parameters() {
    return fit.map(Candidate::spell).orElse("");
  }

  /** A test's p-value for a table. */
  public String p(Misfit test) {
    return Optional.ofNullable(tests.get(test))
        .map(result -> (result.floor() ? "<" : "") + Numbers.withDigits(result.p(), 2))
        .orElse("");
  }

  /** Akaike's criterion for a table. */
  public String aic() {
    return fit.map(found -> Numbers.withDigits(found.aic(), 5)).orElse("");
  }

  /** The verdict for a table. */
  public String standing() {
    return switch (outcome.verdict()) {
      case PASS -> "fits";
      case FAIL -> fit.isPresent() ? "rejected" : "impossible";
      default -> "undecided";
    };
  }

  static String spell(GoodnessOfFit fit) {
    return IntStream.range(0, fit.parameters().length)
        .mapToObj(
            i -> fit.law().parameters().get(i) + " " + Numbers.withDigits(fit.parameters()[i], 4))
        .collect(Collectors.joining(", "));
  }
}
