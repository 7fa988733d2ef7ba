package org.simaudit.report.internal.chart;

import org.simaudit.engine.chart.Layer;
import org.simaudit.engine.chart.Meaning;
import org.simaudit.report.internal.chart.Surface.Pen;

/**
 * How charts look. Each meaning has its own dashes and symbol, so that none depends on its colour.
 *
 * @param compact whether to leave out titles, legends and the captions of the axes
 */
public record Style(Palette palette, FontMeasures lettering, boolean compact) {
  static final double AREA_OPACITY = 0.2;

  int colour(Layer layer) {
    return palette.of(layer.meaning());
  }

  Pen pen(Layer layer) {
    int colour = colour(layer);
    return switch (layer.meaning()) {
      case SYSTEM -> new Pen(colour, 1.8);
      case MODEL -> new Pen(colour, 1.8, 6, 3);
      case DERIVED -> new Pen(colour, 1.1);
      case ACCEPTED -> new Pen(colour, 1, 1, 2);
      case REJECTED -> new Pen(colour, 1.6, 8, 3, 2, 3);
      case GUIDE -> new Pen(colour, 1.2, 3, 3);
    };
  }

  void symbol(Surface surface, Meaning meaning, double x, double y, double radius) {
    if (meaning == Meaning.SYSTEM) {
      surface.dot(x, y, radius, palette.of(meaning), 0.9);
    } else {
      surface.polygon(outline(meaning, x, y, radius), palette.of(meaning), 0.9);
    }
  }

  /** A large symbol that stands out from a crowd behind it. */
  void haloedSymbol(Surface surface, Meaning meaning, double x, double y) {
    surface.polygon(outline(meaning, x, y, 6), palette.background(), 1);
    symbol(surface, meaning, x, y, 4.5);
  }

  private static double[] outline(Meaning meaning, double x, double y, double radius) {
    return switch (meaning) {
      case SYSTEM -> regular(x, y, 12, 0, radius);
      case MODEL -> regular(x, y + radius / 4, 3, 0, 1.35 * radius);
      case DERIVED -> regular(x, y, 4, 0, 1.25 * radius);
      case ACCEPTED -> regular(x, y, 4, Math.PI / 4, 1.2 * radius);
      case REJECTED -> cross(x, y, radius);
      case GUIDE -> regular(x, y - radius / 4, 3, Math.PI, 1.35 * radius);
    };
  }

  private static double[] cross(double x, double y, double radius) {
    double[] points = new double[24];
    for (int i = 0; i < 12; i++) {
      int arm = i / 3;
      double angle = arm * Math.PI / 2 + (i % 3 == 0 ? 0 : Math.PI / 4 + (i % 3 - 1.5) * 0.5);
      double reach = i % 3 == 0 ? 0.5 * radius : 1.55 * radius;
      points[2 * i] = x + reach * Math.sin(angle);
      points[2 * i + 1] = y - reach * Math.cos(angle);
    }
    return points;
  }

  static double[] regular(double x, double y, int corners, double turn, double radius) {
    double[] points = new double[2 * corners];
    for (int i = 0; i < corners; i++) {
      double angle = turn + 2 * Math.PI * i / corners;
      points[2 * i] = x + radius * Math.sin(angle);
      points[2 * i + 1] = y - radius * Math.cos(angle);
    }
    return points;
  }
}
