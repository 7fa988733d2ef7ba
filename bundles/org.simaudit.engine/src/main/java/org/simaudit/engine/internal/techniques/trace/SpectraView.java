package org.simaudit.engine.internal.techniques.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Layer;
import org.simaudit.engine.chart.Meaning;
import org.simaudit.engine.chart.Scale;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.stats.internal.series.BandSpectra;
import org.simaudit.stats.internal.series.BandSpectra.FrequencyBand;

/** Two spectra in words and in charts, on the scale of their axis. */
record SpectraView(BandSpectra spectra, Spacing spacing, double alpha) {
  private static final int MOST_NAMED = 3;

  /** Neighbouring bands that differ the same way, with the largest logarithm of a power ratio. */
  private record Stretch(double from, double to, double largest) {}

  List<FrequencyBand> differing() {
    return spectra.bands().stream().filter(band -> spectra.p(band) < alpha).toList();
  }

  /** Where the spectra differ most, as periods, which modelers know better than frequencies. */
  String finding() {
    return "the spectra differ: the model varies "
        + stretches().stream()
            .sorted(Comparator.comparingDouble(stretch -> -Math.abs(stretch.largest())))
            .limit(MOST_NAMED)
            .map(this::describe)
            .collect(Collectors.joining(", and "));
  }

  List<Chart> charts() {
    List<Layer> layers = new ArrayList<>();
    for (Stretch stretch : stretches()) {
      layers.add(
          new Layer.Zone(
              "Differs",
              Meaning.REJECTED,
              Layer.On.X,
              period(stretch.to()),
              period(stretch.from())));
    }
    double[] periods =
        spectra.bands().stream()
            .mapToDouble(band -> period(Math.sqrt(band.from() * band.to())))
            .toArray();
    double[] system =
        spectra.bands().stream().mapToDouble(band -> Math.exp(band.logPower().first())).toArray();
    double[] model =
        spectra.bands().stream().mapToDouble(band -> Math.exp(band.logPower().second())).toArray();
    layers.add(new Layer.Line("System", Meaning.SYSTEM, periods, system));
    layers.add(new Layer.Points("System", Meaning.SYSTEM, periods, system));
    layers.add(new Layer.Line("Model", Meaning.MODEL, periods, model));
    layers.add(new Layer.Points("Model", Meaning.MODEL, periods, model));
    return List.of(
        new Chart(
            "Spectra",
            "The power of each side by the length of a cycle. It differs in "
                + differing().size()
                + " of "
                + periods.length
                + " bands.",
            Scale.log("Period", spacing.unit()),
            Scale.log("Power", ""),
            layers));
  }

  private String describe(Stretch stretch) {
    double factor = Math.exp(Math.abs(stretch.largest()) / 2);
    return (stretch.largest() > 0 ? "too little" : "too much")
        + " at periods of "
        + spacing.span(1 / stretch.to(), 1 / stretch.from())
        + (factor > 1000 ? " (over 1000" : " (up to " + Wording.factor(factor))
        + "-fold in amplitude)";
  }

  private double period(double frequency) {
    return spacing.step() / frequency;
  }

  private List<Stretch> stretches() {
    List<Stretch> stretches = new ArrayList<>();
    for (FrequencyBand band : differing()) {
      double gap = band.logPower().estimate();
      int last = stretches.size() - 1;
      if (last >= 0
          && stretches.get(last).to() == band.from()
          && stretches.get(last).largest() * gap > 0) {
        Stretch before = stretches.get(last);
        double largest = Math.abs(gap) > Math.abs(before.largest()) ? gap : before.largest();
        stretches.set(last, new Stretch(before.from(), band.to(), largest));
      } else {
        stretches.add(new Stretch(band.from(), band.to(), gap));
      }
    }
    return stretches;
  }
}
