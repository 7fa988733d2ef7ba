package org.simaudit.data.internal.format.table;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.simaudit.data.internal.text.ClockTimes;
import org.simaudit.data.internal.text.Numbers;
import org.simaudit.data.internal.text.Numerals;

/** Reads the quantities of one column. What its first rows leave open, a later cell may settle. */
final class NumberColumn {
  /**
   * What holds for the whole table.
   *
   * @param mark for a column that shows none itself
   * @param stated whether the dataset sets the mark
   * @param pointsMayGroup whether 1.234 is in doubt, as it is between semicolons
   */
  record Defaults(
      Optional<DecimalMark> mark, boolean stated, boolean pointsMayGroup, ClockTimes.Pair pair) {}

  private static final Pattern TIME_OF_DAY =
      Pattern.compile(
          "(?i)(?:(?:clock|local)?[ _]?time(?:[ _]?(?:stamp|of[ _]?day))?|clock|hour|(?:uhr)?zeit|heure|hora"
              + "|(?:arriv|depart|start|begin|end|finish)[a-z]{0,3}(?:[ _]?(?:time|at))?)(?: ?[(\\[].*)?");

  private final int column;
  private final Defaults defaults;
  private final ClockTimes.Pair pair;
  private final boolean timeOfDay;
  private final double percent;
  private final char[] scratch = new char[32];
  private Notation notation;
  private Optional<DecimalMark> mark;

  NumberColumn(List<Row> sample, int column, Defaults defaults) {
    this.column = column;
    this.defaults = defaults;
    List<String> cells =
        sample.stream().map(row -> row.text(column)).filter(text -> !text.isEmpty()).toList();
    Map<Notation, Integer> counts = new EnumMap<>(Notation.class);
    List<Notation> notations = cells.stream().map(Notation::of).toList();
    notations.forEach(one -> counts.merge(one, 1, Integer::sum));
    notation =
        counts.keySet().stream()
            .filter(one -> one != Notation.NONE)
            .max(Comparator.comparing(counts::get))
            .orElse(Notation.NONE);
    List<String> headings = cells.subList(0, Math.max(0, notations.indexOf(notation)));
    if (notation == Notation.TRUTH
        && cells.stream().skip(headings.size()).anyMatch(NumberColumn::isOtherWord)) {
      notation = Notation.PLAIN;
    }
    mark =
        defaults.stated() ? defaults.mark() : DecimalMark.mostOf(cells.stream()).or(defaults::mark);
    percent = headings.stream().anyMatch(text -> text.contains("%")) ? 1 : 100;
    timeOfDay = headings.stream().anyMatch(text -> TIME_OF_DAY.matcher(text).matches());
    pair = notation == Notation.CLOCK ? pair(headings, cells, defaults.pair()) : defaults.pair();
  }

  /** A 'no' among other words is one of them. */
  private static boolean isOtherWord(String text) {
    return Notation.of(text) == Notation.NONE && !Cells.spellsMissing(text);
  }

  private ClockTimes.Pair pair(List<String> headings, List<String> cells, ClockTimes.Pair stated) {
    ClockTimes.Pair named = ClockTimes.pairIn(String.join(" ", headings));
    if (named != ClockTimes.Pair.UNKNOWN || stated != ClockTimes.Pair.UNKNOWN) {
      return named == ClockTimes.Pair.UNKNOWN ? stated : named;
    }
    boolean ofDay =
        timeOfDay
            && cells.stream()
                .noneMatch(text -> ClockTimes.parse(text, ClockTimes.Pair.HOURS_MINUTES) > 86_400);
    return ofDay ? ClockTimes.Pair.HOURS_MINUTES : ClockTimes.Pair.UNKNOWN;
  }

  boolean isNamedAsTimeOfDay() {
    return timeOfDay;
  }

  Notation notation() {
    return notation;
  }

