package org.simaudit.ui.internal.editor.overview;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.simaudit.ui.internal.widgets.Widgets;

/**
 * The AND conditions against the threshold, in numbers and in words. Sums are decimal, as in an
 * audit.
 *
 * @param orFailed whether the plan is invalid anyway
 */
record WeightTotals(
    List<ConditionSummary> conditions, Optional<BigDecimal> threshold, boolean orFailed) {
  static String text(BigDecimal number) {
    BigDecimal brief = number.stripTrailingZeros();
    return Math.abs(brief.scale()) > 20 ? brief.toString() : brief.toPlainString();
  }

  BigDecimal failing() {
    return sum(condition -> condition.weightOf(condition.failing()));
  }

  BigDecimal undecided() {
    return sum(condition -> condition.weightOf(condition.undecided()));
  }

  BigDecimal total() {
    return sum(condition -> condition.weightOf(condition.nodes()));
  }

  boolean exceeded() {
    return exceeds(failing());
  }

  /** Where the plan stands, and what would tip it. */
  String sentence() {
    if (conditions.isEmpty()) {
      return "The plan has no AND condition. Use one for variables of which a few may fail.";
    }
    if (threshold.isEmpty()) {
      return "Set a threshold of zero or more: the weight of failures that you still accept.";
    }
    String score = text(failing()) + " of " + text(threshold.get()) + ": ";
    return score
        + (exceeded()
            ? "the failures weigh more than the threshold, which makes the plan invalid."
            : outlook());
  }

  Optional<String> warning() {
    List<String> unweighted = names(condition -> condition.weight().isEmpty());
    if (!unweighted.isEmpty()) {
      return Optional.of("Give " + Widgets.few(unweighted) + " a weight above zero.");
    }
    if (!conditions.isEmpty() && threshold.isPresent() && !exceeds(total())) {
      return Optional.of(
          "The threshold can never be exceeded: all AND variables together weigh "
              + text(total())
              + ". Lower it, or raise the weights.");
    }
    return Optional.of(
            "The undecided variables weigh enough to exceed the threshold, should they fail.")
        .filter(text -> !exceeded() && exceeds(failing().add(undecided())));
  }

  /** All that the bar shows. */
  String description() {
    return sentence()
        + " Failing variables weigh "
        + text(failing())
        + ", undecided ones "
        + text(undecided())
        + ", and all together "
        + text(total())
        + ".";
  }

  private String outlook() {
    if (!exceeds(total())) {
      return "the failures are within the threshold.";
    }
    BigDecimal failing = failing();
    List<String> tipping =
        names(
            condition -> condition.notFailing() > 0 && exceeds(failing.add(condition.weightOf(1))));
    String more = failing.signum() > 0 ? " more" : "";
    String effect = orFailed ? "exceed the threshold." : "make the plan invalid.";
    return tipping.isEmpty()
        ? "it would take at least " + failuresToTip() + more + " failures to " + effect
        : "one" + more + " failure in " + anyOf(tipping) + " would " + effect;
  }

  private static String anyOf(List<String> names) {
    return names.size() <= 2 ? String.join(" or ", names) : "any of " + Widgets.few(names);
  }

  private int failuresToTip() {
    BigDecimal sum = failing();
    int count = 0;
    for (ConditionSummary condition : heaviestFirst()) {
      for (int i = 0; i < condition.notFailing() && !exceeds(sum); i++) {
        sum = sum.add(condition.weightOf(1));
        count++;
      }
    }
    return count;
  }

  List<ConditionSummary> heaviestFirst() {
    return conditions.stream()
        .sorted(
            Comparator.comparing((ConditionSummary condition) -> condition.weightOf(1)).reversed())
        .toList();
  }

  private boolean exceeds(BigDecimal weight) {
    return threshold.filter(limit -> weight.compareTo(limit) > 0).isPresent();
  }

  private List<String> names(Predicate<ConditionSummary> which) {
    return conditions.stream()
        .filter(which)
        .map(condition -> "'" + condition.name() + "'")
        .toList();
  }

  private BigDecimal sum(Function<ConditionSummary, BigDecimal> weight) {
    return conditions.stream().map(weight).reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
