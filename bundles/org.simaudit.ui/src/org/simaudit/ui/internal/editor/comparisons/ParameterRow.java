package org.simaudit.ui.internal.editor.comparisons;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.ui.internal.editor.form.Field;
import org.simaudit.ui.internal.editor.form.Fields;
import org.simaudit.ui.internal.editor.form.Picker;
import org.simaudit.ui.internal.editor.form.ScrollingForm;
import org.simaudit.ui.internal.widgets.Widgets;

/** The field of one parameter, and beside it the help, or what is wrong with the value. */
final class ParameterRow {
  private static final int CHARACTERS = 16;

  private final ScrollingForm sheet;
  private final Parameter<?> declared;
  private final Optional<Picker> picker;
  private final Field field;
  private final Label help;

  ParameterRow(ScrollingForm sheet, Fields grid, Parameter<?> declared) {
    this.sheet = sheet;
    this.declared = declared;
    String label = LegacyActionTools.escapeMnemonics(declared.name());
    String tip =
        LegacyActionTools.escapeMnemonics(
            declared.help() + " It must be " + declared.domain().description() + ".");
    picker =
        declared.domain().choices().isEmpty()
            ? Optional.empty()
            : Optional.of(new Picker(grid, label, tip));
    field = picker.map(Picker::field).orElseGet(() -> grid.text(label, "", tip));
    GridData cell = (GridData) field.control().getLayoutData();
    cell.grabExcessHorizontalSpace = false;
    cell.widthHint =
        picker.isPresent()
            ? SWT.DEFAULT
            : new PixelConverter(grid.control()).convertWidthInCharsToPixels(CHARACTERS);
    help = Widgets.paragraph(sheet.toolkit(), grid.control());
    field.control().addListener(SWT.Modify, event -> explain());
  }

  void show(EObject owner) {
    ParameterBinding binding = new ParameterBinding(sheet.session(), owner, declared);
    if (picker.isPresent()) {
      picker.get().show(binding, binding.whenEmpty(), declared.domain().choices());
    } else {
      field.bind(binding);
      ((Text) field.control()).setMessage(binding.whenEmpty());
    }
    explain();
  }

  void hide() {
    field.unbind();
  }

  private void explain() {
    Optional<String> error = field.error();
    sheet.say(help, error.orElse(declared.help()));
    help.setForeground(
        error.isPresent() ? Widgets.errorColor(help) : help.getParent().getForeground());
  }
}
