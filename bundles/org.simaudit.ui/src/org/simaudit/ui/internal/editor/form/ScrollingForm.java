package org.simaudit.ui.internal.editor.form;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.SharedScrolledComposite;
import org.simaudit.ui.internal.widgets.Widgets;

/**
 * A form that scrolls, and keeps its widgets when it shows something else. Layout is slow, so it
 * happens once after an update, and only if a text or a part has come or gone.
 */
public final class ScrollingForm {
  private final PlanSession session;
  private final FormToolkit toolkit;
  private final SharedScrolledComposite scroller;
  private final Composite body;
  private final Runnable fill;
  private boolean updating;
  private boolean outdated;
  private boolean moved;

  /** Makes an empty sheet, which {@code fill} brings up to date with the plan. */
  public ScrollingForm(Composite parent, FormToolkit toolkit, PlanSession session, Runnable fill) {
    this.session = session;
    this.toolkit = toolkit;
    this.fill = fill;
    scroller = new SharedScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL) {};
    toolkit.adapt(scroller);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setDelayedReflow(false);
    body = toolkit.createComposite(scroller);
    GridLayoutFactory.fillDefaults().extendedMargins(0, 6, 0, 6).applyTo(body);
    scroller.setContent(body);
    session.listen(scroller, change -> update());
  }

  public PlanSession session() {
    return session;
  }

  public FormToolkit toolkit() {
    return toolkit;
  }

  public Control control() {
    return scroller;
  }

  /** A grid of one column. */
  public Composite body() {
    return body;
  }

  /** Fills the sheet anew. */
  public void update() {
    outdated = true;
    // Binding a field commits what was typed into it, which calls for another update.
    if (updating) {
      return;
    }
    updating = true;
    try {
      while (outdated) {
        outdated = false;
        fill.run();
      }
    } finally {
      updating = false;
    }
    if (moved) {
      reflow();
    }
  }

  /** Adds a plain grid that is as wide as its parent. */
  public Composite box(Composite parent, int columns) {
    Composite box = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(box);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(box);
    return box;
  }

  /** Adds a grid of fields that is as wide as its parent. */
  public Fields fields(Composite parent, int perRow) {
    Fields fields = new Fields(session, toolkit, parent, perRow);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(fields.control());
    ((GridLayout) fields.control().getLayout()).verticalSpacing = 3;
    return fields;
  }

  /** Shows a text that may quote the user's. */
  public void say(Label label, String text) {
    String before = label.getText();
    if (!before.equals(LegacyActionTools.escapeMnemonics(text))) {
      Widgets.say(label, text);
      reflow();
    }
  }

  /** Shows a control, or takes it out of its grid. */
  public void reveal(Control control, boolean shown) {
    if (control.getVisible() != shown) {
      Widgets.reveal(control, shown);
      reflow();
    }
  }

  /** Shows a field with its label, or takes both out of their grid. */
  public void reveal(Field field, boolean shown) {
    List<Control> row = List.of(field.control().getParent().getChildren());
    Control label = row.get(row.indexOf(field.control()) - 1);
    if (label.getLayoutData() == null) {
      label.setLayoutData(new GridData());
    }
    reveal(label, shown);
    reveal(field.control(), shown);
  }

  /** Lays the sheet out, now or at the end of the update. */
  public void reflow() {
    moved = updating;
    if (!updating) {
      body.layout(true, true);
      scroller.reflow(true);
    }
  }

  /** Lays out the sheet that holds a control. */
  static void reflowAround(Control control) {
    control.requestLayout();
    for (Composite outer = control.getParent(); outer != null; outer = outer.getParent()) {
      if (outer instanceof SharedScrolledComposite sheet) {
        sheet.reflow(true);
        return;
      }
    }
  }

  /** Tells whenever the sheet becomes narrower than so many characters, or stops being so. */
  public void whenNarrow(int characters, Consumer<Boolean> arrange) {
    int least = new PixelConverter(scroller).convertWidthInCharsToPixels(characters);
    scroller.addListener(
        SWT.Resize,
        new Listener() {
          private Optional<Boolean> before = Optional.empty();

          @Override
          public void handleEvent(Event event) {
            Optional<Boolean> narrow = Optional.of(scroller.getSize().x < least);
            if (!narrow.equals(before)) {
              before = narrow;
              arrange.accept(narrow.get());
              reflow();
            }
          }
        });
  }
}
