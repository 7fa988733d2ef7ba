package org.simaudit.ui.internal.editor.details;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.events.IExpansionListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.simaudit.model.internal.ecore.PlanPackage;
import org.simaudit.model.internal.ecore.Source;
import org.simaudit.model.internal.rules.Attribute;
import org.simaudit.ui.internal.editor.form.AttributeBinding;
import org.simaudit.ui.internal.editor.form.Fields;
import org.simaudit.ui.internal.editor.form.OptionFields;
import org.simaudit.ui.internal.editor.form.ScrollingForm;
import org.simaudit.ui.internal.widgets.Widgets;

/** The options of a source, folded under a line that says which are set. */
final class SourceOptions {
  private static final int CHARACTERS = 17;
  private static final List<Attribute> SHOWN =
      Attribute.all(PlanPackage.Literals.SOURCE).stream()
          .filter(each -> Attribute.OF_SOURCE.contains(each) || each.name().equals("notes"))
          .toList();

  private final ScrollingForm sheet;
  private final ExpandableComposite fold;
  private final Label summary;
  private final Fields grid;
  private final Supplier<List<String>> series;
  private Optional<OptionFields> fields = Optional.empty();

  /** Adds the fold to a row, and its fields below that row. */
  SourceOptions(ScrollingForm sheet, Composite row, Supplier<List<String>> series) {
    this.sheet = sheet;
    this.series = series;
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
    for (Attribute option : SHOWN) {
      AttributeBinding binding = AttributeBinding.of(sheet.session(), source, option.name());
      if (source.eIsSet(binding.attribute())) {
        boolean wrong = binding.check(binding.read()).isPresent();
        flawed |= wrong;
        set.add(
            option.label().toLowerCase(Locale.ROOT)
                + (option.name().equals("notes") ? "" : " " + binding.read())
                + (wrong ? " (not valid)" : ""));
      }
    }
    if (fold.isExpanded()) {
      // Not before they are asked for, since most sources never are.
      fields = fields.or(() -> Optional.of(new OptionFields(sheet.session(), grid, SHOWN, series)));
      fields.get().show(source);
    } else {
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
    fields.ifPresent(OptionFields::hide);
  }
}
