package org.simaudit.ui.internal.editor.overview;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.simaudit.engine.Node;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.widgets.Icon;
import org.simaudit.ui.internal.widgets.ListTable;
import org.simaudit.ui.internal.widgets.Verdicts;

/** Makes the tables of conditions, whose rows lead to the Variables page. */
final class ConditionTable {
  private ConditionTable() {}

  static ListTable<ConditionSummary> create(
      Composite parent, FormToolkit toolkit, PlanSession session, String name) {
    ListTable<ConditionSummary> table = new ListTable<>(toolkit, parent, name);
    table
        .column("Condition", 4, SWT.LEFT, ConditionSummary::name)
        .column("Variables", 5, SWT.LEFT, ConditionSummary::counts);
    table.icons(row -> Optional.of(icon(row, session).image(table.control())));
    table.onOpen(row -> session.reveal(row.condition()));
    table.control().setToolTipText("Double-click a condition, or press Enter, to go to it.");
    return table;
  }

  private static Icon icon(ConditionSummary row, PlanSession session) {
    List<Node> nodes =
        row.condition().getVariables().stream()
            .flatMap(each -> session.nodes(each).stream())
            .toList();
    return row.undecided() == 0 && row.failing() > 0
        ? Verdicts.icon(nodes, session.tolerated())
        : Icon.of(row.verdict());
  }
}
