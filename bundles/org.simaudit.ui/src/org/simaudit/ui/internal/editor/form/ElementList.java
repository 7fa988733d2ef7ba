package org.simaudit.ui.internal.editor.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.ui.internal.editor.edits.Elements;
import org.simaudit.ui.internal.editor.edits.FreeIds;
import org.simaudit.ui.internal.widgets.Icon;
import org.simaudit.ui.internal.widgets.ListTable;
import org.simaudit.ui.internal.widgets.Widgets;

/** A list of the elements that variables share, with the buttons that add and delete them. */
public final class ElementList<T extends EObject> {
  /**
   * What is listed.
   *
   * @param usedBy those that a variable refers to, each once
   */
  public record Kind<T>(
      String noun,
      Icon icon,
      Function<Plan, EList<T>> all,
      Function<MonitoringVariable, Stream<T>> usedBy) {}

  private record Row<T>(T element, String id, List<String> users, boolean flawed) {}

  private final FormToolkit toolkit;
  private final PlanSession session;
  private final Kind<T> kind;
  private final Consumer<Optional<T>> onSelection;
  private final ListTable<Row<T>> table;
  private final Composite buttons;
  private final Label refusal;
  private Button delete;

  /** Begins the list. Add columns and buttons, then call {@link #finish}. */
  public ElementList(
      Composite parent,
      FormToolkit toolkit,
      PlanSession session,
      String title,
      Kind<T> kind,
      Consumer<Optional<T>> onSelection) {
    this.toolkit = toolkit;
    this.session = session;
    this.kind = kind;
    this.onSelection = onSelection;
    Composite body = Widgets.section(toolkit, parent, title, 2, true);
    table = new ListTable<>(toolkit, body, kind.noun() + "s");
    table.column(kind.noun(), 3, SWT.LEFT, Row::id).icons(this::icon);
    control().addListener(SWT.Selection, event -> selectionChanged());
    buttons = toolkit.createComposite(body);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(buttons);
    GridDataFactory.fillDefaults().applyTo(buttons);
    refusal = Widgets.paragraph(toolkit, body);
    ((GridData) refusal.getLayoutData()).horizontalSpan = 2;
    Widgets.reveal(refusal, false);
  }

  /** Adds a column that gets this share of the width, where the id has 3. */
  public void column(String title, int share, Function<T, String> text) {
    table.column(title, share, SWT.LEFT, row -> text.apply(row.element()));
  }

  /** Adds a button beside the list. */
  public Button button(String text, Runnable action) {
    Button button = toolkit.createButton(buttons, text, SWT.PUSH);
    GridDataFactory.fillDefaults().applyTo(button);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** Adds the last column and the last button. */
  public void finish() {
    table.column("Used by", 3, SWT.LEFT, ElementList::usage);
    delete = button("&Delete", this::delete);
  }

  /** Puts the buttons into two columns below the list, or back into one beside it. */
  public void putButtonsBelow(boolean below) {
    ((GridLayout) buttons.getParent().getLayout()).numColumns = below ? 1 : 2;
    GridLayoutFactory.fillDefaults()
        .numColumns(below ? 2 : 1)
        .equalWidth(true)
        .spacing(2, 2)
        .applyTo(buttons);
  }

  public Table control() {
    return table.control();
  }

  public Optional<T> selected() {
    return table.selected().map(Row::element);
  }

  public void select(T element) {
    table.select(row -> row.element() == element);
    selectionChanged();
  }

  /** What the list does for a global action. */
  public Optional<IAction> globalAction(String id) {
    IAction action =
        new Action("Delete") {
          @Override
          public void run() {
            if (control().isFocusControl()) {
              delete();
            }
          }
        };
    return Optional.of(action).filter(any -> id.equals(ActionFactory.DELETE.getId()));
  }

  /** Brings the rows up to date with the plan. */
  public void refresh() {
    Optional<Row<T>> before = table.selected();
    table.show(session.plan().map(this::rows).orElse(List.of()), Row::element);
    if (before.isPresent() && !before.map(Row::element).equals(selected())) {
      // A plan that was read anew has other objects with the same ids.
      table.select(row -> row.id().equals(before.get().id()));
    }
    if (!before.equals(table.selected())) {
      refuse("");
    }
    delete.setEnabled(selected().isPresent());
    onSelection.accept(selected());
  }

  /** Adds an element to the plan under a free id like the wish, and selects it. */
  public void add(String verb, T element, String wish) {
    session
        .plan()
        .ifPresent(
            plan -> {
              EcoreUtil.setID(element, FreeIds.fresh(plan, wish));
              AddCommand command =
                  new AddCommand(session.domain(), kind.all().apply(plan), element);
              command.setLabel(verb + " " + kind.noun());
              session.execute(command);
              select(element);
            });
  }

  private List<Row<T>> rows(Plan plan) {
    Map<T, List<String>> users = new HashMap<>();
    for (MonitoringVariable variable : Elements.variables(plan.getConditions())) {
      String name = "'" + Objects.toString(variable.getName(), variable.getId()) + "'";
      kind.usedBy()
          .apply(variable)
          .forEach(used -> users.computeIfAbsent(used, key -> new ArrayList<>()).add(name));
    }
    return kind.all().apply(plan).stream()
        .map(
            element ->
                new Row<>(
                    element,
                    Elements.text(EcoreUtil.getID(element)),
                    users.getOrDefault(element, List.of()),
                    Stream.concat(Stream.of(element), element.eContents().stream())
                        .anyMatch(part -> !session.flaws(part).isEmpty())))
        .toList();
  }

  private static String usage(Row<?> row) {
    return row.users().isEmpty() ? "no variable" : Numbers.count(row.users().size(), "variable");
  }

  private Optional<Image> icon(Row<T> row) {
    return Optional.of(
        row.flawed()
            ? Widgets.sharedImage(ISharedImages.IMG_OBJS_ERROR_TSK)
            : kind.icon().image(control()));
  }

  private void selectionChanged() {
    refuse("");
    onSelection.accept(selected());
  }

  private void delete() {
    table.selected().ifPresent(this::delete);
  }

  private void delete(Row<T> row) {
    if (row.users().isEmpty()) {
      RemoveCommand command =
          new RemoveCommand(
              session.domain(), kind.all().apply(session.plan().orElseThrow()), row.element());
      command.setLabel("Delete " + kind.noun());
      session.execute(command);
    } else {
      refuse(
          "'"
              + row.id()
              + "' cannot be deleted while it is used by "
              + Widgets.few(row.users())
              + ". Choose another "
              + kind.noun().toLowerCase(Locale.ROOT)
              + " there first, on the Variables page.");
    }
  }

  private void refuse(String reason) {
    if (!reason.isEmpty() || refusal.getVisible()) {
      Widgets.say(refusal, reason);
      Widgets.reveal(refusal, !reason.isEmpty());
      refusal.requestLayout();
    }
  }
}
