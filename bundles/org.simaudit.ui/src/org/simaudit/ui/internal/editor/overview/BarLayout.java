package org.simaudit.ui.internal.editor.overview;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.simaudit.engine.Verdict;

/**
 * Where the nodes of a balance lie along the bar, in weights.
 *
 * @param length the weight at the bar's right end; less than the total if that would squeeze the
 *     threshold into a corner
 */
record BarLayout(List<Stretch> stretches, double length) {
  /** The nodes of one condition that have the same verdict. */
  record Stretch(
      ConditionSummary condition, Verdict verdict, int nodes, double start, double end) {}

  /** Puts the failing nodes first, then those that could tip the plan soonest. */
  static BarLayout of(WeightTotals balance) {
    List<ConditionSummary> conditions = balance.heaviestFirst();
    List<Stretch> stretches = new ArrayList<>();
    conditions.forEach(condition -> add(stretches, condition, Verdict.FAIL, condition.failing()));
    conditions.forEach(
        condition -> add(stretches, condition, Verdict.UNDECIDED, condition.undecided()));
    conditions.forEach(condition -> add(stretches, condition, Verdict.PASS, condition.passing()));
    double total = balance.total().doubleValue();
    double threshold = balance.threshold().map(BigDecimal::doubleValue).orElse(total);
    double heaviest = conditions.isEmpty() ? 0 : conditions.get(0).weightOf(1).doubleValue();
    double enough = Math.max(3 * (threshold + heaviest), 1.25 * balance.failing().doubleValue());
    return new BarLayout(List.copyOf(stretches), Math.max(threshold, Math.min(total, enough)));
  }

  private static void add(
      List<Stretch> stretches, ConditionSummary condition, Verdict verdict, int nodes) {
    if (nodes > 0 && condition.weight().isPresent()) {
      double start = stretches.isEmpty() ? 0 : stretches.get(stretches.size() - 1).end();
      stretches.add(
          new Stretch(
              condition, verdict, nodes, start, start + condition.weightOf(nodes).doubleValue()));
    }
  }

  /** Whether nodes lie beyond the right end. */
  boolean isCut() {
    return !stretches.isEmpty() && stretches.get(stretches.size() - 1).end() > length * (1 + 1e-9);
  }
}
