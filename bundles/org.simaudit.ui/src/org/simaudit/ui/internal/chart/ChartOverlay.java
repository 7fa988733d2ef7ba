package org.simaudit.ui.internal.chart;

import java.util.Optional;
import org.eclipse.swt.widgets.Control;
import org.simaudit.report.internal.chart.Box;
import org.simaudit.report.internal.chart.Plot;
import org.simaudit.report.internal.chart.Plot.Reading;
import org.simaudit.report.internal.chart.Style;
import org.simaudit.report.internal.chart.Surface;
import org.simaudit.report.internal.chart.Surface.Pen;

/** What lies over the charts: the focus, the part being chosen and the value under the pointer. */
final class ChartOverlay {
  private final Control canvas;
  private Optional<Reading> reading = Optional.empty();
  private Optional<Box> chosen = Optional.empty();

  ChartOverlay(Control canvas) {
    this.canvas = canvas;
  }

  Optional<Reading> reading() {
    return reading;
  }

  void read(Optional<Reading> next) {
    if (!next.equals(reading)) {
      reading = next;
      canvas.redraw();
    }
  }

  void choose(Optional<Box> part) {
    chosen = part;
    canvas.redraw();
  }

  void draw(Surface surface, Style style, Optional<Plot> focused) {
    int ink = style.palette().ink();
    focused.ifPresent(plot -> outline(surface, plot.area(), new Pen(ink, 1, 1, 2)));
    chosen.ifPresent(
        part -> {
          surface.rectangle(part, ink, 0.12);
          outline(surface, part, new Pen(ink, 1));
        });
    reading.ifPresent(point -> label(surface, style, point));
  }

  private void label(Surface surface, Style style, Reading point) {
    int ink = style.palette().ink();
    int room = canvas.getSize().x;
    String text = style.lettering().fit(point.text(), room - 14);
    double width = Math.ceil(style.lettering().width(text)) + 12;
    double height = style.lettering().height() + 4;
    double left = Math.floor(Math.max(0, Math.min(room - width - 1, point.x() - width / 2)));
    double top = Math.floor(point.y() > height + 10 ? point.y() - height - 10 : point.y() + 10);
    Box box = new Box(left, top, width, height);
    outline(surface, new Box(point.x() - 6, point.y() - 6, 11, 11), new Pen(ink, 1));
    surface.rectangle(box, style.palette().shade(0.06), 1);
    outline(surface, box, new Pen(style.palette().shade(0.5), 1));
    surface.text(text, left + width / 2, top + height / 2, Surface.Setting.MIDDLE, ink);
  }

  private static void outline(Surface surface, Box box, Pen pen) {
    double left = box.left() + 0.5;
    double top = box.top() + 0.5;
    double right = box.right() + 0.5;
    double bottom = box.bottom() + 0.5;
    surface.line(new double[] {left, top, right, top, right, bottom, left, bottom, left, top}, pen);
  }
}
