package org.simaudit.engine.internal.charts;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.simaudit.data.Axis;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Layer;
import org.simaudit.engine.chart.Meaning;
import org.simaudit.engine.chart.Scale;
import org.simaudit.engine.internal.text.Numbers;

/** The preview of a series. */
public final class SeriesChart {
  private SeriesChart() {}

  /**
   * One series as it is.
   *
   * @param held whether each value lasts until the next
   */
  public static Chart of(
      String title, Axis axis, String unit, double[] at, double[] values, boolean held) {
    Layer layer =
        held
            ? new Layer.Steps("", Meaning.DERIVED, at, values)
            : new Layer.Line("", Meaning.DERIVED, at, values);
    return new Chart(
        title, summary(values, unit), Scale.of(axis), Scale.number("", unit), List.of(layer));
  }

  private static String summary(double[] values, String unit) {
    DoubleSummaryStatistics all =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    if (all.getCount() == 0) {
      return "No values.";
    }
    String range =
        all.getMin() == all.getMax()
            ? " of " + Numbers.brief(all.getMin())
            : " from "
                + Numbers.apartFrom(all.getMin(), all.getMax())
                + " to "
                + Numbers.apartFrom(all.getMax(), all.getMin());
    return Numbers.count(all.getCount(), "value") + Numbers.withUnit(range, unit) + ".";
  }
}
