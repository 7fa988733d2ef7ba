package org.simaudit.data.internal.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringTokenizer;
import org.simaudit.data.RunSink;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.SeriesSink;
import org.simaudit.data.internal.text.Excerpt;
import org.simaudit.data.internal.text.NotFinite;
import org.simaudit.data.internal.text.Numbers;

/**
 * What one expression gave in one run: numbers, with or without a unit, truth values or lists. Only
 * the cells tell which, so the series are declared as they turn up.
 *
 * <p>A list may be a sample or a record of unlike things, and the modeler says which by the name:
 * {@code x[*]} has all items and {@code x[0]} the first.
 */
public final class ExpressionColumn {
  /** Longer lists are samples, whose positions would only flood the catalog. */
  private static final int NAMED_ITEMS = 32;

  private final RunSink run;
  private final SeriesInfo info;
  private final Syntax syntax;
  private final long line;

  /** All items, and then each position. */
  private final List<Target> items = new ArrayList<>();

  private Target plain;
  private long firstSingle;

  /** Takes the line that names the expression. */
  public ExpressionColumn(RunSink run, SeriesInfo info, Syntax syntax, long line) {
    this.run = run;
    this.info = info;
    this.syntax = syntax;
    this.line = line;
  }

  /** Adds a cell at a point of the axis; at NaN, it stands for the whole run. */
  public void add(SampledRows rows, Row row, int column, double axis) {
    if (isList(row, column)) {
      addList(rows, row.text(column), row.line(), axis);
      return;
    }
    if (plain == null) {
      plain = new Target("", row.text(column));
    }
    if (firstSingle == 0 && !rows.isMissing(row, column)) {
      firstSingle = row.line();
    }
    if (!plain.sink.wanted()) {
      return;
    }
    boolean hasUnit = !row.isEmpty(column) && row.chars()[row.end(column) - 1] == ']';
    double value = hasUnit ? Double.NaN : rows.number(row, column);
    if (!Double.isNaN(value) || rows.isMissing(row, column)) {
      plain.put(
          axis, Double.isNaN(value) ? NotFinite.parse(row.text(column)) : value, "", row.line());
    } else if (!Double.isNaN(Numbers.parse(row.text(column)))) {
      // Among decimal commas, a point may mark thousands.
      plain.sink.notANumber(row.line(), row.text(column));
    } else {
      plain.put(rows, axis, row.text(column), row.line());
    }
  }

  private boolean isList(Row row, int column) {
    return !row.isEmpty(column)
        && row.chars()[row.start(column)] == syntax.listBrackets().charAt(0)
        && row.chars()[row.end(column) - 1] == syntax.listBrackets().charAt(1);
  }

  private void addList(SampledRows rows, String list, long at, double axis) {
    StringTokenizer tokens = new StringTokenizer(list.substring(1, list.length() - 1), " ,");
    for (int i = 0; tokens.hasMoreTokens() && (i < NAMED_ITEMS || wantsAll()); i++) {
      String item = tokens.nextToken();
      if (items.isEmpty()) {
        items.add(new Target("[*]", item));
      }
      items.get(0).put(rows, Double.isNaN(axis) ? i + 1 : axis, item, at);
      if (i < NAMED_ITEMS) {
        if (items.size() == i + 1) {
          items.add(new Target("[" + i + "]", item));
        }
        items.get(i + 1).put(rows, axis, item, at);
      }
    }
    if (items.isEmpty()) {
      items.add(new Target("[*]", ""));
    }
  }

  private boolean wantsAll() {
    return items.get(0).sink.wanted();
  }

  /** Ends the run. Of a mix of lists and other values, each series would hold only a part. */
  public void finish() {
    if (items.isEmpty()) {
      plain = plain == null ? new Target("", "") : plain;
    } else if (firstSingle > 0) {
      String message =
          Excerpt.of(info.name())
              + " is a list elsewhere in this run, but not here. Make it a list throughout, or list this cell's text in the dataset's missing attribute.";
      plain.sink.problem(firstSingle, "mixed-list", message);
      items.forEach(item -> item.sink.problem(firstSingle, "mixed-list", message));
    }
  }

  /** Where the unit of a number such as {@code 4.5[min]} starts; the length if there is none. */
  private static int unitStart(String text) {
    int open = text.indexOf('[');
    return open > 0
            && text.endsWith("]")
            && !NotFinite.isAbsent(NotFinite.orNumber(text.substring(0, open)))
        ? open
        : text.length();
  }

  private static String unitOf(String text) {
    int start = unitStart(text);
    return start == text.length() ? "" : text.substring(start + 1, text.length() - 1);
  }

  private final class Target {
    private final SeriesSink sink;
    private String unit;

    Target(String suffix, String first) {
      String declared = unitOf(first).isEmpty() ? info.unit() : unitOf(first);
      sink = run.series(new SeriesInfo(info.name() + suffix, declared, info.axis(), false), line);
    }

    void put(SampledRows rows, double axis, String text, long at) {
      if (!sink.wanted()) {
        return;
      }
      double value = NotFinite.orNumber(text.substring(0, unitStart(text)));
      if (!NotFinite.isAbsent(value)) {
        put(axis, rows.isCode(value) ? Double.NaN : value, unitOf(text), at);
      } else if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
        put(axis, text.equalsIgnoreCase("true") ? 1 : 0, "", at);
      } else {
        Optional<String> failure = syntax.failure(info.name(), text);
        failure.ifPresentOrElse(
            message -> sink.problem(at, "failed-expression", message),
            () -> sink.notANumber(at, text));
      }
    }

    void put(double axis, double value, String itsUnit, long at) {
      if (unit == null && Double.isFinite(value)) {
        unit = itsUnit;
      }
      if (Double.isFinite(value) && !unit.equals(itsUnit)) {
        sink.problem(
            at,
            "mixed-units",
            Excerpt.of(info.name()) + " changes its unit here. Record it in one unit throughout.");
      } else if (Double.isNaN(axis)) {
        sink.scalar(value);
      } else {
        sink.add(axis, value);
      }
    }
  }
}
