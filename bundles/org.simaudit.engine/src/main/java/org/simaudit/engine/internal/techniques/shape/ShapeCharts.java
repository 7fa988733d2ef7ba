package org.simaudit.engine.internal.techniques.shape;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Layer;
import org.simaudit.engine.chart.Meaning;
import org.simaudit.engine.chart.Scale;
import org.simaudit.engine.internal.charts.SampleCharts;
import org.simaudit.engine.internal.techniques.Digits;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.stats.internal.distributions.Homogeneity;
import org.simaudit.stats.internal.distributions.Homogeneity.Bin;
import org.simaudit.stats.internal.distributions.Smirnov;

/** The charts of the tests of whole distributions and of several variables. */
final class ShapeCharts {
  /** More names than this do not fit under the bars. */
  private static final int MOST_NAMED = 12;

  private static final double BAR = 0.38;

  private ShapeCharts() {}

  /** The distribution functions with their widest gap, and the values. */
  static List<Chart> widestGap(SampleCharts charts, Smirnov test, Verdict verdict) {
    Layer gap =
        new Layer.Rule(
            "Widest gap",
            verdict == Verdict.FAIL ? Meaning.REJECTED : Meaning.DERIVED,
            Layer.On.X,
            test.at());
    return Stream.concat(
            charts.distributions().stream().map(chart -> with(chart, gap)),
            Stream.of(charts.rows()))
        .toList();
  }

  /** Each side's share of each bin, side by side. */
  static Chart bins(Homogeneity test, Scale quantity) {
    List<Bin> bins = test.bins();
    boolean named = bins.size() <= MOST_NAMED;
    int first = named ? 0 : 1;
    double[] system =
        bins.stream().mapToDouble(bin -> 100.0 * bin.first() / test.firstSize()).toArray();
    double[] model =
        bins.stream().mapToDouble(bin -> 100.0 * bin.second() / test.secondSize()).toArray();
    return new Chart(
        "Bins",
        "Each side's share of %s. They differ most in bin %s, which holds %s."
            .formatted(
                Numbers.count(bins.size(), "bin"),
                bins.indexOf(test.worst()) + 1,
                Numbers.withUnit(name(test.worst()), quantity.unit())),
        named
            ? new Scale(
                Scale.Kind.CATEGORY,
                quantity.label(),
                quantity.unit(),
                bins.stream().map(ShapeCharts::name).toList())
            : Scale.count("Bin, from low to high values"),
        Scale.number("Share", "%"),
        List.of(
            bars("System", Meaning.SYSTEM, first - BAR, system),
            bars("Model", Meaning.MODEL, first, model)));
  }

  /** Each variable's share of T². */
  static Chart contributions(List<String> names, double[] shares, boolean passes) {
    return new Chart(
        "Contributions",
        "Each variable's share of the joint difference. Correlation can make a share negative.",
        Scale.categories(names),
        Scale.number("Share", "%"),
        List.of(bars("", passes ? Meaning.DERIVED : Meaning.REJECTED, -BAR / 2, shares)));
  }

  /** The values in a bin, such as "3" or "4 to 7". */
  static String name(Bin bin) {
    Digits digits = Digits.toTellApart(bin.low(), bin.high());
    return digits.of(bin.low()) + (bin.low() == bin.high() ? "" : " to " + digits.of(bin.high()));
  }

  private static Layer bars(String label, Meaning meaning, double start, double[] heights) {
    double[] from = IntStream.range(0, heights.length).mapToDouble(i -> start + i).toArray();
    return new Layer.Bars(
        label, meaning, from, Arrays.stream(from).map(at -> at + BAR).toArray(), heights);
  }

  private static Chart with(Chart chart, Layer layer) {
    return new Chart(
        chart.title(),
        chart.description(),
        chart.x(),
        chart.y(),
        Stream.concat(chart.layers().stream(), Stream.of(layer)).toList());
  }
}
