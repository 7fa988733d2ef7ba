package org.simaudit.engine.internal.charts;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Layer;
import org.simaudit.engine.chart.Meaning;
import org.simaudit.engine.chart.Scale;
import org.simaudit.engine.internal.text.Numbers;

/** Charts of the figures that a criterion judges. */
public final class CriterionCharts {
  private CriterionCharts() {}

  /** The parts of a figure, each on a row with a bar from its ideal value. */
  public static Chart parts(
      String title, Scale scale, double ideal, List<String> names, double... values) {
    return new Chart(
        title,
        IntStream.range(0, values.length)
            .mapToObj(i -> names.get(i) + " " + Numbers.amount(values[i], scale.unit()) + ".")
            .collect(Collectors.joining(" ")),
        scale,
        Scale.categories(names),
        List.of(
            new Layer.Rule("Perfect match", Meaning.GUIDE, Layer.On.X, ideal),
            new Layer.Intervals(
                "",
                Meaning.DERIVED,
                IntStream.range(0, values.length).asDoubleStream().toArray(),
                Arrays.stream(values).map(value -> Math.min(value, ideal)).toArray(),
                values,
                Arrays.stream(values).map(value -> Math.max(value, ideal)).toArray())));
  }
}
