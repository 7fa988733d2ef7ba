package org.simaudit.engine.internal.plan;

import java.util.Optional;
import java.util.OptionalDouble;
import org.simaudit.model.Position;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.VariableSpec;

/** Holds the sources of a plan made in code to the rules that those in a file must follow. */
final class SourcesInCode {
  private final String variable;
  private final Errors errors;

  private SourcesInCode(String variable, Errors errors) {
    this.variable = variable;
    this.errors = errors;
  }

  static void check(VariableSpec variable, Errors errors) {
    variable.sources().forEach(new SourcesInCode(variable.name(), errors)::check);
  }

  private void check(SourceSpec source) {
    double value = source.origin() instanceof SourceSpec.Literal exact ? exact.value() : 0;
    require(
        Double.isFinite(value)
            && Double.isFinite(source.scale())
            && Double.isFinite(source.offset()),
        "bad-number",
        "a finite value, scale and offset");
    require(source.scale() != 0, "zero-scale", "a scale other than 0, which would erase the data");
    require(inOrder(source.from(), source.to()), "empty-window", "a 'from' that is not after 'to'");
    require(source.warmup().count() >= 0, "bad-warmup", "a warm-up of 0 or more");
    require(isPositive(source.period()), "bad-period", "a positive period");
    require(
        source.statistic().stream().allMatch(each -> each.percent() >= 0 && each.percent() <= 100),
        "bad-statistic",
        "a percentile from 0 to 100");
    require(
        !(source.origin() instanceof SourceSpec.Series series
            && source.minus().filter(series.series()::equals).isPresent()),
        "bad-minus",
        "a 'minus' that names another series");
    require(
        source.minus().isEmpty() || source.derive().isEmpty(),
        "minus-and-derive",
        "at most one of 'minus' and 'derive'");
  }

  private static boolean inOrder(OptionalDouble from, OptionalDouble to) {
    return from.orElse(Double.NEGATIVE_INFINITY) <= to.orElse(Double.POSITIVE_INFINITY);
  }

  private static boolean isPositive(Optional<SourceSpec.Period> period) {
    if (period.isEmpty()) {
      return true;
    }
    if (period.get() instanceof SourceSpec.Time time) {
      return !time.duration().isNegative() && !time.duration().isZero();
    }
    double length = ((SourceSpec.Length) period.get()).length();
    return length > 0 && Double.isFinite(length);
  }

  private void require(boolean holds, String code, String need) {
    if (!holds) {
      errors.add(
          Position.NONE, code, "Each source of '" + variable + "' needs " + need + ". Correct it.");
    }
  }
}
