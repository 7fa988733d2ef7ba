package org.simaudit.report.internal.chart;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.simaudit.engine.chart.Layer;
import org.simaudit.engine.chart.Meaning;
import org.simaudit.report.internal.chart.Surface.Pen;

/** Draws layers into an area. */
record LayerPainter(Surface surface, Style style, Box area, Ruler x, Ruler y) {
  /** Beyond this many, symbols hide each other. */
  private static final int MOST_SYMBOLS = 1200;

  /** A line this many times as long as the area is wide is a blur, with no dashes to be seen. */
  private static final int BLUR = 16;

  /** Draws a layer, and gives the indices of the points that stand for it. */
  int[] draw(Layer layer) {
    if (layer instanceof Layer.Line line) {
      return line(layer, line.x(), line.y(), false);
    } else if (layer instanceof Layer.Steps steps) {
      return line(layer, steps.x(), steps.y(), true);
    } else if (layer instanceof Layer.Points points) {
      return points(points);
    } else if (layer instanceof Layer.Intervals intervals) {
      return intervals(intervals);
    } else if (layer instanceof Layer.Bars bars) {
      return bars(bars);
    } else if (layer instanceof Layer.Band band) {
      band(band);
    } else if (layer instanceof Layer.Zone zone) {
      zone(zone);
    } else if (layer instanceof Layer.Rule rule) {
      rule(rule.on(), rule.at(), style.pen(rule));
    }
    return new int[0];
  }

  private int[] line(Layer layer, double[] xs, double[] ys, boolean held) {
    int[] kept = Thinning.line(xs, ys, x, y);
    Polyline line = new Polyline(area);
    OccupiedCells lone = new OccupiedCells(area, 2, 2);
    for (int k = 0; k < kept.length; k++) {
      int i = kept[k];
      if (i == Thinning.GAP) {
        line.to(Double.NaN, Double.NaN);
        continue;
      }
      boolean joined = k > 0 && kept[k - 1] != Thinning.GAP;
      boolean goesOn = k + 1 < kept.length && kept[k + 1] != Thinning.GAP;
      double across = x.pixel(xs[i]);
      double down = y.pixel(ys[i]);
      if (held && joined) {
        line.to(across, y.pixel(ys[kept[k - 1]]));
      }
      line.to(across, down);
      if (!joined && !goesOn && lone.mark(across, down)) {
        style.symbol(surface, layer.meaning(), across, down, 2.5);
      }
    }
    stroke(layer, line);
    return Arrays.stream(kept).filter(i -> i != Thinning.GAP).toArray();
  }

  private void stroke(Layer layer, Polyline line) {
    if (line.length() <= BLUR * area.width()) {
      line.pieces().forEach(piece -> surface.line(piece, style.pen(layer)));
      return;
    }
    // What would be dashed is hatched, and lets the line behind it show.
    OccupiedCells cells = new OccupiedCells(area, style.pen(layer).dashes().length > 0 ? 2 : 1, 1);
    line.pieces().forEach(cells::markLine);
    cells.draw(surface, style.colour(layer), 1);
  }

  private int[] points(Layer.Points points) {
    OccupiedCells cells = new OccupiedCells(area, 2, 2);
    int[] kept = Thinning.points(points.x(), points.y(), x, y, cells);
    if (kept.length > MOST_SYMBOLS) {
      cells.draw(surface, style.colour(points), points.meaning() == Meaning.MODEL ? 1 : 2);
      return kept;
    }
    double radius = kept.length > 150 ? 2 : 3.2;
    for (int i : kept) {
      style.symbol(
          surface, points.meaning(), x.pixel(points.x()[i]), y.pixel(points.y()[i]), radius);
    }
    return kept;
  }

  private int[] intervals(Layer.Intervals all) {
    Pen pen = new Pen(style.colour(all), 2);
    for (int i = 0; i < all.row().length; i++) {
      double row = y.pixel(all.row()[i]);
      double low = x.pixelOfEnd(all.low()[i]);
      double high = x.pixelOfEnd(all.high()[i]);
      segment(low, row, high, row, pen);
      segment(low, row - 5, low, row + 5, pen);
      segment(high, row - 5, high, row + 5, pen);
      double estimate = x.pixel(all.estimate()[i]);
      if (area.contains(estimate, row)) {
        style.haloedSymbol(surface, all.meaning(), estimate, row);
      }
    }
    return IntStream.range(0, all.row().length).toArray();
  }

  private int[] bars(Layer.Bars bars) {
    double base = y.pixelOfEnd(0);
    OccupiedCells thin = new OccupiedCells(area, 1, 1);
    for (int i = 0; i < bars.from().length; i++) {
      double left = x.pixelOfEnd(bars.from()[i]);
      double right = x.pixelOfEnd(bars.to()[i]);
      double top = y.pixel(bars.height()[i]);
      if (Math.abs(right - left) >= 3) {
        fill(bars, left, base, right, top);
        segment(left, base, left, top, style.pen(bars));
        segment(left, top, right, top, style.pen(bars));
        segment(right, base, right, top, style.pen(bars));
      } else if (area.contains(left, area.top()) && !Double.isNaN(top + right)) {
        thin.markLine(new double[] {left, base, right, top});
      }
    }
    thin.draw(surface, style.colour(bars), 1);
    return Thinning.points(bars.from(), bars.height(), x, y, new OccupiedCells(area, 2, 2));
  }

  private void band(Layer.Band band) {
    PixelEnvelope envelope = new PixelEnvelope(area);
    double before = Double.NaN;
    double lowBefore = Double.NaN;
    double highBefore = Double.NaN;
    for (int i = 0; i < band.x().length; i++) {
      double across = x.pixel(band.x()[i]);
      double low = y.pixelOfEnd(band.low()[i]);
      double high = y.pixelOfEnd(band.high()[i]);
      envelope.add(before, lowBefore, across, low);
      envelope.add(before, highBefore, across, high);
      before = across;
      lowBefore = low;
      highBefore = high;
    }
    envelope
        .polygons()
        .forEach(points -> surface.polygon(points, style.colour(band), Style.AREA_OPACITY));
  }

  private void zone(Layer.Zone zone) {
    if (zone.on() == Layer.On.X) {
      fill(zone, x.pixelOfEnd(zone.from()), area.top(), x.pixelOfEnd(zone.to()), area.bottom());
    } else {
      fill(zone, area.left(), y.pixelOfEnd(zone.from()), area.right(), y.pixelOfEnd(zone.to()));
    }
    rule(zone.on(), zone.from(), style.pen(zone));
    rule(zone.on(), zone.to(), style.pen(zone));
  }

  private void rule(Layer.On on, double at, Pen pen) {
    if (on == Layer.On.X) {
      segment(x.pixel(at), area.top(), x.pixel(at), area.bottom(), pen);
    } else {
      segment(area.left(), y.pixel(at), area.right(), y.pixel(at), pen);
    }
  }

  private void fill(Layer layer, double x1, double y1, double x2, double y2) {
    Box box = Box.between(area.clampX(x1), area.clampY(y1), area.clampX(x2), area.clampY(y2));
    if (box.width() > 0 && box.height() > 0) {
      surface.rectangle(box, style.colour(layer), Style.AREA_OPACITY);
    }
  }

  private void segment(double x1, double y1, double x2, double y2, Pen pen) {
    Polyline line = new Polyline(area);
    line.to(x1, y1);
    line.to(x2, y2);
    line.pieces().forEach(piece -> surface.line(piece, pen));
  }
}
