package org.simaudit.ui.internal.editor.overview;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.simaudit.engine.Node;
import org.simaudit.engine.Verdict;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.RemodelCondition;
import org.simaudit.model.internal.rules.Values;
import org.simaudit.ui.internal.editor.edits.Elements;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.widgets.Verdicts;

/**
 * How the nodes of one condition stand.
 *
 * @param weight that of each node; empty on an OR condition, or if it is no positive number
 * @param undecided includes those that are not audited yet
 */
record ConditionSummary(
    RemodelCondition condition,
    Optional<BigDecimal> weight,
    int failing,
    int undecided,
    int passing) {
  static ConditionSummary of(RemodelCondition condition, String weight, PlanSession session) {
    List<Verdict> verdicts = new ArrayList<>();
    for (MonitoringVariable variable : condition.getVariables()) {
      List<Node> nodes = session.nodes(variable);
      verdicts.addAll(
          nodes.isEmpty()
              ? List.of(Verdict.UNDECIDED)
              : nodes.stream().map(Node::verdict).toList());
    }
    int failing = (int) verdicts.stream().filter(Verdict.FAIL::equals).count();
    int passing = (int) verdicts.stream().filter(Verdict.PASS::equals).count();
    return new ConditionSummary(
        condition,
        Values.decimal(weight).filter(value -> value.signum() > 0),
        failing,
        verdicts.size() - failing - passing,
        passing);
  }

  String name() {
    return Elements.text(condition.getName());
  }

  int nodes() {
    return failing + undecided + passing;
  }

  int notFailing() {
    return undecided + passing;
  }

  /** The weight of so many of its nodes. */
  BigDecimal weightOf(int count) {
    return weight.orElse(BigDecimal.ZERO).multiply(BigDecimal.valueOf(count));
  }

  Verdict verdict() {
    if (failing > 0) {
      return Verdict.FAIL;
    }
    return undecided > 0 || passing == 0 ? Verdict.UNDECIDED : Verdict.PASS;
  }

  /** Such as {@code 1 fails, 2 pass}. */
  String counts() {
    return Verdicts.counts(
        verdict ->
            switch (verdict) {
              case FAIL -> failing;
              case UNDECIDED -> undecided;
              case SKIPPED -> 0;
              case PASS -> passing;
            });
  }
}
