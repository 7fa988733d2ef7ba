package org.simaudit.report.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Scale;

/** Charts one above the other. Neighbours with the same x scale share that axis. */
public record Sheet(List<Chart> charts, Style style) {
  /** Copies the list. */
  public Sheet {
    charts = List.copyOf(charts);
  }

  /** Deals the charts onto as few sheets of this size as leave each readable. */
  public List<Sheet> pages(double width, double height) {
    List<Sheet> pages = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= charts.size(); to++) {
      if (to == charts.size()
          || new Sheet(charts.subList(from, to + 1), style).leastHeight(width) > height) {
        pages.add(new Sheet(charts.subList(from, to), style));
        from = to;
      }
    }
    return pages;
  }

  /** The height below which the charts are hard to read. */
  public double leastHeight(double width) {
    double height = 0;
    for (int i = 0; i < charts.size(); i++) {
      height += trimmings(i, width) + leastArea(i);
    }
    return height;
  }

  /** The number of points, on which the time to draw depends. */
  public long points() {
    return charts.stream()
        .flatMap(chart -> chart.layers().stream())
        .mapToLong(layer -> Columns.of(layer).size())
        .sum();
  }

  /** Whether two charts, given by their indices, share their x axis. */
  public boolean linked(int first, int second) {
    return charts.subList(Math.min(first, second), Math.max(first, second) + 1).stream()
        .allMatch(chart -> chart.x().equals(charts.get(first).x()));
  }

  /**
   * Draws the charts, on any thread.
   *
   * @param zooms by index, the viewports of the charts that do not show everything
   */
  public List<Plot> draw(
      Surface surface, double width, double height, Map<Integer, Viewport> zooms) {
    Box all = new Box(0, 0, width, height);
    surface.clip(all);
    surface.rectangle(all, style.palette().background(), 1);
    List<Viewport> wholes = wholes();
    double areas = 0;
    for (int i = 0; i < charts.size(); i++) {
      areas += leastArea(i);
    }
    double stretch = Math.max(0, 1 + (height - leastHeight(width)) / areas);
    List<ChartFrame> frames = new ArrayList<>();
    double top = 0;
    for (int i = 0; i < charts.size(); i++) {
      Box box = new Box(0, top, width, trimmings(i, width) + stretch * leastArea(i));
      frames.add(
          new ChartFrame(
              charts.get(i), zooms.getOrDefault(i, wholes.get(i)), box, style, labelsX(i)));
      top = box.bottom();
    }
    double margin = frames.stream().mapToDouble(ChartFrame::margin).max().orElse(0);
    List<Plot> plots = new ArrayList<>();
    for (int i = 0; i < charts.size(); i++) {
      plots.add(frames.get(i).draw(surface, margin, wholes.get(i)));
    }
    surface.clip(all);
    return plots;
  }

  private List<Viewport> wholes() {
    List<Viewport> own = charts.stream().map(DataExtent::of).toList();
    List<Viewport> wholes = new ArrayList<>();
    for (int i = 0; i < own.size(); i++) {
      Range x = own.get(i).x();
      for (int other = 0; other < own.size(); other++) {
        Range more = own.get(other).x();
        x =
            linked(i, other)
                ? new Range(Math.min(x.from(), more.from()), Math.max(x.to(), more.to()))
                : x;
      }
      wholes.add(new Viewport(x, own.get(i).y()));
    }
    return wholes;
  }

  private boolean labelsX(int i) {
    return i == charts.size() - 1 || !linked(i, i + 1);
  }

  private double trimmings(int i, double width) {
    return ChartFrame.trimmings(charts.get(i), style, width, labelsX(i));
  }

  private double leastArea(int i) {
    Scale y = charts.get(i).y();
    double lines =
        y.kind() == Scale.Kind.CATEGORY
            ? 1.2 * y.categories().size()
            : i > 0 && linked(i - 1, i) ? 2.6 : 4.4;
    return lines * style.lettering().height();
  }
}
