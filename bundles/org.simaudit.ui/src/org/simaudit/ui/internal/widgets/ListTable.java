package org.simaudit.ui.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** A table of a list. It makes only the rows in sight, so that the list may be long. */
public final class ListTable<T> {
  private final Table table;
  private final TableColumnLayout layout = new TableColumnLayout();
  private final List<Function<T, String>> columns = new ArrayList<>();
  private Function<T, Optional<Image>> images = row -> Optional.empty();
  private List<T> rows = List.of();

  /** Adds the table to a grid, whose cell it fills. */
  public ListTable(FormToolkit toolkit, Composite parent, String name) {
    Composite box = toolkit.createComposite(parent);
    box.setLayout(layout);
    table = toolkit.createTable(box, SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
    table.setHeaderVisible(true);
    table.addListener(
        SWT.SetData,
        event -> {
          // GTK also asks for rows that it is just removing.
          if (event.index >= 0 && event.index < rows.size()) {
            fill((TableItem) event.item, rows.get(event.index));
          }
        });
    Widgets.name(table, () -> name);
    PixelConverter pixels = new PixelConverter(parent);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(1, pixels.convertHeightInCharsToPixels(4))
        .applyTo(box);
  }

  /** Adds a column that gets this share of the width. */
  public ListTable<T> column(String title, int share, int alignment, Function<T, String> text) {
    TableColumn column = new TableColumn(table, alignment);
    column.setText(title);
    // A number that is cut short reads as another.
    int characters = Math.max(title.length() + 3, alignment == SWT.RIGHT ? 10 : 0);
    layout.setColumnData(
        column,
        new ColumnWeightData(
            share, new PixelConverter(table).convertWidthInCharsToPixels(characters)));
    columns.add(text);
    return this;
  }

  public void icons(Function<T, Optional<Image>> icons) {
    images = icons;
  }

  public Table control() {
    return table;
  }

  /** Shows other rows. The selection stays on the row with the same key, or goes to the first. */
  public void show(List<T> others, Function<T, Object> key) {
    Optional<Object> before = selected().map(key);
    int index = table.getSelectionIndex();
    // The table may ask for any of its rows while their number changes.
    if (others.size() < rows.size()) {
      table.setItemCount(others.size());
    }
    rows = List.copyOf(others);
    table.setItemCount(rows.size());
    table.clearAll();
    int found = before.map(rows.stream().map(key).toList()::indexOf).orElse(0);
    if (!rows.isEmpty() && (found != index || table.getSelectionIndex() != found)) {
      table.setSelection(Math.max(found, 0));
    }
    table.redraw();
  }

  /** Selects the first such row, if there is one, without telling the listeners. */
  public void select(Predicate<T> wanted) {
    IntStream.range(0, rows.size())
        .filter(i -> wanted.test(rows.get(i)))
        .findFirst()
        .ifPresent(table::setSelection);
  }

  public Optional<T> selected() {
    int index = table.getSelectionIndex();
    return index < 0 || index >= rows.size() ? Optional.empty() : Optional.of(rows.get(index));
  }

  /** Says what a double-click or Enter does to a row. */
  public void onOpen(Consumer<T> action) {
    table.addListener(SWT.DefaultSelection, event -> selected().ifPresent(action));
  }

  private void fill(TableItem item, T row) {
    item.setText(
        columns.stream()
            .map(column -> column.apply(row).replaceAll("\\R", " "))
            .toArray(String[]::new));
    images.apply(row).ifPresent(item::setImage);
  }
}
