package org.simaudit.report.internal.chart;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Layer;
import org.simaudit.report.internal.chart.Surface.Pen;
import org.simaudit.report.internal.chart.Surface.Setting;

/** A chart's title, and its legend beside or below that. */
final class ChartHeading {
  private static final double KEY = 20;
  private static final double GAP = 12;
  private static final double BOLD = 1.15;

  private record Entry(Layer layer, String label, double left, int row) {}

  private final Style style;
  private final String title;
  private final List<Entry> entries = new ArrayList<>();

  ChartHeading(Chart chart, Style style, double width) {
    this.style = style;
    FontMeasures lettering = style.lettering();
    title = lettering.fit(chart.title(), width / BOLD);
    Set<String> seen = new HashSet<>(Set.of(""));
    List<Layer> named = chart.layers().stream().filter(layer -> seen.add(layer.label())).toList();
    double all = named.stream().mapToDouble(layer -> widthOf(layer.label())).sum() - GAP;
    boolean beside = BOLD * lettering.width(title) + GAP + all <= width;
    double left = beside ? width - all : 0;
    int row = beside ? 0 : 1;
    for (Layer layer : named) {
      String label = lettering.fit(layer.label(), width - KEY - 4);
      if (!beside && left > 0 && left + widthOf(label) - GAP > width) {
        left = 0;
        row++;
      }
      entries.add(new Entry(layer, label, left, row));
      left += widthOf(label);
    }
  }

  double height() {
    int rows = entries.isEmpty() ? 1 : entries.get(entries.size() - 1).row() + 1;
    return style.compact() ? 0 : rows * style.lettering().height() + 3;
  }

  void draw(Surface surface, double left, double top) {
    if (style.compact()) {
      return;
    }
    double line = style.lettering().height();
    int ink = style.palette().ink();
    surface.text(title, left, top + line / 2, Setting.TITLE, ink);
    for (Entry entry : entries) {
      double y = top + (entry.row() + 0.5) * line;
      key(surface, entry.layer(), left + entry.left(), y);
      surface.text(entry.label(), left + entry.left() + KEY + 4, y, Setting.START, ink);
    }
  }

  private void key(Surface surface, Layer layer, double x, double y) {
    double[] stroke = {x, y, x + KEY, y};
    if (layer instanceof Layer.Points) {
      style.symbol(surface, layer.meaning(), x + KEY - 6, y, 3.5);
    } else if (layer instanceof Layer.Intervals) {
      surface.line(stroke, new Pen(style.colour(layer), 2));
      style.symbol(surface, layer.meaning(), x + KEY / 2, y, 4);
    } else if (layer instanceof Layer.Band
        || layer instanceof Layer.Zone
        || layer instanceof Layer.Bars) {
      surface.rectangle(new Box(x, y - 5, KEY, 10), style.colour(layer), Style.AREA_OPACITY);
      surface.line(new double[] {x, y - 5, x + KEY, y - 5}, style.pen(layer));
      surface.line(new double[] {x, y + 5, x + KEY, y + 5}, style.pen(layer));
    } else {
      surface.line(stroke, style.pen(layer));
    }
  }

  private double widthOf(String label) {
    return KEY + 4 + style.lettering().width(label) + GAP;
  }
}
