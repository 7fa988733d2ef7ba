package org.simaudit.benchmarks.study;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The results of a section as Markdown. */
record Tables(Section section, List<Cell> cells, int trials) {
  /** A row of the tables of undecided and warned trials is left out if it stays below this. */
  private static final double NOTABLE = 0.05;

  private static final Set<String> ALWAYS_WARN = Set.of("decimation", "naive-regression");

  String markdown() {
    String sizes = section.sizes().stream().map(Size::label).collect(joining(" / "));
    return String.format(Locale.ROOT, "At %s; %,d trials.\n", sizes, trials)
        + verdict()
        + (section.id().equals(Sections.CHECKS) ? doubted() : errors());
  }

  private String doubted() {
    return table(
        "Undecided by a check",
        section.rows(),
        cell -> String.format(Locale.ROOT, "%.1f", 100 * cell.right().doubted()));
  }

  private String errors() {
    return table("False alarms", section.rows(), Tables::falseAlarms)
        + table("Power", section.rows(), cell -> percent(cell.wrong().rate()))
        + notable("Undecided", cell -> cell.right().share(cell.right().undecided()))
        + notable("Warned", cell -> cell.right().share(cell.right().warned()));
  }

  /** One line for each cell that is above a target. */
  List<String> excesses() {
    return Stream.concat(
            cells.stream().filter(Cell::aboveTarget).map(Tables::excess),
            cells.stream().filter(Cell::overDoubted).map(Tables::doubts))
        .toList();
  }

  private static String doubts(Cell cell) {
    return String.format(
        Locale.ROOT,
        "%s on %s: %.1f undecided by %s against %.0f, %s.",
        cell.row().label(),
        cell.setting(),
        100 * cell.right().doubted(),
        cell.right().doubts().keySet().stream().collect(joining("`, `", "`", "`")),
        100 * Cell.DOUBTED,
        cell.criesWolf() ? "**a miss**" : "within Monte Carlo error");
  }

  private String verdict() {
    return excesses().isEmpty()
        ? ""
        : "\nAbove the target:\n\n"
            + excesses().stream().map(line -> "- " + line + "\n").collect(joining());
  }

  private static String excess(Cell cell) {
    double rate = cell.right().rate();
    return String.format(
        Locale.ROOT,
        "%s on %s: %.1f ± %.1f against %.0f, %s.",
        cell.row().label(),
        cell.setting(),
        100 * rate,
        100 * cell.right().standardError(rate),
        100 * cell.row().target(),
        cell.misses() ? "**a miss**" : "within Monte Carlo error");
  }

  private String notable(String title, ToDoubleFunction<Cell> share) {
    List<Row> rows =
        section.rows().stream()
            .filter(row -> !ALWAYS_WARN.contains(row.technique()) || !title.equals("Warned"))
            .filter(row -> of(row).stream().anyMatch(cell -> share.applyAsDouble(cell) >= NOTABLE))
            .toList();
    return rows.isEmpty() ? "" : table(title, rows, cell -> percent(share.applyAsDouble(cell)));
  }

  private String table(String title, List<Row> rows, Function<Cell, String> text) {
    StringBuilder table = new StringBuilder("\n| " + title + " |");
    section.populations().forEach(population -> table.append(" " + population.name() + " |"));
    table.append("\n|" + "---|".repeat(section.populations().size() + 1) + "\n");
    // Rows with the same figures share a line.
    Map<String, List<String>> labels = new LinkedHashMap<>();
    for (Row row : rows) {
      labels.computeIfAbsent(figures(row, text), line -> new ArrayList<>()).add(row.label());
    }
    labels.forEach(
        (line, same) -> table.append("| " + String.join("; ", same) + " |" + line + "\n"));
    return table.toString();
  }

  private String figures(Row row, Function<Cell, String> text) {
    return section.populations().stream()
        .map(
            population ->
                of(row).stream()
                    .filter(cell -> cell.setting().population() == population)
                    .map(text)
                    .collect(joining("/", " ", " |")))
        .collect(joining());
  }

  private List<Cell> of(Row row) {
    return cells.stream().filter(cell -> cell.row() == row).toList();
  }

  private static String falseAlarms(Cell cell) {
    String mark = cell.misses() ? "**" : cell.hasTarget() ? "" : "_";
    return mark + percent(cell.right().rate()) + mark;
  }

  private static String percent(double share) {
    return Long.toString(Math.round(100 * share));
  }
}
