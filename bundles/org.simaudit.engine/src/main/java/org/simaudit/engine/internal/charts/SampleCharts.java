package org.simaudit.engine.internal.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Layer;
import org.simaudit.engine.chart.Meaning;
import org.simaudit.engine.chart.Scale;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.Sample.Basis;
import org.simaudit.stats.internal.Band;
import org.simaudit.stats.internal.Descriptive;

/** Charts of samples of one quantity. */
public record SampleCharts(Scale quantity, List<Group> groups) {
  /** Fewer values give a distribution function no shape. */
  private static final int FEWEST_FOR_SHAPE = 5;

  /** Its multiples spread evenly, so that equal values do not hide each other. */
  private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

  /** Of the two sides of a node. */
  public static SampleCharts of(Evidence evidence, Sample system, Sample model) {
    return new SampleCharts(Captions.quantity(evidence), Group.of(system, model));
  }

  /** Each group's numbers on a row, with their mean. */
  public Chart rows() {
    boolean runs =
        groups.stream()
            .allMatch(group -> List.of(Basis.RUNS, Basis.EXACT).contains(group.sample().basis()));
    return rows(runs ? "Each run" : "Values compared", "", dots());
  }

  /** The rows against a tolerance for the last group's mean. */
  public Chart meanWithin(Band band) {
    return within("Means", band, dots());
  }

  /**
   * The rows against a tolerance for each value of the last group, with those outside it marked.
   */
  public Chart eachWithin(Band band) {
    int last = groups.size() - 1;
    Group judged = groups.get(last);
    List<Layer> layers = new SampleCharts(quantity, groups.subList(0, last)).dots();
    layers.add(
        dots(
            "",
            judged.meaning(),
            last,
            Arrays.stream(judged.values()).filter(band::contains).toArray()));
    double[] outside =
        Arrays.stream(judged.values()).filter(value -> !band.contains(value)).toArray();
    if (outside.length > 0) {
      layers.add(dots("Outside", Meaning.REJECTED, last, outside));
    }
    return within("Each value", band, layers);
  }

  /** The distribution functions, or nothing if a group has too few values. */
  public List<Chart> distributions() {
    if (groups.stream().anyMatch(group -> group.values().length < FEWEST_FOR_SHAPE)) {
      return List.of();
    }
    return List.of(
        new Chart(
            "Distribution functions",
            "The share of the values up to each size. " + summary(),
            quantity,
            Scale.number("Share", "%"),
            groups.stream().map(SampleCharts::distribution).toList()));
  }

  /** The batches of each run that was cut up, in their order, where a trend shows. */
  public List<Chart> batches() {
    List<Layer> layers = new ArrayList<>();
    for (Group group : groups) {
      if (group.sample().basis() == Basis.BATCHES) {
        double[] numbers =
            IntStream.rangeClosed(1, group.values().length).asDoubleStream().toArray();
        layers.add(new Layer.Line(group.name(), group.meaning(), numbers, group.values()));
        layers.add(new Layer.Points(group.name(), group.meaning(), numbers, group.values()));
      }
    }
    return layers.isEmpty()
        ? List.of()
        : List.of(new Chart("Batches in order", summary(), Scale.count("Batch"), quantity, layers));
  }

  private Chart within(String title, Band band, List<Layer> layers) {
    layers.add(
        0, new Layer.Zone("Tolerance", Meaning.ACCEPTED, Layer.On.X, band.low(), band.high()));
    return rows(
        title,
        " The tolerance accepts " + Captions.span(band.low(), band.high(), quantity) + ".",
        layers);
  }

  private Chart rows(String title, String remark, List<Layer> layers) {
    return new Chart(
        title,
        summary() + remark,
        quantity,
        Scale.categories(groups.stream().map(Group::name).toList()),
        layers);
  }

  private List<Layer> dots() {
    List<Layer> layers = new ArrayList<>();
    for (int row = 0; row < groups.size(); row++) {
      layers.add(dots("", groups.get(row).meaning(), row, groups.get(row).values()));
    }
    int[] rows =
        IntStream.range(0, groups.size())
            .filter(row -> groups.get(row).values().length > 1)
            .toArray();
    if (rows.length > 0) {
      double[] means =
          Arrays.stream(rows)
              .mapToDouble(row -> Descriptive.mean(groups.get(row).values()))
              .toArray();
      layers.add(
          new Layer.Intervals(
              "Mean",
              Meaning.DERIVED,
              Arrays.stream(rows).asDoubleStream().toArray(),
              means,
              means,
              means));
    }
    return layers;
  }

  private static Layer dots(String label, Meaning meaning, int row, double[] values) {
    double[] heights = new double[values.length];
    Arrays.setAll(heights, i -> row + 0.56 * ((0.5 + i * GOLDEN_RATIO) % 1 - 0.5));
    return new Layer.Points(label, meaning, values, heights);
  }

  private static Layer distribution(Group group) {
    int size = group.values().length;
    double[] sorted = Arrays.copyOf(group.values(), size + 1);
    // The least value comes twice, so that the first step rises from zero.
    sorted[size] = Arrays.stream(group.values()).min().orElseThrow();
    Arrays.sort(sorted);
    double[] shares = new double[size + 1];
    Arrays.setAll(shares, i -> 100.0 * i / size);
    return new Layer.Steps(group.name(), group.meaning(), sorted, shares);
  }

  private String summary() {
    return groups.stream()
        .map(
            group ->
                group.name()
                    + " "
                    + Captions.span(group.values(), quantity)
                    + " ("
                    + group.sample().description()
                    + ").")
        .collect(Collectors.joining(" "));
  }
}
