package org.simaudit.ui.internal.review;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.simaudit.engine.PairRow;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.report.internal.PairCells;
import org.simaudit.ui.internal.widgets.Icon;
import org.simaudit.ui.internal.widgets.Widgets;

/** Rows of pairs. One that was left out has a sign, a slanted font and its reason. */
final class PairGrid {
  private final Table table;
  private final TableColumnLayout layout = new TableColumnLayout();
  private List<PairRow> rows = List.of();
  private boolean withRun;

  /** Adds the table to a grid, whose cell it fills. */
  PairGrid(Composite parent, FormToolkit toolkit) {
    Composite box = toolkit.createComposite(parent);
    box.setLayout(layout);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(box);
    table = toolkit.createTable(box, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
    table.setHeaderVisible(true);
    table.addListener(SWT.SetData, this::fill);
    Widgets.name(table, () -> "Pairs");
    column("At", 19, SWT.LEFT);
    column("System", 10, SWT.RIGHT);
    column("Model", 10, SWT.RIGHT);
    column("Left out", 32, SWT.LEFT);
    MenuManager menu = new MenuManager();
    menu.add(
        new Action("&Copy") {
          @Override
          public void run() {
            copy();
          }
        });
    table.setMenu(menu.createContextMenu(table));
    table.addDisposeListener(event -> menu.dispose());
    // In the editor the workbench takes the key, and passes it on this way.
    table.setData(ActionFactory.COPY.getId(), (Runnable) this::copy);
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
            copy();
          }
        });
  }

  /** Equal rows keep the selection and the scroll position. */
  void show(List<PairRow> others, boolean runs) {
    if (rows.equals(others) && withRun == runs) {
      return;
    }
    table.removeAll();
    rows = others;
    withRun = runs;
    table.setItemCount(rows.size());
  }

  /** The selected rows, or all if none is, with every digit and ready for a spreadsheet. */
  private void copy() {
    PairCells cells = new PairCells(withRun);
    int[] selected = table.getSelectionIndices();
    StringJoiner text = new StringJoiner(System.lineSeparator());
    text.add(String.join("\t", cells.titles()));
    (selected.length == 0 ? rows.stream() : Arrays.stream(selected).sorted().mapToObj(rows::get))
        .forEach(row -> text.add(String.join("\t", cells.of(row))));
    Clipboard clipboard = new Clipboard(table.getDisplay());
    try {
      clipboard.setContents(
          new Object[] {text.toString()}, new Transfer[] {TextTransfer.getInstance()});
    } finally {
      clipboard.dispose();
    }
  }

  /** In a narrow table the columns scroll, since a number that is cut off reads as another. */
  private void column(String title, int characters, int alignment) {
    TableColumn column = new TableColumn(table, alignment);
    column.setText(title);
    layout.setColumnData(
        column,
        new ColumnWeightData(
            characters, new PixelConverter(table).convertWidthInCharsToPixels(characters)));
  }

  private void fill(Event event) {
    // GTK also asks for rows that it is just removing.
    if (event.index < 0 || event.index >= rows.size()) {
      return;
    }
    PairRow row = rows.get(event.index);
    TableItem item = (TableItem) event.item;
    String at = row.run().isEmpty() ? row.at() : row.run() + ": " + row.at();
    item.setText(
        new String[] {
          oneLine(at), number(row.system()), number(row.model()), oneLine(row.leftOut())
        });
    if (!row.leftOut().isEmpty()) {
      item.setImage(3, Icon.SKIPPED.image(table));
      item.setFont(JFaceResources.getFontRegistry().getItalic(JFaceResources.DIALOG_FONT));
    }
  }

  private static String number(double value) {
    return Double.isNaN(value) ? "" : Numbers.withDigits(value, 6);
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\p{Cc}+", " ");
  }
}
