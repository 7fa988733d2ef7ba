package org.simaudit.ui.internal.review;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.simaudit.builder.internal.HistoryEntry;
import org.simaudit.ui.internal.widgets.Icon;
import org.simaudit.ui.internal.widgets.Widgets;

/** A plan's verdicts from left to right, each as its icon, and the selected one in words. */
final class Timeline {
  /** The width that each stretch takes. */
  static final int CELL = 20;

  private static final int HEIGHT = 28;

  private final Composite row;
  private final Canvas strip;
  private final Label caption;
  private List<HistoryEntry> stretches = List.of();
  private int selected = -1;
  private int leftmost;

  Timeline(Composite parent, FormToolkit toolkit) {
    row = toolkit.createComposite(parent);
    GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(row);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(5, 1).spacing(8, 0).applyTo(row);
    row.setVisible(false);
    toolkit.createLabel(row, "Timeline");
    strip = new Canvas(row, SWT.DOUBLE_BUFFERED);
    toolkit.adapt(strip, false, false);
    GridDataFactory.swtDefaults().hint(CELL, HEIGHT).applyTo(strip);
    caption = toolkit.createLabel(row, "");
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(0, SWT.DEFAULT)
        .applyTo(caption);
    row.addListener(SWT.Resize, event -> fit());
    strip.addListener(SWT.Paint, event -> paint(event.gc));
    strip.addListener(SWT.KeyDown, this::step);
    strip.addListener(SWT.Traverse, event -> event.doit = !isArrow(event));
    strip.addListener(SWT.FocusIn, event -> strip.redraw());
    strip.addListener(SWT.FocusOut, event -> strip.redraw());
    strip.addListener(SWT.MouseMove, event -> strip.setToolTipText(label(indexAt(event))));
    strip.addListener(SWT.MouseDown, this::click);
    Widgets.name(strip, () -> "Timeline. " + text(selected));
  }

  /** The selection follows the latest, unless the user has gone back to an earlier one. */
  void show(List<HistoryEntry> timeline) {
    Optional<HistoryEntry> kept = selected < stretches.size() - 1 ? at(selected) : Optional.empty();
    stretches = timeline;
    boolean visible = timeline.stream().mapToLong(HistoryEntry::audits).sum() > 1;
    if (visible != row.getVisible()) {
      Widgets.reveal(row, visible);
      row.getParent().layout();
    }
    selected = kept.filter(timeline::contains).map(timeline::indexOf).orElse(timeline.size() - 1);
    fit();
  }

  /** The strip grows to two fifths of the row, and then scrolls. */
  private void fit() {
    int room = Math.max(1, row.getSize().x * 2 / 5 / CELL);
    ((GridData) strip.getLayoutData()).widthHint = CELL * Math.min(room, stretches.size());
    row.layout();
    select(selected);
  }

  private void select(int index) {
    selected = Math.min(Math.max(0, index), stretches.size() - 1);
    int cells = Math.max(1, strip.getSize().x / CELL);
    int inView = Math.min(Math.max(leftmost, selected - cells + 1), selected);
    leftmost = Math.max(0, Math.min(inView, stretches.size() - cells));
    caption.setText(label(selected));
    caption.setToolTipText(label(selected));
    strip.redraw();
  }

  private static boolean isArrow(Event event) {
    return event.detail == SWT.TRAVERSE_ARROW_NEXT || event.detail == SWT.TRAVERSE_ARROW_PREVIOUS;
  }

  private void step(Event event) {
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> select(selected - 1);
      case SWT.ARROW_RIGHT -> select(selected + 1);
      case SWT.HOME -> select(0);
      case SWT.END -> select(stretches.size() - 1);
      default -> {
        return;
      }
    }
    strip.getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
  }

  private void click(Event event) {
    strip.setFocus();
    select(indexAt(event));
  }

  private int indexAt(Event event) {
    return leftmost + event.x / CELL;
  }

  private Optional<HistoryEntry> at(int index) {
    return index >= 0 && index < stretches.size()
        ? Optional.of(stretches.get(index))
        : Optional.empty();
  }

  private String text(int index) {
    return at(index).map(HistoryText::of).orElse("");
  }

  private String label(int index) {
    return LegacyActionTools.escapeMnemonics(text(index));
  }

  private void paint(GC gc) {
    gc.setAntialias(SWT.ON);
    gc.setBackground(caption.getForeground());
    gc.setForeground(caption.getForeground());
    for (int i = leftmost, x = 0; i < stretches.size() && x < strip.getSize().x; i++, x += CELL) {
      HistoryEntry stretch = stretches.get(i);
      gc.drawImage(Icon.of(stretch.verdict()).image(strip), x + 2, 7);
      if (stretch.structural()) {
        gc.fillPolygon(new int[] {x + 5, 1, x + 15, 1, x + 10, 7});
      }
      if (i == selected) {
        gc.fillRectangle(x + 3, HEIGHT - 4, CELL - 6, 2);
        if (strip.isFocusControl()) {
          gc.drawRectangle(x, 0, CELL - 1, HEIGHT - 1);
        }
      }
    }
  }
}
