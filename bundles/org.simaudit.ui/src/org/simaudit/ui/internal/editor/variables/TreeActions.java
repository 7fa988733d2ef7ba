package org.simaudit.ui.internal.editor.variables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.command.Command;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.model.internal.ecore.RemodelCondition;
import org.simaudit.ui.internal.editor.edits.AddCommands;
import org.simaudit.ui.internal.editor.edits.ArrangeCommands;
import org.simaudit.ui.internal.editor.edits.Elements;
import org.simaudit.ui.internal.editor.edits.Paste;
import org.simaudit.ui.internal.editor.edits.PlanExcerpt;
import org.simaudit.ui.internal.editor.edits.TreePosition;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.widgets.Icon;

/** What the buttons, the context menu and the keys of the tree do. */
final class TreeActions {
  private final PlanSession session;
  private final PlanTree tree;
  private final Supplier<IPath> file;
  private final List<TreeAction> all = new ArrayList<>();
  private Runnable nameEditor = () -> {};

  final TreeAction addVariable =
      action(
              "Add &Variable",
              SWT.INSERT,
              () -> true,
              () -> add(AddCommands.variable(plan(), spot())))
          .with(Icon.VARIABLE.descriptor());
  final TreeAction addCondition =
      action(
              "Add Co&ndition",
              SWT.MOD3 | SWT.INSERT,
              () -> true,
              () -> add(AddCommands.condition(plan(), spot())))
          .with(Icon.CONDITION_OR.descriptor());
  final TreeAction up = shift("Move &Up", SWT.ARROW_UP).with(Icon.UP.descriptor());
  final TreeAction down = shift("Move Do&wn", SWT.ARROW_DOWN).with(Icon.DOWN.descriptor());
  final TreeAction delete =
      action("&Delete", SWT.DEL, this::any, () -> remove("Delete"))
          .with(shared(ISharedImages.IMG_TOOL_DELETE));
  private final TreeAction cut =
      action("Cu&t", SWT.MOD1 | 'X', this::any, this::cut).with(shared(ISharedImages.IMG_TOOL_CUT));
  private final TreeAction copy =
      action("&Copy", SWT.MOD1 | 'C', this::any, this::copy)
          .with(shared(ISharedImages.IMG_TOOL_COPY));
  private final TreeAction paste =
      action("&Paste", SWT.MOD1 | 'V', () -> true, this::paste)
          .with(shared(ISharedImages.IMG_TOOL_PASTE));
  private final TreeAction duplicate =
      action("Dup&licate", SWT.MOD1 | 'D', this::any, this::duplicate);
  private final TreeAction rename = action("R&ename", SWT.F2, this::one, () -> nameEditor.run());
  private final TreeAction selectAll =
      action("Select &All", SWT.MOD1 | 'A', () -> true, this::selectAll);

  TreeActions(PlanSession session, PlanTree tree, Supplier<IPath> file) {
    this.session = session;
    this.tree = tree;
    this.file = file;
    Tree control = tree.viewer().getTree();
    control.addListener(SWT.KeyDown, this::pressed);
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(this::fill);
    control.setMenu(menu.createContextMenu(control));
    control.addListener(SWT.Dispose, event -> menu.dispose());
  }

  Optional<IAction> global(String id) {
    return Optional.ofNullable(
        Map.<String, IAction>of(
                ActionFactory.CUT.getId(), cut,
                ActionFactory.COPY.getId(), copy,
                ActionFactory.PASTE.getId(), paste,
                ActionFactory.DELETE.getId(), delete,
                ActionFactory.SELECT_ALL.getId(), selectAll)
            .get(id));
  }

  /** Sets what puts the caret into the name of the selected element. */
  void onRename(Runnable editor) {
    nameEditor = editor;
  }

  void update() {
    all.forEach(TreeAction::update);
  }

  private void pressed(Event press) {
    for (TreeAction action : all) {
      if (action.isFor(press)) {
        press.doit = false;
        action.run();
      }
    }
  }

