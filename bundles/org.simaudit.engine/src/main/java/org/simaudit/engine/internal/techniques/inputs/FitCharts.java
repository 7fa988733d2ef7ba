package org.simaudit.engine.internal.techniques.inputs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Layer;
import org.simaudit.engine.chart.Meaning;
import org.simaudit.engine.chart.Scale;
import org.simaudit.stats.internal.fitting.GoodnessOfFit;
import org.simaudit.stats.internal.fitting.Grouped;

/** A histogram and a Q-Q plot. */
final class FitCharts {
  private static final int MOST_BARS = 60;
  private static final int MOST_POINTS = 500;

  private FitCharts() {}

  static List<Chart> of(InputSample input, Optional<GoodnessOfFit> fit) {
    return Stream.concat(
            Stream.of(histogram(input, fit)), fit.map(found -> quantiles(input, found)).stream())
        .toList();
  }

  private static Chart histogram(InputSample input, Optional<GoodnessOfFit> fit) {
    Grouped data = fit.map(GoodnessOfFit::data).orElse(input.grouped());
    double range = data.max() > data.min() ? data.max() - data.min() + data.step() : 1;
    double wanted = range / Math.min(MOST_BARS, Math.ceil(2 * Math.cbrt(data.size())));
    // Bars that held unequal numbers of steps would show a comb.
    double width = data.step() == 0 ? wanted : Math.ceil(wanted / data.step()) * data.step();
    double start = data.min() - data.step() / 2;
    int bars = (int) Math.max(1, Math.ceil(range / width - 1e-9));
    double[] counts = new double[bars];
    for (int i = 0; i < data.cells(); i++) {
      counts[Math.min(bars - 1, (int) ((data.values()[i] - start) / width))] += data.counts()[i];
    }
    double[] from = IntStream.range(0, bars).mapToDouble(i -> start + i * width).toArray();
    List<Layer> layers = new ArrayList<>();
    layers.add(
        new Layer.Bars(
            "Observed",
            input.meaning(),
            from,
            Arrays.stream(from).map(x -> x + width).toArray(),
            counts));
    fit.ifPresent(
        found -> {
          DoubleUnaryOperator cdf = found.law().with(found.parameters()).cdf();
          layers.add(
              new Layer.Line(
                  "Expected, " + found.law().id(),
                  Meaning.DERIVED,
                  Arrays.stream(from).map(x -> x + width / 2).toArray(),
                  Arrays.stream(from)
                      .map(x -> data.size() * (cdf.applyAsDouble(x + width) - cdf.applyAsDouble(x)))
                      .toArray()));
        });
    return new Chart(
        "Histogram",
        "How the " + input.sample().description() + " are spread.",
        Scale.number("Value", input.unit()),
        Scale.count("Count"),
        layers);
  }

  private static Chart quantiles(InputSample input, GoodnessOfFit fit) {
    double[] sorted = input.sample().values().clone();
    Arrays.sort(sorted);
    int points = Math.min(MOST_POINTS, sorted.length);
    int[] ranks =
        IntStream.range(0, points)
            .map(i -> (int) ((long) i * (sorted.length - 1) / (points - 1)))
            .toArray();
    DoubleUnaryOperator quantile = fit.law().with(fit.parameters()).quantile();
    double[] expected =
        Arrays.stream(ranks)
            .mapToDouble(rank -> quantile.applyAsDouble((rank + 0.5) / sorted.length))
            .toArray();
    double[] ends = {expected[0], expected[points - 1]};
    return new Chart(
        "Q-Q plot",
        "Values that follow the distribution lie along the line.",
        Scale.number("Expected, " + fit.law().id(), input.unit()),
        Scale.number("Observed", input.unit()),
        List.of(
            new Layer.Line("Perfect fit", Meaning.GUIDE, ends, ends),
            new Layer.Points(
                "Quantiles",
                input.meaning(),
                expected,
                Arrays.stream(ranks).mapToDouble(rank -> sorted[rank]).toArray())));
  }
}
