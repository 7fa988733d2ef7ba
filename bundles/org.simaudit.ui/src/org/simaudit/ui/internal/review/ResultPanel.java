package org.simaudit.ui.internal.review;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.internal.text.ToleratedFailures;
import org.simaudit.ui.internal.widgets.Icon;

/** The auditing tree of a result, beside the evidence for the selected row. */
public final class ResultPanel extends Composite {
  private final VerdictHeading heading;
  private final Button hidePasses;
  private final ResultTree tree;
  private final EvidencePanel evidence;
  private boolean empty = true;
  private ToleratedFailures tolerated = ToleratedFailures.NONE;

  /** A panel with no result yet. */
  public ResultPanel(Composite parent, FormToolkit toolkit) {
    super(parent, SWT.NONE);
    toolkit.adapt(this);
    FillLayout margins = new FillLayout();
    margins.marginWidth = 5;
    margins.marginHeight = 3;
    setLayout(margins);
    SashForm sash = new SashForm(this, SWT.HORIZONTAL);
    toolkit.adapt(sash);
    sash.setSashWidth(8);
    Composite left = toolkit.createComposite(sash);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(left);
    heading = new VerdictHeading(left, toolkit);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(heading);
    hidePasses = toolkit.createButton(heading, "Hide passes", SWT.CHECK);
    hidePasses.setToolTipText("Show only what fails, is undecided or is gone");
    hidePasses.addListener(SWT.Selection, event -> filter());
    tree = new ResultTree(left);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tree);
    // The dark theme reaches a subclass of Composite only within two levels of a plain one.
    Composite right = toolkit.createComposite(sash);
    right.setLayout(new FillLayout());
    evidence = new EvidencePanel(right, toolkit);
    sash.setWeights(44, 56);
    tree.onSelection(this::explainSelection);
  }

  /** Shows a result, and how it differs from the one before. The selected row stays selected. */
  public void show(AuditResult result, Optional<AuditResult> previous) {
    List<ResultRow> rows = ResultRows.of(result, previous);
    empty = rows.isEmpty();
    tolerated = ToleratedFailures.of(result);
    heading.show(Icon.of(result.verdict()), VerdictSummary.ofPlan(result));
    tree.show(rows);
    explainSelection();
  }

  @Override
  public boolean setFocus() {
    return tree.setFocus();
  }

  /** Forgets the result and the selection, before another plan is shown. */
  void clear() {
    tree.show(List.of());
    evidence.showText("");
  }

  void setStale(boolean stale) {
    heading.setStale(stale);
    evidence.setStale(stale);
  }

  /** Says after the verdict why it may not hold any more. */
  void setRemark(String remark) {
    heading.setRemark(remark);
  }

  /** Selects the node, even if it was hidden. */
  void select(String nodeId) {
    String key = ResultRows.keyOf(nodeId);
    if (tree.has(key) && !tree.select(key)) {
      hidePasses.setSelection(false);
      filter();
      tree.select(key);
    }
  }

  void onOpen(Consumer<ResultRow> listener) {
    tree.onOpen(listener);
  }

  private void filter() {
    tree.setHidePasses(hidePasses.getSelection());
    explainSelection();
  }

  private void explainSelection() {
    tree.selected()
        .ifPresentOrElse(
            this::explain,
            () ->
                evidence.showText(
                    empty
                        ? "Nothing was checked. Add a condition with a variable to the plan."
                        : "Select a variable to see its evidence."));
  }

  private void explain(ResultRow row) {
    if (row.subject() instanceof ResultRow.Leaf leaf) {
      evidence.show(leaf.node(), tolerated);
    } else if (row.subject() instanceof ResultRow.Gone gone) {
      evidence.showText(row.icon(), row.name() + " is gone", VerdictSummary.ofGone(gone.node()));
    } else if (row.subject() instanceof ResultRow.Fault fault) {
      evidence.showText(row.icon(), row.name(), fault.problem().message());
    } else if (row.subject() instanceof ResultRow.Group group) {
      evidence.showText(row.icon(), row.name(), group.explanation());
    }
  }
}
