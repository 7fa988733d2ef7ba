package org.simaudit.ui.internal.editor.form;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.IFormColors;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.simaudit.ui.internal.widgets.Widgets;

/** A grid of labelled fields, so that every form of the editor looks and behaves alike. */
public final class Fields {
  private static final int ROOM_FOR_DECORATION = 6;
  private static final int LEAST_CHARACTERS = 8;

  private final PlanSession session;
  private final FormToolkit toolkit;
  private final Composite grid;

  /** Makes the grid, with this many fields to a row. */
  public Fields(PlanSession session, FormToolkit toolkit, Composite parent, int perRow) {
    this.session = session;
    this.toolkit = toolkit;
    grid = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults().numColumns(2 * perRow).margins(2, 2).applyTo(grid);
  }

  /** The grid, with two columns for each field of a row. */
  public Composite control() {
    return grid;
  }

  /**
   * Adds one line of text.
   *
   * @param whenEmpty what the field shows while it is empty: the default, or an example
   */
  public Field text(String label, String whenEmpty, String help) {
    label(label, help);
    Text text = toolkit.createText(grid, "", SWT.SINGLE | SWT.BORDER);
    text.setMessage(whenEmpty);
    return place(text, help);
  }

  /** Adds the field of an id, and below it the place for the reason why one is refused. */
  public Field id(String label, String help) {
    Field field = text(label, "", help);
    Label reason = Widgets.paragraph(toolkit, grid);
    ((GridData) reason.getLayoutData()).horizontalSpan = ((GridLayout) grid.getLayout()).numColumns;
    Widgets.reveal(reason, false);
    field.onRefusal(
        why -> {
          if (why.isPresent() || reason.getVisible()) {
            Widgets.say(reason, why.orElse(""));
            reason.setForeground(Widgets.errorColor(reason));
            Widgets.reveal(reason, why.isPresent());
            ScrollingForm.reflowAround(reason);
          }
        });
    return field;
  }

  /** Adds a few lines of free text. */
  public Field notes(String label, String help) {
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(label(label, help));
    Text text = toolkit.createText(grid, "", SWT.MULTI | SWT.WRAP | SWT.BORDER | SWT.V_SCROLL);
    text.addTraverseListener(
        event ->
            event.doit |=
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    Field field = place(text, help);
    // GTK's scroll bar does not fit beside two lines, and says so on the console.
    layout().hint(leastWidth(), 3 * text.getLineHeight()).applyTo(text);
    return field;
  }

  /** Adds a choice. */
  public Field choice(String label, List<String> items, String help) {
    label(label, help);
    Combo combo = new Combo(grid, SWT.READ_ONLY);
    combo.setItems(items.toArray(String[]::new));
    // Scrolling the page must not change a value that happens to pass under the pointer.
    combo.addListener(SWT.MouseWheel, event -> event.doit = combo.isFocusControl());
    toolkit.adapt(combo, true, false);
    return place(combo, help);
  }

  private Label label(String text, String help) {
    Label label = toolkit.createLabel(grid, text + ":");
    label.setForeground(toolkit.getColors().getColor(IFormColors.TITLE));
    label.setToolTipText(help);
    return label;
  }

  private Field place(Control control, String help) {
    control.setToolTipText(help);
    layout().applyTo(control);
    return new Field(session, control);
  }

  private GridDataFactory layout() {
    return GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .indent(ROOM_FOR_DECORATION, 0)
        .hint(leastWidth(), SWT.DEFAULT);
  }

  private int leastWidth() {
    return new PixelConverter(grid).convertWidthInCharsToPixels(LEAST_CHARACTERS);
  }
}
