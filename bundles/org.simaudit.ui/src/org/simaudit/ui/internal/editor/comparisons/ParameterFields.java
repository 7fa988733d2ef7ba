package org.simaudit.ui.internal.editor.comparisons;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.model.internal.ecore.Parameter;
import org.simaudit.ui.internal.editor.form.Fields;
import org.simaudit.ui.internal.editor.form.ScrollingForm;
import org.simaudit.ui.internal.widgets.Widgets;

/** A field for each parameter that a technique declares. */
final class ParameterFields {
  private record Group(Composite grid, List<ParameterRow> rows) {}

  private final ScrollingForm sheet;
  private final Composite box;
  private final Map<String, Group> groups = new HashMap<>();
  private final Composite strayBox;
  private final Label strayText;
  private Supplier<Command> removal = () -> UnexecutableCommand.INSTANCE;

  ParameterFields(ScrollingForm sheet, Composite parent) {
    this.sheet = sheet;
    box = sheet.box(parent, 1);
    strayBox = sheet.box(parent, 2);
    strayText = Widgets.paragraph(sheet.toolkit(), strayBox);
    sheet
        .toolkit()
        .createButton(strayBox, "Remove Unknown", SWT.PUSH)
        .addListener(SWT.Selection, event -> sheet.session().execute(removal.get()));
  }

  /** Shows the parameters of a comparison, or the overrides of a variable. */
  void show(EObject owner, Optional<Declaration> technique) {
    Optional<Group> shown =
        technique.map(known -> groups.computeIfAbsent(known.id(), id -> create(known)));
    for (Group group : groups.values()) {
      boolean wanted = shown.equals(Optional.of(group));
      if (wanted) {
        group.rows().forEach(row -> row.show(owner));
      } else if (group.grid().getVisible()) {
        group.rows().forEach(ParameterRow::hide);
      }
      sheet.reveal(group.grid(), wanted);
    }
    sheet.reveal(box, shown.filter(group -> !group.rows().isEmpty()).isPresent());
    showStrays(
        owner, technique.map(known -> ComparisonCommands.strays(owner, known)).orElse(List.of()));
  }

  // They have no field, so only this lets the user be rid of them.
  private void showStrays(EObject owner, List<Parameter> strays) {
    sheet.reveal(strayBox, !strays.isEmpty());
    if (!strays.isEmpty()) {
      List<String> names = strays.stream().map(each -> "'" + each.getName() + "'").toList();
      sheet.say(strayText, "This technique has no parameter " + Widgets.few(names) + ".");
      strayText.setForeground(Widgets.errorColor(strayText));
      removal = () -> ComparisonCommands.removeAll(sheet.session().domain(), owner, strays);
    }
  }

  private Group create(Declaration technique) {
    Fields grid = sheet.fields(box, 1);
    ((GridLayout) grid.control().getLayout()).numColumns = 3;
    sheet.reflow();
    return new Group(
        grid.control(),
        technique.parameters().stream().map(each -> new ParameterRow(sheet, grid, each)).toList());
  }
}
