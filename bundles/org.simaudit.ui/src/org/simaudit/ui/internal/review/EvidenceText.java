package org.simaudit.ui.internal.review;

import java.util.Comparator;
import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Severity;
import org.simaudit.engine.Table;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.text.TableCells;
import org.simaudit.report.internal.CheckCodes;
import org.simaudit.ui.internal.widgets.Widgets;

/** An outcome's sentence, notes and figures as one text, so that all of it can be copied. */
final class EvidenceText {
  private static final int COLUMN_GAP = 16;
  private static final int PARAGRAPH_GAP = 4;

  private final StyledText text;

  EvidenceText(Composite parent, FormToolkit toolkit) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.MULTI | SWT.V_SCROLL);
    toolkit.adapt(text, false, false);
    text.setAlwaysShowScrollBars(false);
    Widgets.name(text, () -> "Evidence");
    MenuManager menu = new MenuManager();
    menu.add(
        new Action("&Copy") {
          @Override
          public void run() {
            if (text.getSelectionCount() == 0) {
              text.selectAll();
            }
            text.copy();
          }
        });
    text.setMenu(menu.createContextMenu(text));
    text.addDisposeListener(event -> menu.dispose());
  }

  StyledText control() {
    return text;
  }

  /** Equal text is left alone, which keeps the selection and the scroll position. */
  void show(String plain) {
    if (!text.getText().equals(plain)) {
      text.setText(plain);
    }
  }

  void show(Outcome outcome, boolean withFigures) {
    StringBuilder all =
        new StringBuilder(Names.capitalised(outcome.message()) + CheckCodes.of(outcome));
    outcome.notes().stream()
        .sorted(Comparator.comparing(Note::severity).reversed())
        .forEach(
            note ->
                all.append('\n')
                    .append(lead(note.severity()))
                    .append(note.message() + CheckCodes.of(note)));
    int tablesStart = all.length() + 1;
    for (Table table : outcome.tables()) {
      for (List<String> cells : TableCells.of(table)) {
        all.append('\n')
            .append(
                String.join("\t", cells.stream().map(cell -> cell.replaceAll("\\s", " ")).toList())
                    .stripTrailing());
      }
    }
    int figuresStart = all.length() + 1;
    if (withFigures) {
      TableCells.ofFigures(outcome).forEach(cells -> all.append('\n' + String.join("\t", cells)));
    }
    show(all.toString());
    alignFigures(outcome);
    for (int line = 1; line < text.getLineCount(); line++) {
      int offset = text.getOffsetAtLine(line);
      if (offset < tablesStart || offset == figuresStart) {
        text.setLineVerticalIndent(line, PARAGRAPH_GAP);
        emphasizeLead(line);
      }
    }
    int offset = tablesStart;
    for (Table table : outcome.tables()) {
      int first = text.getLineAtOffset(offset);
      alignTable(table, first);
      int last = first + table.rows().size();
      offset = text.getOffsetAtLine(last) + text.getLine(last).length() + 1;
    }
  }

  void scrollToFigures(Outcome outcome) {
    text.setTopIndex(text.getLineCount() - outcome.figures().size());
  }

  private static String lead(Severity severity) {
    return severity == Severity.INFO ? "Advice: " : "Caution: ";
  }

  private void emphasizeLead(int line) {
    for (Severity severity : Severity.values()) {
      if (text.getLine(line).startsWith(lead(severity))) {
        int length = lead(severity).length();
        text.setStyleRange(
            new StyleRange(text.getOffsetAtLine(line), length, null, null, SWT.BOLD));
      }
    }
  }

  private void alignTable(Table table, int firstLine) {
    List<List<String>> lines = TableCells.of(table);
    int[] stops = new int[table.columns().size()];
    GC gc = new GC(text);
    try {
      for (int i = 0; i < stops.length; i++) {
        int column = i;
        int widest =
            lines.stream().mapToInt(line -> gc.stringExtent(line.get(column)).x).max().orElse(0);
        stops[i] = (i == 0 ? 0 : stops[i - 1]) + widest + COLUMN_GAP;
      }
    } finally {
      gc.dispose();
    }
    text.setLineTabStops(firstLine, lines.size(), stops);
    text.setLineVerticalIndent(firstLine, 2 * PARAGRAPH_GAP);
    StyleRange heading =
        new StyleRange(
            text.getOffsetAtLine(firstLine),
            text.getLine(firstLine).length(),
            null,
            null,
            SWT.BOLD);
    text.setStyleRange(heading);
  }

  private void alignFigures(Outcome outcome) {
    GC gc = new GC(text);
    try {
      int widest =
          outcome.figures().keySet().stream()
              .mapToInt(key -> gc.stringExtent(outcome.describe(key).title()).x)
              .max()
              .orElse(0);
      text.setTabStops(new int[] {widest + COLUMN_GAP});
    } finally {
      gc.dispose();
    }
  }
}
