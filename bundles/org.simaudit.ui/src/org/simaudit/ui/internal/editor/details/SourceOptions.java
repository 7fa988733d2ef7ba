package org.simaudit.ui.internal.editor.details;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.events.IExpansionListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.simaudit.model.internal.ecore.Source;
import org.simaudit.ui.internal.editor.form.AttributeBinding;
import org.simaudit.ui.internal.editor.form.Binding;
import org.simaudit.ui.internal.editor.form.Field;
import org.simaudit.ui.internal.editor.form.Fields;
import org.simaudit.ui.internal.editor.form.Picker;
import org.simaudit.ui.internal.editor.form.ProposalPopup;
import org.simaudit.ui.internal.editor.form.ScrollingForm;
import org.simaudit.ui.internal.widgets.Widgets;

/** The options of a source, folded under a line that says which are set. */
final class SourceOptions {
  private static final int CHARACTERS = 17;

  private final ScrollingForm sheet;
  private final ExpandableComposite fold;
  private final Label summary;
  private final Fields grid;
  private final Map<SourceOption, Field> fields = new LinkedHashMap<>();
  private final Map<SourceOption, Picker> pickers = new HashMap<>();

  /** Adds the fold to a row, and its fields below that row. */
  SourceOptions(ScrollingForm sheet, Composite row) {
    this.sheet = sheet;
    Composite line = sheet.toolkit().createComposite(row);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(line);
    GridDataFactory.fillDefaults()
        .hint(new PixelConverter(row).convertWidthInCharsToPixels(CHARACTERS), SWT.DEFAULT)
        .applyTo(line);
    // The fields lie outside the fold, since its title could not wrap around a long summary.
    fold = sheet.toolkit().createExpandableComposite(line, ExpandableComposite.TWISTIE);
    fold.setText("Options");
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(fold);
    fold.addExpansionListener(
        IExpansionListener.expansionStateChangedAdapter(event -> sheet.update()));
    summary = Widgets.paragraph(sheet.toolkit(), line);
    grid = sheet.fields(row.getParent(), 1);
  }

  void show(Source source) {
    List<String> set = new ArrayList<>();
    boolean flawed = false;
    for (SourceOption option : SourceOption.ALL) {
      Binding binding = new AttributeBinding(sheet.session(), source, option.attribute());
      if (source.eIsSet(option.attribute())) {
        boolean wrong = binding.check(binding.read()).isPresent();
        flawed |= wrong;
        set.add(
            option.label().toLowerCase(Locale.ROOT)
                + (option.isNotes() ? "" : " " + binding.read())
                + (wrong ? " (not valid)" : ""));
      }
      if (fold.isExpanded()) {
        bind(option, binding);
      }
    }
    if (!fold.isExpanded()) {
      hide();
    }
    sheet.reveal(grid.control(), fold.isExpanded());
    sheet.say(summary, set.isEmpty() ? "none set" : String.join(", ", set));
    summary.setForeground(
        flawed
            ? JFaceColors.getErrorText(summary.getDisplay())
            : summary.getParent().getForeground());
  }

  void hide() {
    fields.values().forEach(Field::unbind);
  }

  private void bind(SourceOption option, Binding binding) {
    Field field = fields.computeIfAbsent(option, this::create);
    if (option.closed()) {
      pickers.get(option).show(binding, option.whenEmpty(), option.offers());
    } else {
      field.bind(binding);
    }
  }

  private Field create(SourceOption option) {
    if (option.closed()) {
      pickers.put(option, new Picker(grid, option.label(), option.help()));
      return pickers.get(option).field();
    }
    if (option.isNotes()) {
      return grid.notes(option.label(), option.help());
    }
    Field field = grid.text(option.label(), option.whenEmpty(), option.help());
    if (!option.offers().isEmpty()) {
      new ProposalPopup(field, option::offers);
    }
    return field;
  }
}
