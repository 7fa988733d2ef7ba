package org.simaudit.engine.internal.techniques.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Layer;
import org.simaudit.engine.chart.Meaning;
import org.simaudit.engine.chart.Scale;
import org.simaudit.engine.internal.charts.Captions;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.series.Averages;

/** Welch's (1983) plot: the average across runs, smoothed, with the warm-up marked. */
record WelchPlot(EnsembleMean course, Role role, String label, String unit) {
  /** The window reaches this share of the run to each side. */
  private static final int REACH = 50;

  Chart chart() {
    double[] curve = course.settling().curve();
    double[] at = new double[curve.length];
    Arrays.setAll(at, i -> (i + 0.5) * course.step());
    double[] smooth = Averages.moving(curve, Math.max(2, curve.length / REACH));
    String runs = Numbers.count(course.names().size(), "run");
    List<Layer> layers = new ArrayList<>();
    if (course.warmup() > 0) {
      layers.add(new Layer.Zone("Warm-up", Meaning.REJECTED, Layer.On.X, 0, course.warmup()));
    }
    layers.add(
        new Layer.Rule(
            "Mean after the warm-up", Meaning.GUIDE, Layer.On.Y, course.settling().level()));
    layers.add(
        new Layer.Line(
            "Moving average of " + runs,
            Captions.meaning(role),
            Arrays.copyOf(at, smooth.length),
            smooth));
    return new Chart(
        "Welch's moving average",
        "The moving average of " + runs + ", with a warm-up of " + course.warmupText() + ".",
        course.timed()
            ? Scale.number("Time from the start", course.unit())
            : Scale.count("Observation"),
        Scale.number(label, unit),
        layers);
  }
}
