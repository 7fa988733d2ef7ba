package org.simaudit.model.internal.rules;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.Statistic;

/** Spells a source as a plan would. */
public final class SourceText {
  private SourceText() {}

  /** Its attributes by name, less those that change nothing. A date is a number of seconds. */
  public static Map<String, String> of(SourceSpec source, DoubleFunction<String> number) {
    Map<String, String> set = new HashMap<>(source.options());
    if (source.origin() instanceof SourceSpec.Literal literal) {
      set.put("value", number.apply(literal.value()));
    } else if (source.origin() instanceof SourceSpec.Series series) {
      set.put("dataset", series.dataset());
      set.put("series", series.series());
    }
    if (!source.label().isEmpty()) {
      set.put("label", source.label());
    }
    source.minus().ifPresent(name -> set.put("minus", name));
    source.derive().ifPresent(how -> set.put("derive", word(how)));
    Numbers numbers =
        (name, value, neutral) -> {
          if (value != neutral) {
            set.put(name, number.apply(value));
          }
        };
    numbers.put("scale", source.scale(), 1);
    numbers.put("offset", source.offset(), 0);
    source.from().ifPresent(from -> numbers.put("from", from, Double.NEGATIVE_INFINITY));
    source.to().ifPresent(to -> numbers.put("to", to, Double.POSITIVE_INFINITY));
    if (!source.warmup().equals(SourceSpec.Warmup.NONE)) {
      set.put("warmup", source.warmup().automatic() ? "auto" : "" + source.warmup().count());
    }
    source.period().ifPresent(period -> set.put("period", period(period, number)));
    source.statistic().ifPresent(statistic -> set.put("statistic", statistic(statistic)));
    source.interpolation().ifPresent(how -> set.put("interpolation", word(how)));
    return set;
  }

  private interface Numbers {
    void put(String name, double value, double neutral);
  }

  private static String period(SourceSpec.Period period, DoubleFunction<String> number) {
    if (period instanceof SourceSpec.Length length) {
      return number.apply(length.length());
    }
    if (period instanceof SourceSpec.Months months) {
      return months.count() + "mo";
    }
    Duration time = ((SourceSpec.Time) period).duration();
    BigDecimal seconds =
        BigDecimal.valueOf(time.getSeconds()).add(BigDecimal.valueOf(time.getNano(), 9));
    return seconds.stripTrailingZeros().toPlainString() + "s";
  }

  private static String statistic(Statistic statistic) {
    return Double.isFinite(statistic.percent()) ? statistic.toString() : "p" + statistic.percent();
  }

  private static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
