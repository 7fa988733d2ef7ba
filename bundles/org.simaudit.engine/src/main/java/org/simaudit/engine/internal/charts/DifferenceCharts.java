package org.simaudit.engine.internal.charts;

import java.util.ArrayList;
import java.util.List;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Layer;
import org.simaudit.engine.chart.Meaning;
import org.simaudit.engine.chart.Scale;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.stats.internal.Interval;

/**
 * Charts of an estimate of system minus model, with its interval.
 *
 * @param level such as "95%"
 */
public record DifferenceCharts(Scale quantity, double estimate, Interval interval, String level) {
  /** Against zero, for a statistic whose name is given in lower case. */
  public Chart of(String statistic, boolean passes) {
    return of("Difference", statistic, passes);
  }

  /** The same under another title. */
  public Chart of(String title, String statistic, boolean passes) {
    return new Chart(
        title,
        subject() + (passes ? ", includes zero." : ", does not include zero."),
        Scale.number(Captions.DIFFERENCE, quantity.unit()),
        Scale.categories(List.of(Names.capitalised(statistic))),
        List.of(
            new Layer.Rule("No difference", Meaning.GUIDE, Layer.On.X, 0),
            new Layer.Intervals(
                level + " interval",
                passes ? Meaning.DERIVED : Meaning.REJECTED,
                new double[] {0},
                new double[] {interval.low()},
                new double[] {estimate},
                new double[] {interval.high()})));
  }

  /** A difference of means against ± the margin. */
  public Chart against(double margin, Verdict verdict) {
    String place =
        verdict == Verdict.PASS
            ? "lies within"
            : verdict == Verdict.FAIL ? "lies beyond" : "crosses an end of";
    Chart plain = of("mean", verdict != Verdict.FAIL);
    List<Layer> layers = new ArrayList<>(plain.layers());
    layers.add(0, new Layer.Zone("Margin", Meaning.ACCEPTED, Layer.On.X, -margin, margin));
    return new Chart(
        "Difference and margin",
        subject() + ", " + place + " the margin, " + Captions.span(-margin, margin, quantity) + ".",
        plain.x(),
        plain.y(),
        layers);
  }

  private String subject() {
    return "The "
        + level
        + " interval of system minus model, "
        + Captions.span(interval.low(), interval.high(), quantity);
  }
}
