package org.simaudit.engine.internal.techniques.laws;

import java.util.Arrays;
import java.util.List;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Layer;
import org.simaudit.engine.chart.Layer.On;
import org.simaudit.engine.chart.Meaning;
import org.simaudit.engine.chart.Scale;
import org.simaudit.stats.internal.Interval;
import org.simaudit.stats.internal.regression.Extrapolation;

/** Pictures of systematic errors. */
final class LawCharts {
  private LawCharts() {}

  static Chart imbalance(Scale against, double[] x, double[] imbalance, double limit) {
    double[] within = percents(imbalance, limit, false);
    double[] beyond = percents(imbalance, limit, true);
    return new Chart(
        "Imbalance by " + against.label(),
        "The equation's left side minus its right, in percent of the larger, with the tolerance.",
        against,
        Scale.number("Left minus right", "%"),
        List.of(
            new Layer.Zone("Tolerance", Meaning.ACCEPTED, On.Y, -100 * limit, 100 * limit),
            new Layer.Rule("", Meaning.GUIDE, On.Y, 0),
            new Layer.Points(label("Within", within), Meaning.MODEL, x, within),
            new Layer.Points(label("Beyond", beyond), Meaning.REJECTED, x, beyond)));
  }

  static Chart extrapolation(
      Scale input, Scale response, double[] x, double[] y, Extrapolation line, Interval interval) {
    double[] ends = {
      Math.min(0, Arrays.stream(x).min().orElseThrow()),
      Math.max(0, Arrays.stream(x).max().orElseThrow())
    };
    double[] fitted = Arrays.stream(ends).map(at -> line.intercept() + line.slope() * at).toArray();
    return new Chart(
        "Extrapolation to zero",
        "The response against the input, with the fitted line and the interval of its intercept.",
        input,
        response,
        List.of(
            new Layer.Rule("", Meaning.GUIDE, On.Y, 0),
            new Layer.Line("Fitted line", Meaning.DERIVED, ends, fitted),
            new Layer.Points(
                "Interval of the intercept",
                Meaning.DERIVED,
                new double[2],
                new double[] {interval.low(), interval.high()}),
            new Layer.Points("Model", Meaning.MODEL, x, y)));
  }

  private static double[] percents(double[] shares, double limit, boolean beyond) {
    return Arrays.stream(shares)
        .map(share -> Math.abs(share) > limit == beyond ? 100 * share : Double.NaN)
        .toArray();
  }

  private static String label(String label, double[] values) {
    return Arrays.stream(values).anyMatch(Double::isFinite) ? label : "";
  }
}
