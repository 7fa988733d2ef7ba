package org.simaudit.report.internal.baseline;

import java.util.List;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Figure;

/** A figure that tells how far the model is off. */
record Gauge(Figure figure) {
  /** What is smaller is taken for floating-point rounding. */
  private static final double ROUNDING = 1e-9;

  /** Those of a technique's figures that tell it in both audits. */
  static List<Gauge> among(List<Figure> declared, NodeSnapshot before, NodeSnapshot now) {
    return declared.stream()
        .map(Gauge::new)
        .filter(
            gauge -> !Double.isNaN(gauge.distance(before)) && !Double.isNaN(gauge.distance(now)))
        .toList();
  }

  /** Whether it is the figure that "low" and "high" enclose. */
  boolean isEstimate() {
    return figure.name().equals(Figure.DIFFERENCE.name());
  }

  boolean isDifference() {
    return isEstimate() && figure.inDataUnit();
  }

  private double distance(NodeSnapshot node) {
    return node.has(figure.name())
        ? figure.better().distance(node.figure(figure.name()), node.figures())
        : Double.NaN;
  }

  /** Negative if it came closer, positive if it went further, and 0 if neither can be said. */
  int direction(NodeSnapshot before, NodeSnapshot now) {
    double then = distance(before);
    double later = distance(now);
    return differ(then, later) ? Double.compare(later, then) : 0;
  }

  /** False if either is NaN. */
  static boolean differ(double a, double b) {
    return Math.abs(a - b) > ROUNDING * Math.min(Math.abs(a), Math.abs(b));
  }

  String move(NodeSnapshot before, NodeSnapshot now) {
    return move(figure.label(), before.figure(figure.name()), now.figure(figure.name()));
  }

  static String move(String title, double before, double now) {
    return differ(before, now)
        ? title
            + " went from "
            + Numbers.apartFrom(before, now)
            + " to "
            + Numbers.apartFrom(now, before)
        : title + " stayed at " + Numbers.brief(now);
  }
}
