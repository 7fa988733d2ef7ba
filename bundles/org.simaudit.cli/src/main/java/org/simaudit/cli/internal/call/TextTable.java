package org.simaudit.cli.internal.call;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.simaudit.report.internal.Terminal;

/** Cells in aligned columns: words to the left, then numbers to the right. */
public final class TextTable {
  private final int wordColumns;
  private final int[] widths;
  private final List<List<String>> rows = new ArrayList<>();

  public TextTable(int wordColumns, String... headings) {
    this.wordColumns = wordColumns;
    this.widths = new int[headings.length];
    add(headings);
  }

  public void add(String... cells) {
    List<String> row = Stream.of(cells).map(Terminal::safe).toList();
    for (int i = 0; i < widths.length; i++) {
      widths[i] = Math.max(widths[i], row.get(i).length());
    }
    rows.add(row);
  }

  public String render(Terminal terminal) {
    StringBuilder text = new StringBuilder(terminal.paint(Terminal.Style.FAINT, line(rows.get(0))));
    rows.stream().skip(1).forEach(row -> text.append('\n').append(line(row)));
    return text.append('\n').toString();
  }

  private String line(List<String> row) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < widths.length; i++) {
      String padding = " ".repeat(widths[i] - row.get(i).length());
      line.append("  ").append(i < wordColumns ? row.get(i) + padding : padding + row.get(i));
    }
    return line.toString().stripTrailing();
  }
}
