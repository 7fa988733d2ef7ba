package org.simaudit.engine.internal.techniques.precision;

import java.util.List;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Layer;
import org.simaudit.engine.chart.Meaning;
import org.simaudit.engine.chart.Scale;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.stats.internal.means.Precision;

/** Shows the interval of the mean narrowing as runs are added. */
final class PrecisionChart {
  private PrecisionChart() {}

  static Chart of(double[] values, Precision precision, double tolerance, String unit) {
    int skipped = RunCounts.FEWEST - 1;
    double[] runs = new double[values.length - skipped];
    double[] means = new double[runs.length];
    double[] low = new double[runs.length];
    double[] high = new double[runs.length];
    double mean = 0;
    double squares = 0;
    for (int i = 0; i < values.length; i++) {
      double step = values[i] - mean;
      mean += step / (i + 1);
      squares += step * (values[i] - mean);
      if (i >= skipped) {
        double half =
            new Precision(Math.sqrt(squares / i), precision.alpha(), precision.chebyshev())
                .halfWidth(i + 1);
        runs[i - skipped] = i + 1;
        means[i - skipped] = mean;
        low[i - skipped] = mean - half;
        high[i - skipped] = mean + half;
      }
    }
    String interval = Wording.level(precision.alpha()) + " interval";
    return new Chart(
        "Mean as runs are added",
        "The mean of the first runs with its interval, which must end within the precision asked for.",
        Scale.count("Runs"),
        Scale.number("Mean", unit),
        List.of(
            new Layer.Zone(
                "Asked for", Meaning.ACCEPTED, Layer.On.Y, mean - tolerance, mean + tolerance),
            new Layer.Line(interval, Meaning.DERIVED, runs, low),
            new Layer.Line("", Meaning.DERIVED, runs, high),
            new Layer.Points("Mean so far", Meaning.MODEL, runs, means)));
  }
}
