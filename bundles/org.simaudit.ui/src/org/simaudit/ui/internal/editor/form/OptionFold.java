package org.simaudit.ui.internal.editor.form;

import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.events.IExpansionListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.simaudit.model.internal.rules.Attribute;

/** Options under a title that unfolds them. Those that are set always show. */
public final class OptionFold {
  private final ScrollingForm sheet;
  private final ExpandableComposite title;
  private final Fields grid;
  private final OptionFields options;

  /** Adds the title to one grid, and the fields to the same or another. */
  public OptionFold(
      ScrollingForm sheet,
      String text,
      Composite titleParent,
      Composite parent,
      List<Attribute> attributes,
      Function<Attribute, List<String>> names) {
    this.sheet = sheet;
    title = sheet.toolkit().createExpandableComposite(titleParent, ExpandableComposite.TWISTIE);
    title.setText(text);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(title);
    title.addExpansionListener(
        IExpansionListener.expansionStateChangedAdapter(event -> sheet.update()));
    grid = sheet.fields(parent, 1);
    options = new OptionFields(sheet.session(), grid, attributes, names);
  }

  public OptionFields options() {
    return options;
  }

  /** Shows an element's values. */
  public void show(EObject element) {
    show(element, binding -> binding);
  }

  /** Shows an element's values, through bindings that the caller may wrap. */
  public void show(EObject element, Function<AttributeBinding, Binding> wrap) {
    options
        .fields()
        .forEach(
            (attribute, field) -> {
              // One that was just emptied must not vanish under the caret.
              boolean shown =
                  title.isExpanded()
                      || field.control().isFocusControl()
                      || element.eIsSet(element.eClass().getEStructuralFeature(attribute.name()));
              if (shown) {
                options.show(attribute, element, wrap);
              } else {
                field.unbind();
              }
              sheet.reveal(field, shown);
            });
    sheet.reveal(
        grid.control(),
        options.fields().values().stream().anyMatch(field -> field.control().getVisible()));
  }
}
