package org.simaudit.ui.internal.editor.overview;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.simaudit.engine.Verdict;
import org.simaudit.model.internal.ecore.RemodelCondition;
import org.simaudit.ui.internal.widgets.Widgets;

/** Draws a balance: a box for each AND node, as wide as its weight, and the threshold as a line. */
final class WeightBar {
  private static final int GAP = 4;
  private static final int HATCH = 7;

  private final Canvas canvas;
  private final int line;
  private WeightTotals balance = new WeightTotals(List.of(), Optional.empty(), false);
  private BarLayout layout = BarLayout.of(balance);

  WeightBar(Composite parent, FormToolkit toolkit, Consumer<RemodelCondition> open) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    toolkit.adapt(canvas, false, false);
    line = new PixelConverter(parent).convertHeightInCharsToPixels(1);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, 4 * line + 4 * GAP).applyTo(canvas);
    Widgets.name(
        canvas,
        () ->
            balance.description()
                + layout.stretches().stream()
                    .map(stretch -> " " + describe(stretch) + ".")
                    .collect(Collectors.joining()));
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(
        SWT.MouseMove,
        event ->
            canvas.setToolTipText(
                LegacyActionTools.escapeMnemonics(at(event).map(WeightBar::describe).orElse(""))));
    canvas.addListener(
        SWT.MouseDoubleClick,
        event -> at(event).ifPresent(stretch -> open.accept(stretch.condition().condition())));
  }

  void show(WeightTotals other) {
    balance = other;
    layout = BarLayout.of(other);
    Widgets.reveal(canvas, !layout.stretches().isEmpty());
    canvas.redraw();
  }

  private Optional<BarLayout.Stretch> at(Event event) {
    return layout.stretches().stream()
        .filter(stretch -> box(stretch).contains(event.x, event.y))
        .findFirst();
  }

  private static String describe(BarLayout.Stretch stretch) {
    ConditionSummary condition = stretch.condition();
    return condition.name()
        + ": "
        + stretch.nodes()
        + " "
        + word(stretch.verdict())
        + " ("
        + Widgets.few(condition.names(stretch.verdict()))
        + "), weighing "
        + WeightTotals.text(condition.weightOf(stretch.nodes()));
  }

  private static String word(Verdict verdict) {
    return switch (verdict) {
      case FAIL -> "failing";
      case PASS -> "passing";
      case UNDECIDED, SKIPPED -> "undecided";
    };
  }

  private void paint(GC gc) {
    // The theme colours a canvas like a dialog, and not like the form around it.
    gc.setBackground(canvas.getParent().getBackground());
    gc.fillRectangle(canvas.getClientArea());
    for (BarLayout.Stretch stretch : layout.stretches()) {
      if (stretch.start() < layout.length()) {
        paintStretch(gc, stretch);
      }
    }
    balance.threshold().ifPresent(threshold -> paintThreshold(gc, threshold));
    paintLegend(gc);
  }

  private void paintStretch(GC gc, BarLayout.Stretch stretch) {
    Rectangle box = box(stretch);
    paintBox(gc, box, stretch.verdict());
    double each = (stretch.end() - stretch.start()) / stretch.nodes();
    int width = x(each);
    for (int i = 1;
        width >= GAP && i < stretch.nodes() && x(stretch.start() + i * each) < box.x + box.width;
        i++) {
      int x = x(stretch.start() + i * each);
      gc.drawLine(x, box.y, x, box.y + box.height);
    }
    List<String> names = stretch.condition().names(stretch.verdict());
    for (int i = 0; width > 2 * line && i < stretch.nodes(); i++) {
      int x = x(stretch.start() + i * each) + GAP;
      String name = shortened(gc, names.get(i), Math.min(width - GAP, box.x + box.width - x) - GAP);
      gc.drawString(name, x, box.y + (box.height - line) / 2);
    }
  }

  /** Cut in the middle, since the names of a family differ at their ends. */
  private static String shortened(GC gc, String name, int room) {
    String text = name;
    for (int kept = name.length() - 1; gc.stringExtent(text).x > room && !text.isEmpty(); kept--) {
      text =
          kept < 3
              ? ""
              : name.substring(0, kept - kept / 3) + "…" + name.substring(name.length() - kept / 3);
    }
    return text;
  }

  /** Stripes mark a failure and dots an undecided node, so that colour is not needed. */
  private void paintBox(GC gc, Rectangle box, Verdict verdict) {
    Rectangle visible = gc.getClipping();
    gc.setClipping(box.intersection(visible));
    if (verdict == Verdict.FAIL) {
      gc.setForeground(JFaceColors.getErrorText(canvas.getDisplay()));
      gc.setLineWidth(2);
      for (int x = (box.x - box.height) / HATCH * HATCH; x < box.x + box.width; x += HATCH) {
        gc.drawLine(x, box.y + box.height, x + box.height, box.y);
      }
    } else if (verdict != Verdict.PASS) {
      gc.setForeground(canvas.getForeground());
      for (int x = box.x / GAP * GAP; x < box.x + box.width; x += GAP) {
        for (int y = box.y + 2; y < box.y + box.height; y += GAP) {
          gc.drawPoint(x, y);
        }
      }
    }
    gc.setClipping(visible);
    gc.setLineWidth(1);
    gc.setForeground(canvas.getForeground());
    if (box.width >= GAP) {
      gc.drawRectangle(box);
    } else {
      gc.drawLine(box.x, box.y, box.x + box.width, box.y);
      gc.drawLine(box.x, box.y + box.height, box.x + box.width, box.y + box.height);
    }
  }

  private void paintThreshold(GC gc, BigDecimal threshold) {
    int x = x(threshold.doubleValue());
    gc.setLineWidth(3);
    gc.drawLine(x, line, x, 3 * line + 2 * GAP);
    String label = "Threshold " + WeightTotals.text(threshold);
    int width = gc.stringExtent(label).x;
    gc.drawString(label, Math.max(0, Math.min(x - width / 2, canvas.getSize().x - width)), 0, true);
  }

  private void paintLegend(GC gc) {
    int x = 0;
    int y = 3 * line + 3 * GAP;
    for (Verdict verdict : List.of(Verdict.FAIL, Verdict.UNDECIDED, Verdict.PASS)) {
      paintBox(gc, new Rectangle(x, y + 2, line, line - GAP), verdict);
      gc.drawString(word(verdict), x + line + GAP, y, true);
      x += 2 * line + GAP + gc.stringExtent(word(verdict)).x;
    }
    String total =
        (layout.isCut() ? "continues to " : "all together ") + WeightTotals.text(balance.total());
    gc.drawString(total, Math.max(x, canvas.getSize().x - gc.stringExtent(total).x), y, true);
  }

  private Rectangle box(BarLayout.Stretch stretch) {
    int left = x(stretch.start());
    return new Rectangle(left, line + GAP, x(stretch.end()) - left, 2 * line);
  }

  private int x(double weight) {
    return (int) Math.round(Math.min(1, weight / layout.length()) * (canvas.getSize().x - 2));
  }
}
