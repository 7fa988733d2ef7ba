package org.simaudit.ui.internal.editor.variables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.simaudit.engine.Node;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.text.ToleratedFailures;
import org.simaudit.model.internal.ecore.ConditionKind;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.RemodelCondition;
import org.simaudit.ui.internal.editor.edits.Elements;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.widgets.Icon;
import org.simaudit.ui.internal.widgets.Verdicts;

/**
 * How a condition or a variable shows in the tree.
 *
 * @param verdict the worst of its nodes'; empty if that is not known yet
 * @param error the first error in the element or in a part of it
 * @param tolerated whether its only fault is failures that stay within the threshold
 */
record PlanTreeRow(
    String text, Optional<Verdict> verdict, Optional<String> error, boolean tolerated) {
  private static final List<Optional<Verdict>> WORST_FIRST =
      List.of(
          Optional.of(Verdict.FAIL),
          Optional.of(Verdict.UNDECIDED),
          Optional.empty(),
          Optional.of(Verdict.SKIPPED),
          Optional.of(Verdict.PASS));

  /** The rows of a plan, in its order. */
  static Map<EObject, PlanTreeRow> all(Plan plan, PlanSession session) {
    Map<EObject, PlanTreeRow> rows = new LinkedHashMap<>();
    ToleratedFailures tolerated = session.tolerated();
    for (RemodelCondition condition : plan.getConditions()) {
      List<PlanTreeRow> own =
          condition.getVariables().stream().map(each -> of(each, session, tolerated)).toList();
      rows.put(condition, of(condition, own, session));
      for (int at = 0; at < own.size(); at++) {
        rows.put(condition.getVariables().get(at), own.get(at));
      }
    }
    return rows;
  }

  static String name(EObject element) {
    String name =
        Elements.text(
            element instanceof MonitoringVariable variable
                ? variable.getName()
                : ((RemodelCondition) element).getName());
    return name.isBlank() ? "(no name)" : name.strip().replaceAll("\\R", " ");
  }

  boolean passes() {
    return verdict.equals(Optional.of(Verdict.PASS));
  }

  boolean fails() {
    return verdict.equals(Optional.of(Verdict.FAIL));
  }

  /** What the icon says, in words. */
  String standing() {
    String words =
        verdict
            .map(
                known ->
                    switch (known) {
                      case PASS -> "Passes.";
                      case FAIL -> tolerated ? "Fails, but is tolerated." : "Fails.";
                      case UNDECIDED -> "Undecided.";
                      case SKIPPED -> "Skipped.";
                    })
            .orElse("Not audited yet.");
    return words + error.map(message -> " " + message).orElse("");
  }

  private static PlanTreeRow of(
      MonitoringVariable variable, PlanSession session, ToleratedFailures tolerated) {
    List<Node> nodes = session.nodes(variable);
    Optional<String> error =
        firstError(Stream.concat(Stream.of(variable), variable.eContents().stream()), session);
    long failing = nodes.stream().filter(node -> node.verdict() == Verdict.FAIL).count();
    String count =
        failing == 0
            ? "\u00d7" + nodes.size()
            : failing + " of " + nodes.size() + (failing == 1 ? " fails" : " fail");
    boolean within = error.isEmpty() && Verdicts.icon(nodes, tolerated) == Icon.TOLERATED;
    List<String> remarks = new ArrayList<>(nodes.size() > 1 ? List.of(count) : List.of());
    if (within) {
      remarks.add("tolerated, " + tolerated.share());
    }
    return new PlanTreeRow(
        name(variable) + (remarks.isEmpty() ? "" : "  (" + String.join("; ", remarks) + ")"),
        worst(nodes.stream().map(node -> Optional.of(node.verdict())), error),
        error,
        within);
  }

  private static PlanTreeRow of(
      RemodelCondition condition, List<PlanTreeRow> variables, PlanSession session) {
    Optional<String> error =
        firstError(Stream.of(condition), session)
            .or(() -> variables.stream().flatMap(row -> row.error.stream()).findFirst());
    String type =
        condition.getType() == ConditionKind.AND
            ? ("AND " + Elements.text(condition.getWeight())).strip()
            : "OR";
    return new PlanTreeRow(
        name(condition) + (condition.isSetType() ? "  (" + type + ")" : ""),
        worst(variables.stream().map(PlanTreeRow::verdict), error),
        error,
        error.isEmpty()
            && variables.stream().anyMatch(PlanTreeRow::tolerated)
            && variables.stream().allMatch(row -> row.tolerated || row.passes()));
  }

  private static Optional<String> firstError(Stream<EObject> elements, PlanSession session) {
    return elements
        .flatMap(element -> session.flaws(element).stream())
        .map(PlanSession.Flaw::message)
        .findFirst();
  }

  // The nodes may be older than the error, and an element in error must never look as if it passed.
  private static Optional<Verdict> worst(Stream<Optional<Verdict>> all, Optional<String> error) {
    return Stream.concat(all, error.stream().map(message -> Optional.of(Verdict.UNDECIDED)))
        .min(Comparator.comparingInt(WORST_FIRST::indexOf))
        .flatMap(verdict -> verdict);
  }
}