  /** For a column of plain numbers, its decimal mark, or a digit while it has shown none. */
  Optional<Character> plainMark() {
    return notation == Notation.PLAIN
        ? Optional.of(mark.map(DecimalMark::mark).orElse('0'))
        : Optional.empty();
  }

  /** The cell, which is not empty, as a number; NaN if it is none, or could be more than one. */
  double read(Row row) {
    double value =
        notation == Notation.PLAIN
            ? quickly(row.chars(), row.start(column), row.end(column))
            : Double.NaN;
    return Double.isNaN(value) ? read(row.text(column)) : value;
  }

  /** Reads figures with the column's own decimal mark, and allocates nothing. */
  private double quickly(char[] chars, int start, int end) {
    char own = mark.isPresent() ? mark.get().mark() : '0';
    for (int i = start; i < end; i++) {
      char c = chars[i];
      if ((c < '0' || c > '9') && c != own && c != '-' && c != '+' && c != 'e' && c != 'E') {
        return Double.NaN;
      }
    }
    if (own != ',') {
      return Numbers.parse(chars, start, end);
    }
    if (end - start > scratch.length) {
      return Double.NaN;
    }
    for (int i = start; i < end; i++) {
      scratch[i - start] = chars[i] == ',' ? '.' : chars[i];
    }
    return Numbers.parse(scratch, 0, end - start);
  }

  double read(String text) {
    if (notation == Notation.NONE) {
      Notation first = Notation.of(text);
      boolean word = first == Notation.TRUTH && text.length() < "true".length();
      notation = word ? Notation.NONE : first;
    }
    return switch (notation) {
      case PLAIN ->
          text.endsWith("%") && percent == 1
              ? numeral(Numerals.withoutPercent(text))
              : numeral(text);
      case PERCENT ->
          text.endsWith("%") || percent == 1
              ? numeral(Numerals.withoutPercent(text)) / percent
              : zero(text);
      case CLOCK -> text.equals("0") ? 0 : ClockTimes.parse(text, pair);
      case TRUTH ->
          text.equals("0") || text.equals("1") ? Numbers.parse(text) : Notation.truth(text);
      case NONE -> Double.NaN;
    };
  }

  private static double zero(String text) {
    return Numbers.parse(text) == 0 ? 0 : Double.NaN;
  }

  private double numeral(String text) {
    if (mark.isEmpty()) {
      mark = DecimalMark.shownBy(text);
    }
    if (mark.isEmpty()
        && text.indexOf('.') >= 0
        && !defaults.pointsMayGroup()
        && Numerals.isOne(text)) {
      mark = Optional.of(new DecimalMark('.', false));
    }
    return isOpen(text)
        ? Double.NaN
        : Numerals.parse(text, mark.map(DecimalMark::mark).orElse('.'));
  }

  private boolean isOpen(String text) {
    return mark.isPresent() ? mark.get().leavesOpen(text) : Numerals.readsEitherWay(text);
  }

  /** Why a cell that looks like a quantity was not read, as the rest of a sentence about it. */
  Optional<String> doubt(String text) {
    if (text.startsWith("=")) {
      return Optional.of(
          "is a formula with no stored result. Open the file in a spreadsheet program, recalculate it and save it.");
    }
    Notation own = Notation.of(text);
    if (own == Notation.NONE || own == Notation.TRUTH) {
      return Optional.empty();
    }
    if (own != notation) {
      return Optional.of(
          "stands among "
              + notation.plural()
              + ", so its scale is unclear. Write the whole column in one way.");
    }
    if (own == Notation.CLOCK) {
      return Optional.of(
          "may be hours and minutes, or minutes and seconds. Set the dataset's dateFormat attribute to HH:mm or mm:ss.");
    }
    return Optional.of(
        isOpen(text)
            ? "may have a decimal mark or a thousands separator. Set the dataset's decimal attribute to the file's decimal mark, '.' or ','."
            : "is not a number with the decimal mark '"
                + mark.map(DecimalMark::mark).orElse('.')
                + "'. Correct the cell, or set the dataset's decimal attribute.");
  }
}
