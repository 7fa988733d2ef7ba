package org.simaudit.data.internal.format.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.simaudit.data.DataFile;
import org.simaudit.data.internal.text.ClockTimes;
import org.simaudit.data.internal.text.DateSpellings;
import org.simaudit.data.internal.text.Dates;
import org.simaudit.data.internal.text.NotFinite;
import org.simaudit.data.internal.text.Numbers;
import org.simaudit.data.internal.text.Numerals;

/** Reads the cells of one table as numbers, dates or missing values. */
final class Cells {
  private static final Set<String> MISSING =
      Set.of(
          ("|na|n/a|n.a.|#n/a|#na|<na>|null|(null)|\\n|none|nil|missing|nat|-|--|---|\u2013|\u2014|?|.")
              .split("\\|"));

  private final DataFile file;
  private final List<Row> sample;
  private final NumberColumn.Defaults defaults;
  private final Optional<Dates> pattern;
  private final Set<String> missing;
  private final double[] missingNumbers;

  /** Whether some missing value is known only by its spelling. */
  private final boolean listsText;

  /** The share of its limit that a cell such as {@code <0.5} counts as; NaN if it is no number. */
  private final double below;

  private NumberColumn[] numbers = new NumberColumn[0];
  private DateColumn[] dates = new DateColumn[0];

  Cells(DataFile file, List<Row> sample) {
    this.file = file;
    this.sample = List.copyOf(sample);
    Optional<String> format = file.option("dateFormat");
    pattern = format.filter(text -> !ClockTimes.isPattern(text)).map(Dates::of);
    Optional<DecimalMark> stated =
        file.option("decimal").map(mark -> new DecimalMark(Dialect.decimal(mark), true));
    List<Character> marks = shownMarks();
    boolean typed = file instanceof TypedFile;
    defaults =
        new NumberColumn.Defaults(
            typed ? stated : stated.or(() -> shared(marks)),
            stated.isPresent(),
            marks.contains(',') || (!typed && hasSemicolons()),
            format
                .filter(ClockTimes::isPattern)
                .map(ClockTimes::pairIn)
                .orElse(ClockTimes.Pair.UNKNOWN));
    below =
        switch (file.option("below").orElse("")) {
          case "zero" -> 0;
          case "half" -> 0.5;
          case "limit" -> 1;
          default -> Double.NaN;
        };
    missing =
        Arrays.stream(file.option("missing").orElse("").split(";"))
            .map(text -> text.strip().toLowerCase(Locale.ROOT))
            .filter(text -> !text.isEmpty())
            .collect(Collectors.toSet());
    missingNumbers = missing.stream().mapToDouble(this::code).filter(Double::isFinite).toArray();
    listsText =
        missing.size() > missingNumbers.length
            || missing.stream().anyMatch(Numerals::readsEitherWay);
  }

  /** The number that a missing value stands for. Among decimal points, 9,999 has no decimals. */
  private double code(String text) {
    boolean points = defaults.mark().filter(mark -> mark.mark() == '.').isPresent();
    return points && Numerals.readsEitherWay(text)
        ? Numerals.parse(text, '.')
        : Numbers.parse(text.replace(',', '.'));
  }

  private List<Character> shownMarks() {
    return sample.stream()
        .flatMap(row -> row.columns().mapToObj(row::text))
        .flatMap(text -> DecimalMark.shownBy(text).stream())
        .map(DecimalMark::mark)
        .distinct()
        .toList();
  }

  private static Optional<DecimalMark> shared(List<Character> marks) {
    return marks.size() == 1 ? Optional.of(new DecimalMark(marks.get(0), true)) : Optional.empty();
  }

  /** Semicolons between cells come from the countries that write a thousand as 1.000. */
  private boolean hasSemicolons() {
    return file.headText().lines().limit(20).filter(line -> line.indexOf(';') >= 0).count() > 1
        && sample.stream()
            .noneMatch(row -> row.columns().anyMatch(c -> row.text(c).indexOf(';') >= 0));
  }

  static boolean spellsMissing(String text) {
    return MISSING.contains(text.toLowerCase(Locale.ROOT)) || NotFinite.is(NotFinite.parse(text));
  }

  String decimalMark() {
    return String.valueOf(defaults.mark().map(DecimalMark::mark).orElse('.'));
  }

  /** The cell as a number, a time being its seconds; not finite if it is missing or unreadable. */
  double number(Row row, int column) {
    if (row.isEmpty(column)) {
      return Double.NaN;
    }
    double value = numbers(column).read(row);
    boolean listed = listsText && isListed(row, column);
    if (listed || isCode(value)) {
      return Double.NaN;
    }
    return Double.isNaN(value) ? unusual(row.text(column), column) : value;
  }