  private void fill(IMenuManager menu) {
    for (List<TreeAction> group :
        List.of(
            List.of(addVariable, addCondition, duplicate, rename),
            List.of(cut, copy, paste, delete, selectAll),
            List.of(up, down))) {
      menu.add(new Separator());
      group.forEach(menu::add);
    }
    List<MonitoringVariable> variables = Elements.variables(tree.targets());
    if (variables.isEmpty()) {
      return;
    }
    if (variables.size() == tree.targets().size()) {
      menu.add(destinations(variables));
    }
    MenuManager comparisons = new MenuManager("Compa&re With");
    for (ComparisonChoice choice : ComparisonChoice.all(plan())) {
      comparisons.add(
          item(choice.words(), !choice.isThatOf(variables), () -> choice.applyTo(variables)));
    }
    menu.add(new Separator());
    menu.add(comparisons);
  }

  private MenuManager destinations(List<MonitoringVariable> variables) {
    MenuManager menu = new MenuManager("&Move To");
    for (RemodelCondition home : plan().getConditions()) {
      menu.add(
          item(
              tree.rows().get(home).text(),
              variables.stream().anyMatch(variable -> variable.eContainer() != home),
              () -> ArrangeCommands.move(plan(), variables, TreePosition.after(List.of(home)))));
    }
    return menu;
  }

  // After a last tab, an @ in the user's text is not taken for the start of a key.
  private TreeAction item(String text, boolean enabled, Supplier<Command> command) {
    String label = LegacyActionTools.escapeMnemonics(text).replace('\t', ' ') + "\t";
    TreeAction item = new TreeAction(label, 0, () -> enabled, () -> run(command.get()));
    item.update();
    return item;
  }

  private TreeAction action(String text, int key, BooleanSupplier possible, Runnable work) {
    TreeAction action =
        new TreeAction(
            text, key, () -> session.plan().isPresent() && possible.getAsBoolean(), work);
    all.add(action);
    return action;
  }

  // Behind a filter, a step past a hidden row would look like no step at all.
  private TreeAction shift(String text, int arrow) {
    boolean upward = arrow == SWT.ARROW_UP;
    return action(
        text,
        SWT.MOD3 | arrow,
        () -> !tree.isFiltered() && ArrangeCommands.canShift(plan(), tree.targets(), upward),
        () -> run(ArrangeCommands.shift(plan(), tree.targets(), upward)));
  }

  private void selectAll() {
    tree.select(tree.shown().elements());
  }

  private void duplicate() {
    run(Paste.duplicate(plan(), file.get(), tree.targets()));
  }

  private void remove(String verb) {
    run(ArrangeCommands.remove(verb, plan(), tree.targets()));
  }

  private void cut() {
    copy();
    remove("Cut");
  }

  private void copy() {
    PlanClipboard.put(Display.getCurrent(), PlanExcerpt.of(plan(), file.get(), tree.targets()));
  }

  private void paste() {
    PlanClipboard.get(Display.getCurrent(), plan())
        .ifPresentOrElse(
            excerpt -> run(Paste.into(plan(), file.get(), excerpt, spot())),
            () ->
                MessageDialog.openInformation(
                    tree.viewer().getTree().getShell(),
                    "Nothing to Paste",
                    "The clipboard holds no whole condition or variable. Copy one from this plan"
                        + " or from another first."));
  }

  private void run(Command command) {
    session.execute(command);
  }

  private void add(Command command) {
    run(command);
    nameEditor.run();
  }

  private boolean one() {
    return tree.selection().size() == 1;
  }

  private boolean any() {
    return !tree.targets().isEmpty();
  }

  private TreePosition spot() {
    return TreePosition.after(tree.selection());
  }

  private Plan plan() {
    return session.plan().orElseThrow();
  }

  private static ImageDescriptor shared(String name) {
    return PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(name);
  }
}
