package org.simaudit.report.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Layer;
import org.simaudit.engine.chart.Meaning;
import org.simaudit.engine.chart.Scale;

class SheetTest {
  private static final Style STYLE =
      new Style(Palette.LIGHT, new FontMeasures(16, letter -> 7), false);
  private static final Scale PLAIN = Scale.number("Wait", "min");

  /** Notes every coordinate and text. */
  private static final class Log implements Surface {
    final List<Double> places = new ArrayList<>();
    final List<String> texts = new ArrayList<>();

    @Override
    public void line(double[] points, Pen pen) {
      Arrays.stream(points).forEach(places::add);
    }

    @Override
    public void polygon(double[] points, int colour, double opacity) {
      Arrays.stream(points).forEach(places::add);
    }

    @Override
    public void rectangle(Box box, int colour, double opacity) {
      clip(box);
    }

    @Override
    public void text(String text, double x, double y, Setting setting, int colour) {
      texts.add(text);
      places.addAll(List.of(x, y));
    }

    @Override
    public void clip(Box box) {
      places.addAll(List.of(box.left(), box.top(), box.right(), box.bottom()));
    }
  }

  @Provide
  Arbitrary<double[]> awkward() {
    return Arbitraries.of(
            0.0,
            1.0,
            Math.nextUp(1.0),
            -3.5,
            1.7e9,
            1.7e9 + 0.1,
            1e-310,
            1e15,
            Double.MAX_VALUE,
            -Double.MAX_VALUE,
            Double.NaN,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY)
        .array(double[].class)
        .ofMaxSize(4);
  }

  @Property(tries = 400, seed = "1")
  void anyDataAtAnyZoomStayOnTheSurface(
      @ForAll("awkward") double[] a,
      @ForAll Scale.Kind across,
      @ForAll Scale.Kind upright,
      @ForAll @IntRange(max = 600) int size,
      @ForAll @IntRange(max = 8) int zooms) {
    double[] b = IntStream.range(0, a.length).mapToDouble(i -> a[a.length - 1 - i]).toArray();
    List<Layer> layers =
        List.of(
            new Layer.Line("a", Meaning.SYSTEM, a, b),
            new Layer.Steps("", Meaning.MODEL, b, a),
            new Layer.Points("", Meaning.REJECTED, a, a),
            new Layer.Band("", Meaning.ACCEPTED, a, a, b),
            new Layer.Bars("", Meaning.DERIVED, a, b, a),
            new Layer.Intervals("", Meaning.GUIDE, a, b, a, a),
            new Layer.Zone(
                "long ".repeat(99),
                Meaning.ACCEPTED,
                Layer.On.Y,
                Double.NEGATIVE_INFINITY,
                a.length > 0 ? a[0] : 0));
    Sheet sheet =
        new Sheet(List.of(new Chart("T", "", scale(across), scale(upright), layers)), STYLE);
    Log log = new Log();
    Plot plot = sheet.draw(log, size, size, Map.of()).get(0);
    Viewport view = plot.whole();
    for (int i = 0; i < zooms; i++) {
      view = plot.showing(new Box(plot.area().left() + 9, plot.area().top() + 9, 1, 1), view);
    }
    sheet.draw(log, size, size, Map.of(0, view));
    plot.read(plot.area().left(), plot.area().bottom())
        .ifPresent(reading -> assertThat(reading.text()).doesNotContain("NaN"));
    assertThat(log.places).allMatch(place -> place > -50 && place < size + 150);
  }

  @Property(tries = 20, seed = "2")
  void thinningKeepsTheExtremesOfEveryColumn(@ForAll long seed) {
    double[] xs = IntStream.range(0, 5000).asDoubleStream().toArray();
    double[] ys = new Random(seed).doubles(5000).map(y -> y < 0.05 ? Double.NaN : y).toArray();
    Ruler x = new Ruler(PLAIN, new Range(-0.5, 4999.5), 0, 50);
    int[] kept = Thinning.line(xs, ys, x, new Ruler(PLAIN, new Range(0, 1), 100, -100));
    assertThat(kept).hasSizeLessThan(6 * 50);
    List<Double> values = Arrays.stream(kept).filter(i -> i >= 0).mapToObj(i -> ys[i]).toList();
    for (int from = 0; from < 5000; from += 100) {
      double[] column =
          Arrays.stream(ys, from, from + 100).filter(Double::isFinite).sorted().toArray();
      assertThat(values).contains(column[0], column[column.length - 1]);
    }
  }

  @Test
  void aCrowdIsDrawnInFewStepsAndKeepsItsOutlier() {
    double[] values = new Random(3).doubles(200_000).toArray();
    double[] others = new Random(4).doubles(200_000).toArray();
    values[777] = 3;
    others[777] = 0.5;
    Log log = new Log();
    Plot plot = draw(log, new Layer.Points("", Meaning.MODEL, others, values));
    assertThat(log.places).hasSizeLessThan(5000);
    assertThat(
            plot.read(plot.area().left() + plot.area().width() / 2, plot.area().top())
                .map(Plot.Reading::text))
        .contains("3 min at 0.5 min");
  }

  @Test
  void aGapIsNotBridged() {
    Polyline line = new Polyline(new Box(0, 0, 10, 10));
    line.to(-10, 5);
    line.to(2, 5);
    line.to(Double.NaN, Double.NaN);
    line.to(4, 4);
    line.to(4, 36);
    assertThat(line.pieces())
        .containsExactly(new double[] {0, 5, 2, 5}, new double[] {4, 4, 4, 10});
  }

  @Test
  void aConstantHasAScaleAndNoDataSaySo() {
    Log log = new Log();
    draw(log, new Layer.Line("System", Meaning.SYSTEM, new double[] {1}, new double[] {50}));
    assertThat(log.texts)
        .contains("Title", "System", "Wait (min)", "48", "50", "52")
        .doesNotContain("No values");
    draw(log, new Layer.Line("", Meaning.SYSTEM, new double[0], new double[0]));
    assertThat(log.texts).contains("No values");
  }

  @Test
  void everyColourStandsOutFromItsBackground() {
    for (Palette palette : List.of(Palette.LIGHT, new Palette(0x2F2F2F))) {
      for (Meaning meaning : Meaning.values()) {
        double ratio =
            (luminance(palette.of(meaning)) + 0.05) / (luminance(palette.background()) + 0.05);
        // WCAG 2.1, criterion 1.4.11
        assertThat(Math.max(ratio, 1 / ratio)).as("%s on %s", meaning, palette).isGreaterThan(3);
      }
    }
  }

  private static double luminance(int rgb) {
    double[] weights = {0.0722, 0.7152, 0.2126};
    return IntStream.range(0, 3)
        .mapToDouble(
            i -> weights[i] * Math.pow(((rgb >> 8 * i & 255) / 255.0 + 0.055) / 1.055, 2.4))
        .sum();
  }

  private static Plot draw(Log log, Layer layer) {
    Chart chart = new Chart("Title", "", PLAIN, PLAIN, List.of(layer));
    return new Sheet(List.of(chart), STYLE).draw(log, 500, 250, Map.of()).get(0);
  }

  private static Scale scale(Scale.Kind kind) {
    return new Scale(
        kind, "x", "", kind == Scale.Kind.CATEGORY ? List.of("a", "b".repeat(200)) : List.of());
  }
}