  private double unusual(String text, int column) {
    String limit = limitIn(text);
    double value = limit.equals(text) ? Double.NaN : numbers(column).read(limit);
    return value >= 0 ? below * value : NotFinite.parse(text);
  }

  /** The cell without its sign of less, if the dataset says what such a cell counts as. */
  private String limitIn(String text) {
    return Double.isNaN(below) || !text.startsWith("<") ? text : text.substring(1).strip();
  }

  Optional<Character> plainMark(int column) {
    return numbers(column).plainMark();
  }

  boolean isCode(double value) {
    for (double code : missingNumbers) {
      if (value == code) {
        return true;
      }
    }
    return false;
  }

  boolean isListed(Row row, int column) {
    return !missing.isEmpty() && missing.contains(row.text(column).toLowerCase(Locale.ROOT));
  }

  /** The cell in seconds since 1970; NaN if it is missing or unreadable. */
  double date(Row row, int column) {
    if (isListed(row, column)) {
      return Double.NaN;
    }
    String text = row.text(column);
    if (pattern.isEmpty()) {
      return dates(column).read(text);
    }
    // One pattern covers a dataset, in which other files and a workbook's own dates may be ISO.
    double value = pattern.get().parse(text);
    boolean yearFirst = file.option("dateFormat").orElseThrow().matches("[yu].*");
    return Double.isNaN(value) && (!yearFirst || file instanceof TypedFile)
        ? Dates.ISO.parse(text)
        : value;
  }

  /** The cell in seconds since midnight, to go with a date in another column; NaN if it is none. */
  double timeOfDay(Row row, int column) {
    double seconds = ClockTimes.parse(row.text(column), ClockTimes.Pair.HOURS_MINUTES);
    return seconds >= 0 && seconds <= 86_400 ? seconds : Double.NaN;
  }

  /** Why a cell that looks like a value was not read, as the rest of a sentence about it. */
  Optional<String> doubt(Row row, int column, boolean dated) {
    String text = row.text(column);
    if (dated
        && pattern.isEmpty()
        && DateSpellings.isOne(text)
        && dates(column).isAmbiguous(text)) {
      return Optional.of(
          "can be read as more than one date, and no other row settles it. Set the dataset's dateFormat attribute to a pattern such as dd/MM/yyyy or MM/dd/yyyy HH:mm.");
    }
    return dated ? Optional.empty() : numbers(column).doubt(limitIn(text));
  }

  boolean isMissing(Row row, int column) {
    return row.isEmpty(column)
        || spellsMissing(row.text(column))
        || isListed(row, column)
        || (missingNumbers.length > 0 && isCode(numbers(column).read(row)));
  }

  /** Whether the cell looks like a quantity, if perhaps an ambiguous one. 'No' is often a name. */
  boolean isNumber(Row row, int column) {
    String text = row.text(column);
    Notation notation = Notation.of(limitIn(text));
    return notation != Notation.NONE
        && (notation != Notation.TRUTH || text.length() >= "true".length());
  }

  /** Whether the cell looks like a date, if perhaps an ambiguous one. */
  boolean isDate(Row row, int column) {
    return DateSpellings.isOne(row.text(column))
        || (pattern.isPresent() && !Double.isNaN(date(row, column)));
  }

  boolean statesZone(Row row, int column) {
    String text = row.text(column);
    return pattern
        .filter(own -> !Double.isNaN(own.parse(text)))
        .map(own -> own.statesZone(text))
        .orElseGet(() -> DateSpellings.statesZone(text));
  }

  boolean isWord(Row row, int column) {
    return Notation.of(limitIn(row.text(column))) == Notation.NONE
        && !isMissing(row, column)
        && !isDate(row, column);
  }

  boolean isValue(Row row, int column) {
    return isNumber(row, column) || isDate(row, column);
  }

  /** Whether the column holds times of day or durations, whose unit is then the second. */
  boolean holdsTimes(int column) {
    return sample.stream().anyMatch(row -> ClockTimes.isOne(row.text(column)))
        && numbers(column).notation() == Notation.CLOCK;
  }

  /** Whether the column holds times, and its name tells that they are no durations. */
  boolean holdsTimesOfDay(int column) {
    return holdsTimes(column) && numbers(column).isNamedAsTimeOfDay();
  }

  private NumberColumn numbers(int column) {
    if (column >= numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * column + 1);
    }
    if (numbers[column] == null) {
      numbers[column] = new NumberColumn(sample, column, defaults);
    }
    return numbers[column];
  }

  private DateColumn dates(int column) {
    if (column >= dates.length) {
      dates = Arrays.copyOf(dates, 2 * column + 1);
    }
    if (dates[column] == null) {
      dates[column] = new DateColumn(file, sample, column);
    }
    return dates[column];
  }
}
