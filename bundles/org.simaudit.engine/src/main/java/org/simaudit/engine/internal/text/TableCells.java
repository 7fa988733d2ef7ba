package org.simaudit.engine.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Table;

/** A table as people read it. */
public final class TableCells {
  private TableCells() {}

  /** The title with the headings, then each row's name with its rounded numbers. */
  public static List<List<String>> of(Table table) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(line(table.title(), table.columns().stream()));
    for (Table.Row row : table.rows()) {
      lines.add(
          line(row.name(), row.values().stream().map(v -> v.isNaN() ? "" : Numbers.brief(v))));
    }
    return lines;
  }

  private static List<String> line(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest).toList();
  }

  /** Each of an outcome's figures as its label and its rounded value. */
  public static List<List<String>> ofFigures(Outcome outcome) {
    return outcome.figures().entrySet().stream()
        .map(
            figure ->
                List.of(
                    outcome.describe(figure.getKey()).title(),
                    Numbers.withDigits(figure.getValue(), 4)))
        .toList();
  }
}
