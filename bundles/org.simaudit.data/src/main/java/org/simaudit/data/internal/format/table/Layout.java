package org.simaudit.data.internal.format.table;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.simaudit.data.Axis;
import org.simaudit.data.DataFile;
import org.simaudit.data.FormatException;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.text.DateSpellings;
import org.simaudit.data.internal.text.Excerpt;
import org.simaudit.data.internal.text.Stamps;
import org.simaudit.data.internal.text.Zones;
import org.simaudit.data.internal.unit.Units;

/** The part that each column of a table plays: the axis, the run, or a series. */
final class Layout {
  static final int NONE = -1;

  /** A capital T is left out, because it is as often a temperature. */
  private static final Pattern TIME_NAME =
      Pattern.compile(
          "(?:t|(?i:(?:sim(?:ulation)?[ _]?)?time|time[ _]?(?:stamp|step)|date(?:[ _]?time)?|ticks?|step))"
              + "(?:[ _/]+(\\p{L}+)|[ _]*[(\\[]([^)\\]]*)[)\\]])?");

  private static final Pattern DATE_SHAPE =
      Pattern.compile("\\d{1,4}([-/. ])\\w{1,9}\\1\\d{1,4}\\b|\\p{L}{3,9} \\d{1,2},? \\d{4}");

  /** The last word of a column's name, where camel case counts as words. */
  private static final Pattern IDENTIFIER =
      Pattern.compile(
          "(?:.*[\\W_])?(?i:id|key|name)|.*\\p{Ll}(?:I[dD]|Key|Name|No|Nr)|.+[\\W_](?i:no|nr)\\.?"
              + "|(?i:(?:link|edge|node|segment|section|route|zone|site|station|location|gauge|well|detector|sensor"
              + "|request|job|order|customer|patient|vehicle|trip|item|case)(?:id|[ _]?(?:number|code))?)");

  private final Header header;
  private final List<Row> data;
  private final Cells cells;
  private final int runColumn;
  private final int axisColumn;
  private final int clockColumn;
  private final int untilColumn;
  private final Optional<ZoneId> zone;
  private final boolean endsIntervals;
  private final boolean[] dated;
  private final Optional<LongColumns> longColumns;
  private final Axis axis;
  private final List<SeriesInfo> series;

  Layout(Header header, List<Row> data, Cells cells, DataFile file) throws FormatException {
    this.header = header;
    this.data = data;
    this.cells = cells;
    Optional<String> run = file.option("run");
    runColumn = run.isPresent() ? find("run", run.get().strip()) : NONE;
    longColumns = LongColumns.of(file, this::find);
    dated = new boolean[width()];
    columns().forEach(c -> dated[c] = (holdsDates(c) || holdsForeignDates(c)) && !holdsNumbers(c));
    zone = file.option("zone").flatMap(text -> Zones.of(Map.of("zone", text)));
    endsIntervals = file.option("stamps").filter(mark -> mark.strip().equals("end")).isPresent();
    Optional<String> until = file.option("until");
    untilColumn = until.isPresent() ? find("until", until.get().strip()) : NONE;
    Optional<String> time = file.option("time");
    axisColumn = time.isPresent() ? namedAxis(time.get().strip()) : detectAxis();
    if (axisColumn != NONE && file.option("dateFormat").isPresent()) {
      // A pattern such as yyyyMMdd gives dates that are numbers too.
      dated[axisColumn] = holdsDates(axisColumn) || !holdsNumbers(axisColumn);
    }
    if (axisColumn != NONE && untilColumn != NONE && file.option("dateFormat").isPresent()) {
      dated[untilColumn] = dated[axisColumn];
    }
    clockColumn = axisColumn == NONE ? NONE : clockFor(axisColumn);
    axis = axisColumn == NONE ? Axis.ROWS : describeAxis();
    series = columns().mapToObj(c -> new SeriesInfo(name(c), unit(c), axis, false)).toList();
  }

  private int namedAxis(String name) throws FormatException {
    return name.equals("none") && !header.names().contains(name) ? NONE : find("time", name);
  }

  private int find(String option, String name) throws FormatException {
    int column = header.indexOf(name);
    if (column < 0) {
      String names =
          header.names().stream().limit(12).map(Excerpt::of).collect(Collectors.joining(", "));
      throw new FormatException(
          header.line(),
          "no-such-column",
          "There is no column "
              + Excerpt.of(name)
              + ". Set the dataset's "
              + option
              + " attribute to one of "
              + names
              + (width() > 12 ? " and so on." : "."));
    }
    return column;
  }

  private int detectAxis() {
    IntStream named =
        columns()
            .filter(c -> isTimeName(name(c)) && (dated[c] || holdsNumbers(c) || data.isEmpty()));
    IntStream withClock = columns().filter(c -> clockFor(c) != NONE);
    return IntStream.concat(withClock, IntStream.concat(named, columns().filter(c -> dated[c])))
        .filter(c -> c != runColumn && c != untilColumn)
        .findFirst()
        .orElse(NONE);
  }

  /** The column with the times of day that belong to a column of bare dates. */
  private int clockFor(int date) {
    if (!dated[date] || data.stream().anyMatch(row -> row.text(date).contains(":"))) {
      return NONE;
    }
    return IntStream.of(date + 1, date - 1)
        .filter(c -> c >= 0 && c < width() && cells.holdsTimesOfDay(c))
        .findFirst()
        .orElse(NONE);
  }

