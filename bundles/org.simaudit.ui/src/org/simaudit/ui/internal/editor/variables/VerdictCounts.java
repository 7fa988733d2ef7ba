package org.simaudit.ui.internal.editor.variables;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.ui.internal.editor.edits.Elements;
import org.simaudit.ui.internal.widgets.Verdicts;

/** Counts the verdicts of variables. */
final class VerdictCounts {
  private VerdictCounts() {}

  /** Such as {@code 1 fails, 2 pass}, for the variables among the elements. */
  static String of(Collection<? extends EObject> elements, Map<EObject, PlanTreeRow> rows) {
    List<PlanTreeRow> own =
        Elements.only(MonitoringVariable.class, elements).stream().map(rows::get).toList();
    long waiting = own.stream().filter(row -> row.verdict().isEmpty()).count();
    String known =
        Verdicts.counts(
            verdict ->
                own.stream().filter(row -> row.verdict().equals(Optional.of(verdict))).count());
    return waiting == 0 ? known : (known.isEmpty() ? "" : known + ", ") + waiting + " not audited";
  }
}
