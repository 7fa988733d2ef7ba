package org.simaudit.ui.internal.editor.overview;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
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
 * @param names those of its nodes by verdict, where undecided includes those not audited yet
 */
record ConditionSummary(
    RemodelCondition condition, Optional<BigDecimal> weight, Map<Verdict, List<String>> names) {
  static ConditionSummary of(RemodelCondition condition, String weight, PlanSession session) {
    Map<Verdict, List<String>> names = new EnumMap<>(Verdict.class);
    BiConsumer<Verdict, String> add =
        (verdict, name) ->
            names
                .computeIfAbsent(
                    verdict == Verdict.SKIPPED ? Verdict.UNDECIDED : verdict,
                    key -> new ArrayList<>())
                .add(name);
    for (MonitoringVariable variable : condition.getVariables()) {
      List<Node> nodes = session.nodes(variable);
      nodes.forEach(node -> add.accept(node.verdict(), node.name()));
      if (nodes.isEmpty()) {
        add.accept(Verdict.UNDECIDED, Elements.text(variable.getName()));
      }
    }
    return new ConditionSummary(
        condition, Values.decimal(weight).filter(value -> value.signum() > 0), names);
  }

  List<String> names(Verdict verdict) {
    return names.getOrDefault(verdict, List.of());
  }

  int failing() {
    return names(Verdict.FAIL).size();
  }

  int undecided() {
    return names(Verdict.UNDECIDED).size();
  }

  int passing() {
    return names(Verdict.PASS).size();
  }

  String name() {
    return Elements.text(condition.getName());
  }

  int nodes() {
    return failing() + notFailing();
  }

  int notFailing() {
    return undecided() + passing();
  }

  /** The weight of so many of its nodes. */
  BigDecimal weightOf(int count) {
    return weight.orElse(BigDecimal.ZERO).multiply(BigDecimal.valueOf(count));
  }

  Verdict verdict() {
    if (failing() > 0) {
      return Verdict.FAIL;
    }
    return undecided() > 0 || passing() == 0 ? Verdict.UNDECIDED : Verdict.PASS;
  }

  /** Such as {@code 1 fails, 2 pass}. */
  String counts() {
    return Verdicts.counts(verdict -> names(verdict).size());
  }
}
