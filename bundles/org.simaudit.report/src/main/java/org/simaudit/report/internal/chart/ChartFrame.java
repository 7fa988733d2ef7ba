package org.simaudit.report.internal.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Layer;
import org.simaudit.engine.chart.Scale;
import org.simaudit.report.internal.chart.Surface.Pen;
import org.simaudit.report.internal.chart.Surface.Setting;

/** Lays out and draws one chart: its heading, its axes and, within them, its layers. */
final class ChartFrame {
  static final double PAD = 4;

  private final Chart chart;
  private final Viewport shown;
  private final Box box;
  private final Style style;
  private final boolean labelsX;
  private final ChartHeading heading;
  private final Box strip;
  private final List<Tick> yTicks;

  /** Leaves the x axis unlabelled unless {@code labelsX}, for a chart that shares the one below. */
  ChartFrame(Chart chart, Viewport shown, Box box, Style style, boolean labelsX) {
    this.chart = chart;
    this.shown = shown;
    this.box = box;
    this.style = style;
    this.labelsX = labelsX;
    heading = new ChartHeading(chart, style, box.width() - 2 * PAD);
    double top = Math.floor(box.top() + PAD + heading.height());
    double height = Math.floor(box.height() - trimmings(chart, style, box.width(), labelsX));
    strip = new Box(box.left(), top, box.width(), Math.max(1, height));
    yTicks =
        Ticks.upright(
            Ruler.upright(chart.y(), shown.y(), strip), box.width() / 3, style.lettering());
  }

  /** The height of all but the area of the data. */
  static double trimmings(Chart chart, Style style, double width, boolean labelsX) {
    int lines =
        !labelsX
            ? 0
            : style.compact()
                    || chart.x().caption().isEmpty() && chart.x().kind() != Scale.Kind.DATE
                ? 1
                : 2;
    return 2 * PAD
        + new ChartHeading(chart, style, width - 2 * PAD).height()
        + lines * style.lettering().height();
  }

  /** The room that the y axis needs. */
  double margin() {
    FontMeasures lettering = style.lettering();
    double labels =
        yTicks.stream().mapToDouble(tick -> lettering.width(tick.label())).max().orElse(0);
    boolean captioned = !style.compact() && !chart.y().caption().isEmpty();
    return Math.ceil(
        Math.min(box.width() / 2, PAD + (captioned ? lettering.height() + 2 : 0) + labels + 6));
  }

  Plot draw(Surface surface, double margin, Viewport whole) {
    Box area =
        new Box(
            box.left() + margin,
            strip.top(),
            Math.max(1, Math.floor(box.width() - margin - 2 * PAD)),
            strip.height());
    Ruler x = Ruler.across(chart.x(), shown.x(), area);
    Ruler y = Ruler.upright(chart.y(), shown.y(), area);
    surface.clip(box);
    heading.draw(surface, box.left() + PAD, box.top() + PAD);
    drawX(surface, area, x);
    drawY(surface, area, y);
    double left = area.left() - 0.5;
    double bottom = area.bottom() + 0.5;
    surface.line(
        new double[] {left, area.top(), left, bottom, area.right(), bottom},
        new Pen(style.palette().shade(0.5), 1));
    surface.clip(area.grown(2));
    LayerPainter marks = new LayerPainter(surface, style, area, x, y);
    List<int[]> drawn = new ArrayList<>();
    for (Layer layer : chart.layers()) {
      drawn.add(marks.draw(layer));
    }
    if (chart.layers().stream().allMatch(ChartFrame::isEmpty)) {
      surface.text(
          "No values",
          area.left() + area.width() / 2,
          area.top() + area.height() / 2,
          Setting.MIDDLE,
          style.palette().ink());
    }
    return new Plot(chart, box, area, whole, shown, drawn);
  }

  private static boolean isEmpty(Layer layer) {
    return !(layer instanceof Layer.Rule || layer instanceof Layer.Zone)
        && Arrays.stream(Columns.of(layer).y().get(0)).noneMatch(Double::isFinite);
  }

  private void drawX(Surface surface, Box area, Ruler x) {
    FontMeasures lettering = style.lettering();
    List<Tick> ticks = Ticks.across(x, lettering);
    double middle = area.bottom() + 3 + lettering.height() / 2;
    for (Tick tick : ticks) {
      double at = Math.floor(x.pixelOfPlace(tick.place()));
      surface.rectangle(new Box(at, area.top(), 1, area.height() + 3), style.palette().ink(), 0.1);
      double half = lettering.width(tick.label()) / 2;
      if (labelsX && at - half >= box.left() && at + half <= box.right()) {
        surface.text(tick.label(), at, middle, Setting.MIDDLE, style.palette().shade(0.8));
      }
    }
    if (labelsX && !style.compact()) {
      String day =
          chart.x().kind() == Scale.Kind.DATE && DateTicks.covers(shown.x())
              ? DateTicks.day(ticks)
              : "";
      String caption = chart.x().caption();
      caption += day.isEmpty() ? "" : caption.isEmpty() ? day : " on " + day;
      surface.text(
          lettering.fit(caption, area.width()),
          area.left() + area.width() / 2,
          middle + lettering.height() - 1,
          Setting.MIDDLE,
          style.palette().ink());
    }
  }

  private void drawY(Surface surface, Box area, Ruler y) {
    FontMeasures lettering = style.lettering();
    for (Tick tick : yTicks) {
      double at = Math.floor(y.pixelOfPlace(tick.place()));
      surface.rectangle(
          new Box(area.left() - 3, at, area.width() + 3, 1), style.palette().ink(), 0.1);
      surface.text(tick.label(), area.left() - 6, at, Setting.END, style.palette().shade(0.8));
    }
    if (!style.compact()) {
      // The unit matters most, so it outlasts the label.
      double room = area.height() + lettering.height() / 2;
      String caption = chart.y().caption();
      boolean unitAlone = lettering.width(caption) > room && !chart.y().unit().isEmpty();
      surface.text(
          lettering.fit(unitAlone ? chart.y().unit() : caption, room),
          box.left() + PAD + lettering.height() / 2,
          area.top() + area.height() / 2,
          Setting.UPWARDS,
          style.palette().ink());
    }
  }
}