  private String unit(int column) {
    return cells.holdsTimes(column) ? "s" : header.units().get(column);
  }

  /** A suffix must be a unit of time: {@code time_s} is an axis, {@code time_waiting} is not. */
  static boolean isTimeName(String name) {
    Matcher matcher = TIME_NAME.matcher(name);
    return matcher.matches()
        && (suffix(matcher).isEmpty()
            || suffix(matcher).contains(":")
            || Units.seconds(suffix(matcher)).isPresent());
  }

  private static String suffix(Matcher matcher) {
    return matcher.group(1) != null
        ? matcher.group(1)
        : matcher.group(2) != null ? matcher.group(2) : "";
  }

  private Axis describeAxis() {
    String name = name(axisColumn);
    if (dated[axisColumn]) {
      return new Axis(Axis.Kind.DATE, name, "");
    }
    String declared = unit(axisColumn);
    String lastWord = name.replaceFirst("^.*[ _/(\\[](\\p{L}+)[)\\]]?$", "$1");
    boolean inName = declared.isEmpty() && Units.seconds(lastWord).isPresent() && name.length() > 1;
    return new Axis(Axis.Kind.NUMBER, name, inName ? lastWord : declared);
  }

  private boolean holdsNumbers(int column) {
    return data.stream().anyMatch(row -> cells.isNumber(row, column));
  }

  private boolean holdsDates(int column) {
    return data.stream()
        .filter(row -> !cells.isMissing(row, column))
        .limit(5)
        .anyMatch(row -> cells.isDate(row, column));
  }

  /** Dates in an unknown order must ask for their format, not leave the rows as the axis. */
  private boolean holdsForeignDates(int column) {
    return isTimeName(name(column))
        && data.stream().anyMatch(row -> DATE_SHAPE.matcher(row.text(column)).lookingAt());
  }

  /** The cell as its column's kind of value; NaN if it is missing or unreadable. */
  double value(Row row, int column) {
    if (column == axisColumn && clockColumn != NONE) {
      return cells.date(row, column) + cells.timeOfDay(row, clockColumn);
    }
    return dated[column] ? cells.date(row, column) : cells.number(row, column);
  }

  /** Why a cell that looks like a value was not read, as the rest of a sentence about it. */
  Optional<String> doubt(Row row, int column) {
    if (column == axisColumn && clockColumn != NONE && !Double.isNaN(cells.date(row, column))) {
      return Optional.of(
          "has no time of day in " + Excerpt.of(name(clockColumn)) + ". Correct that cell.");
    }
    return cells.doubt(row, column, dated[column]);
  }

  /** The decimal mark, if a bare number in the column is certain to be read as just that. */
  Optional<Character> plainMark(int column) {
    boolean date = dated[column] || (column == axisColumn && clockColumn != NONE);
    return date ? Optional.empty() : cells.plainMark(column);
  }

  boolean isMissing(Row row, int column) {
    return cells.isMissing(row, column);
  }

  boolean isDated(int column) {
    return dated[column];
  }

  IntStream columns() {
    return IntStream.range(0, width());
  }

  int width() {
    return header.names().size();
  }

  long line() {
    return header.line();
  }

  String name(int column) {
    return header.names().get(column);
  }

  SeriesInfo series(int column) {
    return series.get(column);
  }

  Stamps stamps(int column) {
    if (dated[column]) {
      // Only the axis is joined with its time of day, so other such dates are not its like.
      boolean whole = column == axisColumn || clockFor(column) == NONE;
      return whole ? Stamps.DATES : Stamps.NONE;
    }
    return cells.holdsTimes(column) ? Stamps.CLOCK_TIMES : Stamps.NONE;
  }

  /** The other columns of a long table are no series, so nobody can ask for their text. */
  TableSink.Facts facts() {
    return new TableSink.Facts(
        columns()
            .filter(c -> longColumns.isEmpty() && mayNameRows(c))
            .mapToObj(this::name)
            .toList(),
        data.stream()
            .filter(row -> axis.kind() == Axis.Kind.DATE && cells.statesZone(row, axisColumn))
            .findFirst()
            .map(row -> DateSpellings.zoneIn(row.text(axisColumn))));
  }

  private boolean mayNameRows(int column) {
    if (column == axisColumn || column == clockColumn || column == runColumn || dated[column]) {
      return false;
    }
    return IDENTIFIER.matcher(name(column)).matches()
        || data.stream().anyMatch(row -> cells.isWord(row, column));
  }

  Optional<LongColumns> longColumns() {
    return longColumns;
  }

  Optional<ZoneId> zone() {
    return zone;
  }

  boolean endsIntervals() {
    return endsIntervals;
  }

  /** Whether a date leaves its zone open. Most do so at a glance. */
  boolean isLocal(Row row, int column) {
    String text = row.text(column);
    boolean plain =
        Character.isDigit(text.charAt(text.length() - 1))
            && text.indexOf('+') < 0
            && text.lastIndexOf('-') < 10;
    return plain || !cells.statesZone(row, column);
  }

  boolean isWholeDay(Row row) {
    return clockColumn == NONE
        && row.text(axisColumn).length() <= "yyyy-mm-dd".length()
        && value(row, axisColumn) % 86_400 == 0;
  }

  int untilColumn() {
    return untilColumn;
  }

  int runColumn() {
    return runColumn;
  }

  int axisColumn() {
    return axisColumn;
  }
}
