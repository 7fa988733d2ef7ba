package org.simaudit.ui.internal.editor.comparisons;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.simaudit.model.internal.ecore.Comparison;
import org.simaudit.model.internal.ecore.PlanPackage;
import org.simaudit.ui.internal.editor.edits.TechniqueCommands;
import org.simaudit.ui.internal.editor.form.AttributeBinding;
import org.simaudit.ui.internal.editor.form.Field;
import org.simaudit.ui.internal.editor.form.Fields;
import org.simaudit.ui.internal.editor.form.IdBinding;
import org.simaudit.ui.internal.editor.form.PlanSession;
import org.simaudit.ui.internal.editor.form.ScrollingForm;
import org.simaudit.ui.internal.widgets.Widgets;

/** The fields of the selected comparison. */
final class ComparisonForm {
  private final PlanSession session;
  private final ScrollingForm sheet;
  private final Label hint;
  private final Composite content;
  private final Field id;
  private final Field notes;
  private final TechniqueForm technique;
  private Optional<Comparison> comparison = Optional.empty();

  ComparisonForm(Composite parent, FormToolkit toolkit, PlanSession session) {
    this.session = session;
    sheet = new ScrollingForm(parent, toolkit, session, this::fill);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(sheet.control());
    hint = Widgets.paragraph(toolkit, sheet.body());
    hint.setText("A comparison is a technique with its settings, which variables share. Add one.");
    content = sheet.box(sheet.body(), 1);
    Fields general =
        sheet.fields(Widgets.section(toolkit, content, "Selected Comparison", 1, false), 1);
    id =
        general.id("&Id", "The name by which variables use this comparison. They follow a change.");
    notes = general.notes("N&otes", "For the readers of the plan, such as why this tolerance.");
    technique =
        new TechniqueForm(sheet, Widgets.section(toolkit, content, "How It Compares", 1, false));
  }

  void show(Optional<Comparison> other) {
    comparison = other;
    sheet.update();
  }

  void focusId() {
    id.control().setFocus();
    ((Text) id.control()).selectAll();
  }

  private void fill() {
    sheet.reveal(hint, comparison.isEmpty());
    sheet.reveal(content, comparison.isPresent());
    comparison.ifPresent(
        shown -> {
          id.bind(
              new IdBinding(
                  new AttributeBinding(session, shown, PlanPackage.Literals.COMPARISON__ID)));
          notes.bind(new AttributeBinding(session, shown, PlanPackage.Literals.COMPARISON__NOTES));
          technique.show(
              shown,
              Optional.of(shown),
              other ->
                  TechniqueCommands.setTechnique(shown, ComparisonCommands.users(shown), other));
        });
  }
}
