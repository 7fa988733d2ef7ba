package org.simaudit.report.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.simaudit.engine.chart.Scale;

/** Chooses as many ticks as read well along a ruler. */
final class Ticks {
  private Ticks() {}

  static List<Tick> across(Ruler ruler, FontMeasures lettering) {
    double room =
        Math.max(5 * lettering.height(), ruler.length() / (2 * ruler.range().halfWidth()) - 12);
    return fitting(
        ruler, 3 * lettering.height(), room, lettering, tick -> lettering.width(tick.label()) + 10);
  }

  /** The ticks of an upright ruler, where a name may be {@code room} wide. */
  static List<Tick> upright(Ruler ruler, double room, FontMeasures lettering) {
    return fitting(
        ruler, 1.6 * lettering.height(), room, lettering, tick -> 0.85 * lettering.height());
  }

  private static List<Tick> fitting(
      Ruler ruler,
      double spacing,
      double room,
      FontMeasures lettering,
      ToDoubleFunction<Tick> size) {
    Scale scale = ruler.scale();
    if (scale.kind() == Scale.Kind.CATEGORY) {
      return spaced(names(ruler, room, lettering), ruler, size);
    }
    int steps = (int) Math.max(2, Math.min(12, Math.abs(ruler.length()) / spacing));
    List<Tick> ticks = of(scale, ruler.range(), steps);
    while (steps > 2 && spaced(ticks, ruler, size).size() < ticks.size()) {
      ticks = of(scale, ruler.range(), --steps);
    }
    // One tick alone tells nothing of the scale.
    while (ticks.size() < 2 && steps < 8) {
      ticks = of(scale, ruler.range(), ++steps);
    }
    return spaced(ticks, ruler, size);
  }

  private static List<Tick> of(Scale scale, Range range, int steps) {
    return switch (scale.kind()) {
      case LOG -> NumberTicks.logarithmic(range, steps);
      case DATE ->
          DateTicks.covers(range)
              ? DateTicks.of(range, steps)
              : NumberTicks.linear(range, steps, 0);
      case COUNT, CATEGORY -> NumberTicks.linear(range, steps, 1);
      case NUMBER -> NumberTicks.linear(range, steps, 0);
    };
  }

  private static List<Tick> names(Ruler ruler, double room, FontMeasures lettering) {
    List<String> names = ruler.scale().categories();
    List<Tick> ticks = new ArrayList<>();
    for (int i = (int) Math.max(0, Math.ceil(ruler.range().from()));
        i < names.size() && i <= ruler.range().to();
        i++) {
      ticks.add(new Tick(i, lettering.fit(names.get(i), room)));
    }
    return ticks;
  }

  /** Leaves out the ticks that would touch the one before. */
  private static List<Tick> spaced(List<Tick> ticks, Ruler ruler, ToDoubleFunction<Tick> size) {
    List<Tick> kept = new ArrayList<>();
    double taken = Double.NEGATIVE_INFINITY;
    for (Tick tick : ticks) {
      double middle = ruler.range().fraction(tick.place()) * Math.abs(ruler.length());
      double half = size.applyAsDouble(tick) / 2;
      if (middle - half >= taken) {
        kept.add(tick);
        taken = middle + half;
      }
    }
    return kept;
  }
}
