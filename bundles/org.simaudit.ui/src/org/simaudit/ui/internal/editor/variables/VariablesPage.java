package org.simaudit.ui.internal.editor.variables;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Path;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.RemodelCondition;
import org.simaudit.ui.internal.editor.edits.Edit;
import org.simaudit.ui.internal.editor.edits.Elements;
import org.simaudit.ui.internal.editor.form.PlanPage;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.widgets.Widgets;

/** The conditions and variables of a plan, and the details of those that are selected. */
public final class VariablesPage extends PlanPage {
  public static final String ID = "variables";
  private static final int TREE_PERCENT = 27;
  private static final int TREE_CHARACTERS = 33;

  private Optional<TreeSection> master = Optional.empty();
  private Optional<DetailsArea> forms = Optional.empty();
  private final Set<Command> seen = Collections.newSetFromMap(new WeakHashMap<>());
  private boolean stale;

  public VariablesPage(FormEditor editor, PlanSession session) {
    super(editor, session, ID, "Variables");
  }

  @Override
  public boolean shows(EObject element) {
    return rowOf(element).isPresent();
  }

  @Override
  public void select(EObject element) {
    tree().ifPresent(tree -> tree.select(rowOf(element).stream().toList()));
  }

  @Override
  public void selectNode(String nodeId) {
    forms.ifPresent(details -> details.showNode(nodeId));
  }

  @Override
  public Optional<EObject> selected() {
    return tree().flatMap(tree -> tree.selection().stream().findFirst());
  }

  @Override
  public Optional<IAction> globalAction(String id) {
    if (id.equals(ActionFactory.FIND.getId())) {
      return master.map(TreeSection::find);
    }
    // Delete on a button or a list of the form must not delete the variable.
    return master
        .filter(section -> section.tree().viewer().getTree().isFocusControl())
        .flatMap(section -> section.actions().global(id));
  }

  @Override
  public void setActive(boolean active) {
    super.setActive(active);
    if (active) {
      tree();
    }
  }

  @Override
  public void setFocus() {
    master.ifPresent(section -> section.tree().viewer().getTree().setFocus());
  }

  @Override
  protected void createBody(Composite body, FormToolkit toolkit) {
    GridLayoutFactory.fillDefaults().margins(6, 4).applyTo(body);
    SashForm sash = new SashForm(body, SWT.HORIZONTAL | SWT.SMOOTH);
    toolkit.adapt(sash);
    // The tree and the forms scroll by themselves, so the page must not grow with them.
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(sash);
    TreeSection section = new TreeSection(sash, toolkit, session(), this::location);
    DetailsArea details =
        new DetailsArea(
            sash,
            toolkit,
            session(),
            section.actions().addVariable,
            () -> getEditor().setActivePage("datasets"));
    // The tree's buttons need their room, even where that is more than its share.
    Widgets.share(
        sash,
        characters -> Math.max(TREE_PERCENT, Math.min(50, 100 * TREE_CHARACTERS / characters)));
    PlanTree tree = section.tree();
    master = Optional.of(section);
    forms = Optional.of(details);
    section.actions().onRename(details::enter);
    tree.onChange(
        () -> {
          section.update();
          session().plan().ifPresent(plan -> details.show(plan, tree));
        });
    tree.viewer().getTree().addListener(SWT.DefaultSelection, event -> details.enter());
    session().listen(sash, change -> changed(change, tree));
    tree.refresh(List.of());
  }

  private void changed(PlanSession.Change change, PlanTree tree) {
    if (change == PlanSession.Change.EDITED) {
      tree.keepSelection();
    }
    // Typing on the source page must not rebuild a tree that nobody sees.
    stale = !isActive();
    if (!stale) {
      tree.refresh(change == PlanSession.Change.EDITED ? affected() : List.of());
    }
  }

  // A field commits as the user picks another row, so only its undo or redo may move the selection.
  private List<EObject> affected() {
    Command last = session().domain().getCommandStack().getMostRecentCommand();
    if (last == null || seen.add(last) && !(last instanceof Edit)) {
      return List.of();
    }
    return Elements.only(EObject.class, last.getAffectedObjects()).stream()
        .flatMap(element -> rowOf(element).stream())
        .distinct()
        .toList();
  }

  /** The tree, up to date; empty until the page has been shown. */
  private Optional<PlanTree> tree() {
    Optional<PlanTree> tree = master.map(TreeSection::tree);
    if (stale) {
      stale = false;
      tree.ifPresent(present -> present.refresh(List.of()));
    }
    return tree;
  }

  private IPath location() {
    return new Path(session().locator().apply(getEditorInput().getName()).toString());
  }

  private static Optional<EObject> rowOf(EObject element) {
    return element instanceof RemodelCondition || element instanceof MonitoringVariable
        ? Optional.of(element)
        : Optional.ofNullable(element.eContainer()).flatMap(VariablesPage::rowOf);
  }
}
