package org.simaudit.report.internal.chart;

import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Layer;
import org.simaudit.engine.chart.Scale;

/** Finds the range that shows all there is on a scale. */
final class DataExtent {
  private final Scale scale;
  private final double floor;
  private double low = Double.POSITIVE_INFINITY;
  private double high = Double.NEGATIVE_INFINITY;

  private DataExtent(Scale scale) {
    this.scale = scale;
    this.floor = scale.kind() == Scale.Kind.LOG ? 0 : Double.NEGATIVE_INFINITY;
  }

  static Viewport of(Chart chart) {
    DataExtent x = new DataExtent(chart.x());
    DataExtent y = new DataExtent(chart.y());
    chart.layers().forEach(layer -> add(layer, x, y));
    return new Viewport(x.range(0.03), y.range(0.08));
  }

  private static void add(Layer layer, DataExtent x, DataExtent y) {
    if (layer instanceof Layer.Rule rule) {
      (rule.on() == Layer.On.X ? x : y).add(rule.at());
    } else if (layer instanceof Layer.Zone zone) {
      (zone.on() == Layer.On.X ? x : y).add(zone.from(), zone.to());
    } else if (layer instanceof Layer.Bars) {
      y.add(0);
    }
    Columns columns = Columns.of(layer);
    columns.x().forEach(x::add);
    columns.y().forEach(y::add);
  }

  private void add(double... values) {
    for (double value : values) {
      if (value < low && value > floor) {
        low = value;
      }
      if (value > high && value > floor && value < Double.POSITIVE_INFINITY) {
        high = value;
      }
    }
  }

  private Range range(double margin) {
    if (scale.kind() == Scale.Kind.CATEGORY) {
      return new Range(-0.5, scale.categories().size() - 0.5);
    }
    if (low > high) {
      return new Range(0, 1);
    }
    double from = floor == 0 ? Math.log10(low) : low;
    double to = floor == 0 ? Math.log10(high) : high;
    if (from < to) {
      return Range.of(from, to).part(-margin, 1 + margin);
    }
    double around = scale.kind() == Scale.Kind.NUMBER && from != 0 ? Math.abs(from) / 10 : 1;
    return Range.of(from - around, to + around);
  }
}
