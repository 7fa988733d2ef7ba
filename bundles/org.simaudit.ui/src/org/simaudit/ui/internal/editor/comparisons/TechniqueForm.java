package org.simaudit.ui.internal.editor.comparisons;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.model.internal.ecore.Comparison;
import org.simaudit.ui.internal.editor.edits.Elements;
import org.simaudit.ui.internal.editor.edits.Techniques;
import org.simaudit.ui.internal.editor.form.Fields;
import org.simaudit.ui.internal.editor.form.Picker;
import org.simaudit.ui.internal.editor.form.ScrollingForm;
import org.simaudit.ui.internal.widgets.Widgets;

/** The choice of a technique, what it is for, and its parameters. */
public final class TechniqueForm {
  private final ScrollingForm sheet;
  private final Fields head;
  private final Picker picker;
  private final Label advice;
  private final ParameterFields parameters;

  /** Adds the form to a grid of one column. */
  public TechniqueForm(ScrollingForm sheet, Composite parent) {
    this.sheet = sheet;
    head = sheet.fields(parent, 1);
    picker = new Picker(head, "&Technique", "How the model is held against the system.");
    advice = Widgets.paragraph(sheet.toolkit(), parent);
    ((GridData) advice.getLayoutData()).horizontalIndent = 2;
    parameters = new ParameterFields(sheet, parent);
  }

  /** The grid that holds the choice, for further fields. */
  public Fields head() {
    return head;
  }

  /**
   * Shows how something is compared.
   *
   * @param owner the comparison, or a variable that uses it
   * @param change makes the command that gives the owner another technique
   */
  public void show(
      EObject owner, Optional<Comparison> comparison, Function<Declaration, Command> change) {
    Optional<Declaration> technique = comparison.flatMap(Techniques::of);
    Optional<String> unknown =
        comparison
            .filter(any -> technique.isEmpty())
            .map(
                any ->
                    "There is no technique '"
                        + Elements.text(any.getTechnique())
                        + "'. Choose one from the list.");
    picker.show(
        Techniques.all().stream()
            .map(
                each ->
                    new Picker.Item(
                        each.title() + " (" + each.id() + ")",
                        technique.equals(Optional.of(each)),
                        () -> change.apply(each)))
            .toList(),
        () -> unknown);
    sheet.say(
        advice,
        technique
            .map(known -> known.rule() + " " + known.advice())
            .or(() -> unknown)
            .orElse("Choose a technique."));
    parameters.show(owner, technique);
  }
}
