package org.simaudit.engine.internal.techniques.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.simaudit.engine.Table;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Layer;
import org.simaudit.engine.chart.Meaning;
import org.simaudit.engine.chart.Scale;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Trials.Column;

/** A response outside two levels, of which one may be infinite. */
record RiskEvent(double below, double above) {
  boolean occurs(double response) {
    return response < below || response > above;
  }

  String words(String unit) {
    List<String> parts = new ArrayList<>();
    if (Double.isFinite(below)) {
      parts.add("below " + Numbers.exact(below));
    }
    if (Double.isFinite(above)) {
      parts.add("above " + Numbers.exact(above));
    }
    return Numbers.withUnit(String.join(" or ", parts), unit);
  }

  List<Chart> charts(Column response, List<Table.Row> drivers) {
    return drivers.isEmpty()
        ? List.of(distribution(response))
        : List.of(distribution(response), ranking(drivers));
  }

  private Chart distribution(Column response) {
    double[] sorted = Arrays.stream(response.values()).filter(Double::isFinite).sorted().toArray();
    double[] shares =
        IntStream.rangeClosed(1, sorted.length)
            .mapToDouble(i -> (double) i / sorted.length)
            .toArray();
    List<Layer> layers = new ArrayList<>();
    if (Double.isFinite(below)) {
      layers.add(
          new Layer.Rule("Below " + Numbers.exact(below), Meaning.REJECTED, Layer.On.X, below));
    }
    if (Double.isFinite(above)) {
      layers.add(
          new Layer.Rule("Above " + Numbers.exact(above), Meaning.REJECTED, Layer.On.X, above));
    }
    layers.add(new Layer.Steps("Model", Meaning.MODEL, sorted, shares));
    return new Chart(
        "Distribution of the response",
        "The event is a response " + words(response.unit()) + ".",
        response.scale(),
        Scale.number("Share of runs at or below", ""),
        layers);
  }

  private static Chart ranking(List<Table.Row> drivers) {
    double[] values = drivers.stream().mapToDouble(row -> row.values().get(0)).toArray();
    double[] rows = IntStream.range(0, values.length).asDoubleStream().toArray();
    return new Chart(
        "Drivers",
        "The inputs, by how closely the response follows them.",
        Scale.number("Rank correlation with the response", ""),
        Scale.categories(drivers.stream().map(Table.Row::name).toList()),
        List.of(
            new Layer.Rule("No influence", Meaning.GUIDE, Layer.On.X, 0),
            new Layer.Points("Input", Meaning.MODEL, values, rows)));
  }
}
