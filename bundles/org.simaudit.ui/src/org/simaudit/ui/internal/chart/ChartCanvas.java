package org.simaudit.ui.internal.chart;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.simaudit.engine.chart.Chart;
import org.simaudit.report.internal.chart.Box;
import org.simaudit.report.internal.chart.Palette;
import org.simaudit.report.internal.chart.Plot;
import org.simaudit.report.internal.chart.Sheet;
import org.simaudit.report.internal.chart.Style;
import org.simaudit.report.internal.chart.Viewport;

/** Paints one page of charts, and holds their zoom. */
final class ChartCanvas extends Canvas {
  private final boolean compact;
  private final Runnable zoomChanged;
  private final ChartRenderer easel = new ChartRenderer(this);
  private final Map<Integer, Viewport> zooms = new HashMap<>();
  private final ChartOverlay overlay = new ChartOverlay(this);
  private List<Chart> charts = List.of();
  private int active;

  ChartCanvas(Composite parent, boolean compact, Runnable zoomChanged) {
    super(parent, SWT.DOUBLE_BUFFERED | (compact ? SWT.NO_FOCUS : SWT.NONE));
    this.compact = compact;
    this.zoomChanged = zoomChanged;
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.FocusIn, event -> redraw());
    addListener(SWT.FocusOut, event -> redraw());
  }

  void show(List<Chart> shown) {
    if (!shown.equals(charts)) {
      charts = shown;
      active = 0;
      easel.clear();
      reset();
    }
  }

  List<Chart> charts() {
    return charts;
  }

  ChartOverlay overlay() {
    return overlay;
  }

  /** The look that suits the theme's font and background. */
  Style style() {
    GC gc = new GC(this);
    try {
      gc.setFont(getFont());
      RGB back = getBackground().getRGB();
      return new Style(
          new Palette(back.red << 16 | back.green << 8 | back.blue),
          GcSurface.lettering(gc),
          compact);
    } finally {
      gc.dispose();
    }
  }

  /** The charts as they were last drawn. */
  List<Plot> plots() {
    return easel.picture().map(PreparedSheet::plots).orElse(List.of());
  }

  Optional<Plot> plotAt(int x, int y) {
    return plots().stream().filter(plot -> plot.box().contains(x, y)).findFirst();
  }

  /** The chart that keys and buttons act on. */
  Optional<Plot> active() {
    return plots().stream().skip(active).findFirst();
  }

  void activate(Plot plot) {
    active = Math.max(0, plots().indexOf(plot));
    redraw();
  }

  /** Turns to the next chart or the one before, and tells whether there is one. */
  boolean activateNeighbour(int step) {
    boolean exists = active + step >= 0 && active + step < charts.size();
    active += exists ? step : 0;
    redraw();
    return exists;
  }

  Map<Integer, Viewport> zooms() {
    return Map.copyOf(zooms);
  }

  /**
   * Zooms the active chart around a pixel. A factor above 1 zooms in, and leaves the y scale alone,
   * which could lose sight of the data.
   */
  void zoom(double factor, double x, double y) {
    double upright = Math.min(1, factor);
    active()
        .map(Plot::area)
        .ifPresent(
            area ->
                showPart(
                    new Box(
                        x - (x - area.left()) / factor,
                        y - (y - area.top()) / upright,
                        area.width() / factor,
                        area.height() / upright)));
  }

  void zoom(double factor) {
    active()
        .map(Plot::area)
        .ifPresent(
            area -> zoom(factor, area.left() + area.width() / 2, area.top() + area.height() / 2));
  }

  /** Moves the view of the active chart by pixels. */
  void pan(double across, double down) {
    active()
        .map(Plot::area)
        .ifPresent(
            area ->
                showPart(
                    new Box(area.left() + across, area.top() + down, area.width(), area.height())));
  }

  /** Lets a part of the active chart fill its area. Charts that share its x axis follow. */
  void showPart(Box part) {
    easel.picture().ifPresent(picture -> showPart(picture, part));
  }

  void reset() {
    zooms.clear();
    changed();
  }

  private void showPart(PreparedSheet picture, Box part) {
    Plot plot = picture.plots().get(active);
    Viewport next = plot.showing(part, zooms.getOrDefault(active, plot.whole()));
    for (int i = 0; i < charts.size(); i++) {
      if (picture.order().sheet().linked(active, i)) {
        Viewport whole = picture.plots().get(i).whole();
        zooms.put(i, i == active ? next : new Viewport(next.x(), zooms.getOrDefault(i, whole).y()));
        zooms.remove(i, whole);
      }
    }
    changed();
  }

  private void changed() {
    overlay.read(Optional.empty());
    zoomChanged.run();
    redraw();
  }

  private void paint(GC gc) {
    if (charts.isEmpty()) {
      return;
    }
    Point size = getSize();
    Style style = style();
    easel.order(new PreparedSheet.Order(new Sheet(charts, style), size.x, size.y, zooms()));
    gc.setFont(getFont());
    GcSurface surface = new GcSurface(gc);
    surface.keepWithinParentsOf(this);
    easel.picture().ifPresent(picture -> picture.recording().replay(surface));
    overlay.draw(surface, style, active().filter(plot -> isFocusControl()));
  }
}
