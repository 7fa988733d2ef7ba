package org.simaudit.report.internal.baseline;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.simaudit.engine.internal.text.Numbers;

/**
 * A figure that tells how far the model is off. A p-value is none, as fewer runs raise it too.
 *
 * @param distance grows as the figure gets worse
 */
record Gauge(String figure, String title, DoubleUnaryOperator distance) {
  static final Gauge DIFFERENCE = new Gauge("estimate", "system minus model", Math::abs);

  /** What is smaller is taken for floating-point rounding. */
  private static final double ROUNDING = 1e-9;

  /** None for a technique whose verdict follows no figure, and none for one that we do not know. */
  static List<Gauge> of(NodeSnapshot node) {
    return switch (node.judge()) {
      case "inspection",
          "welch",
          "student",
          "paired-t",
          "johnson",
          "wilcoxon",
          "mann-whitney",
          "jackknife",
          "bootstrap",
          "equivalence",
          "prediction",
          "batch-means",
          "decimation",
          "change" ->
          List.of(DIFFERENCE);
      // Of several values each must be right, which their mean does not tell.
      case "value" -> node.figure("nModel") == 1 ? List.of(DIFFERENCE) : List.of();
      case "tube" -> List.of(low("statistic", "the share outside the tube"));
      case "area" -> List.of(low("statistic", "the area between the distributions"));
      case "ks" -> List.of(low("statistic", "the widest gap between the distributions"));
      case "rmse" -> List.of(low("statistic", "RMSE"));
      case "theil" -> List.of(low("statistic", "Theil's coefficient"));
      case "pbias" -> List.of(low("statistic", "the percent bias"));
      case "ashrae" -> List.of(low("nmbe", "NMBE"), low("cvrmse", "CV(RMSE)"));
      case "nse" -> List.of(high("statistic", "NSE"));
      case "kge" -> List.of(high("statistic", "KGE"));
      case "geh" -> List.of(high("statistic", "the share of matching counts"));
      case "balance" -> List.of(low("largestImbalance", "the largest imbalance"));
      case "origin" -> List.of(low("estimate", "the intercept"));
      case "risk" -> List.of(low("estimate", "the share of runs with the event"));
      case "variance" -> List.of(spread(node.figure("sdSystem")));
      default -> List.of();
    };
  }

  private static Gauge low(String figure, String title) {
    return new Gauge(figure, title, Math::abs);
  }

  private static Gauge high(String figure, String title) {
    return new Gauge(figure, title, value -> 1 - value);
  }

  private static Gauge spread(double system) {
    return new Gauge(
        "sdModel",
        "the model's standard deviation (the system's is " + Numbers.brief(system) + ")",
        model -> Math.abs(Math.log(model / system)));
  }

  /** Negative if it came closer, positive if it went further, and 0 if neither can be said. */
  int direction(NodeSnapshot before, NodeSnapshot now) {
    double then = distance.applyAsDouble(before.figure(figure));
    double later = distance.applyAsDouble(now.figure(figure));
    return differ(then, later) ? Double.compare(later, then) : 0;
  }

  /** False if either is NaN. */
  static boolean differ(double a, double b) {
    return Math.abs(a - b) > ROUNDING * Math.min(Math.abs(a), Math.abs(b));
  }

  String move(NodeSnapshot before, NodeSnapshot now) {
    return move(title, before.figure(figure), now.figure(figure));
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
