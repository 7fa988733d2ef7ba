package org.simaudit.ui.internal.editor.variables;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Section;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.ui.internal.editor.edits.Elements;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.widgets.Widgets;

/** The left of the page: the tree with its filter and its buttons. */
final class TreeSection {
  private static final int TYPING_PAUSE_MILLIS = 150;

  private final PlanTree tree;
  private final TreeActions actions;
  private final Text search;
  private final Button hidePasses;
  private final Label summary;

  TreeSection(Composite parent, FormToolkit toolkit, PlanSession session, Supplier<IPath> file) {

    // The editor gives the focus to a page's first control, which would be the filter.
    Composite column =
        new Composite(parent, SWT.NONE) {
          @Override
          public boolean setFocus() {
            return tree.viewer().getTree().setFocus();
          }
        };
    toolkit.adapt(column);
    GridLayoutFactory.fillDefaults().extendedMargins(0, 4, 0, 0).applyTo(column);
    Composite body = Widgets.section(toolkit, column, "Conditions", 1, true);
    GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(body);
    search = toolkit.createText(body, "", SWT.SEARCH | SWT.ICON_CANCEL | SWT.BORDER);
    search.setMessage("Filter by name or series");
    Widgets.name(search, search::getMessage);
    hidePasses = toolkit.createButton(body, "&Only those that do not pass", SWT.CHECK);
    Tree control = toolkit.createTree(body, SWT.MULTI | SWT.BORDER);
    summary = toolkit.createLabel(body, "");
    GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT);
    List.of(search, hidePasses, summary).forEach(wide::applyTo);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(control);
    tree = new PlanTree(control, session);
    actions = new TreeActions(session, tree, file);
    TreeDrag.install(tree, session);
    Composite buttons = toolkit.createComposite(body);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(3, 0).applyTo(buttons);
    wide.applyTo(buttons);
    wide.applyTo(button(toolkit, buttons, "Add Variable", actions.addVariable));
    wide.applyTo(button(toolkit, buttons, "Add Condition", actions.addCondition));
    addToolBar((Section) body.getParent());
    listenToFilter(control);
  }

  static Button button(FormToolkit toolkit, Composite parent, String text, IAction action) {
    Button button = toolkit.createButton(parent, text, SWT.PUSH);
    button.setToolTipText(action.getToolTipText());
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  PlanTree tree() {
    return tree;
  }

  TreeActions actions() {
    return actions;
  }

  IAction find() {
    return new TreeAction("&Filter", 0, () -> true, search::setFocus);
  }

  void update() {
    actions.update();
    int all = Elements.only(MonitoringVariable.class, tree.rows().keySet()).size();
    int shown = tree.shown().variables().values().stream().mapToInt(List::size).sum();
    summary.setText(shown + " of " + all + " shown");
    Widgets.reveal(summary, tree.isFiltered());
    summary.getParent().layout();
  }

  private void addToolBar(Section section) {
    ToolBarManager tools = new ToolBarManager(SWT.FLAT);
    List.of(actions.up, actions.down, actions.delete).forEach(tools::add);
    section.setTextClient(tools.createControl(section));
    section.addListener(SWT.Dispose, event -> tools.dispose());
  }

  private void listenToFilter(Tree control) {
    Display display = control.getDisplay();
    Runnable apply = () -> tree.filter(Filter.of(search.getText(), hidePasses.getSelection()));
    search.addListener(SWT.Modify, event -> display.timerExec(TYPING_PAUSE_MILLIS, apply));
    search.addListener(SWT.Dispose, event -> display.timerExec(-1, apply));
    search.addListener(SWT.DefaultSelection, event -> apply.run());
    hidePasses.addListener(SWT.Selection, event -> apply.run());
    search.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_DOWN) {
            event.doit = !control.setFocus();
          } else if (event.keyCode == SWT.ESC) {
            search.setText("");
          }
        });
  }
}
