package org.simaudit.data.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.simaudit.data.Axis;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.SeriesSink;
import org.simaudit.data.internal.files.Source;
import org.simaudit.data.internal.format.table.ColumnSink;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.text.Excerpt;
import org.simaudit.data.internal.text.NotFinite;
import org.simaudit.data.internal.text.Stamps;
import org.simaudit.data.internal.text.TableRow;
import org.simaudit.data.internal.transform.Chain;
import org.simaudit.data.internal.transform.Input;
import org.simaudit.data.internal.transform.MissingValues;
import org.simaudit.data.internal.transform.Operand;
import org.simaudit.data.internal.transform.PointBuffer;
import org.simaudit.data.internal.transform.Reduction;
import org.simaudit.data.internal.transform.RunEnd;
import org.simaudit.data.internal.transform.Start;

/** The sink of one series of one run, which feeds a chain for each selection. */
final class SeriesCollector implements SeriesSink, ColumnSink, Input {

  /** A number in a spelling that was not understood, which must not pass for a word. */
  private static final Pattern NEARLY_A_NUMBER =
      Pattern.compile("[-+−]?[.,]?\\d[\\d.,' ]*+([eEdD][-+]?\\d+|%)?");

  private static final Pattern BELOW_LIMIT = Pattern.compile("< *[.,]?\\d[-+\\d.,eE]*+%?");

  private final Source source;
  private final long line;
  private final SeriesInfo info;
  private final String valueUnit;
  private final Start start;
  private final MissingValues listed;
  private final List<Chain> chains = new ArrayList<>();
  private final List<Chain> viewers = new ArrayList<>();
  private Optional<Operand> operand = Optional.empty();
  private Stamps stamps = Stamps.NONE;
  private final List<DataProblem> problems = new ArrayList<>();
  private final boolean startsIntervals;
  private Optional<StatedIntervals> stated = Optional.empty();
  private Optional<PointBuffer> intervals = Optional.empty();
  private FileData.Form form;
  private int usersInTable;
  private long belowLimit;
  private boolean wanted;
  private boolean numbers;
  private boolean words;
  private boolean scalar;
  private Optional<Summary> summary = Optional.empty();

  SeriesCollector(
      Source source,
      long line,
      SeriesInfo info,
      FileData.Form form,
      MissingValues listed,
      boolean startsIntervals) {
    this.startsIntervals = startsIntervals || source.options().containsKey("until");
    this.listed = listed;
    this.source = source;
    this.line = line;
    this.start = Start.of(source.options(), info);
    this.info = start.series();
    this.valueUnit =
        info.unit().isEmpty() && info.name().equals(info.axis().name())
            ? info.axis().unit()
            : info.unit();
    this.form = form;
  }

  void feed(Chain chain) {
    chains.add(chain);
    wanted |= chain.selection().needsNumbers();
  }

  /** Takes how many users it may get, in a table of columns and elsewhere. */
  void feed(Operand taker, int inTable, int elsewhere) {
    operand = Optional.of(taker);
    usersInTable = inTable;
    wanted = true;
    taker.declare(this, elsewhere);
  }

  @Override
  public SeriesInfo info() {
    return info;
  }

  @Override
  public String valueUnit() {
    return valueUnit;
  }

  @Override
  public Optional<Summary> figures() {
    return summary;
  }

  @Override
  public Stamps stamps() {
    return stamps;
  }

  @Override
  public boolean isScalar() {
    return scalar;
  }

  @Override
  public boolean startsIntervals() {
    return startsIntervals;
  }

  @Override
  public PointBuffer intervals() {
    return intervals.orElseGet(PointBuffer::new);
  }

  @Override
  public void interval(long at, double from, double to) {
    if (stated.isEmpty()) {
      stated = Optional.of(new StatedIntervals(info.axis()));
    }
    stated.get().add(at, start.place(from), start.place(to));
  }

  @Override
  public boolean isOfLongTable() {
    return source.options().containsKey("names");
  }

  @Override
  public String origin() {
    return String.valueOf(source.file().getFileName());
  }

  @Override
  public Optional<DataProblem> firstProblem() {
    return problems.stream().findFirst();
  }

  @Override
  public void holds(Stamps kind) {
    stamps = kind;
  }

  @Override
  public void belowLimit(long cells) {
    belowLimit += cells;
  }

  @Override
  public long cellsBelowLimit() {
    return belowLimit;
  }

  @Override
  public boolean unplacedRow() {
    boolean counted = operand.map(Operand::takesUnplacedRows).orElse(true);
    for (Chain chain : chains) {
      counted &= chain.unplacedRow();
    }
    return counted;
  }

  @Override
  public boolean wanted() {
    return wanted;
  }

  @Override
  public boolean attach(TableRow row) {
    operand.filter(any -> !isOfLongTable()).ifPresent(taker -> taker.expect(usersInTable));
    chains.stream().filter(chain -> chain.attach(row)).forEach(viewers::add);
    return !viewers.isEmpty();
  }

  @Override
  public void row(double axis) {
    for (int i = 0; i < viewers.size(); i++) {
      viewers.get(i).row(start.place(axis));
    }
  }

  @Override
  public void add(double axis, double read) {
    if (!Double.isFinite(axis)) {
      throw new IllegalArgumentException("The axis must be finite, not " + axis);
    }
    double value = Double.isFinite(read) ? read : listed.mask(read);
    numbers |= !Double.isNaN(value);
    double place = start.place(axis);
    for (int i = 0; i < chains.size(); i++) {
      chains.get(i).add(place, value);
    }
    if (operand.isPresent()) {
      operand.get().add(place, value);
    }
  }

  @Override
  public void scalar(double value) {
    scalar = true;
    add(1, value);
  }

  @Override
  public void summary(long count, double mean, double sd, double min, double max, double sum) {
    double none = Double.NaN;
    form = FileData.Form.SUMMARY;
    numbers = true;
    Summary figures =
        count == 0
            ? Summary.of(0, none, none, none, none, 0)
            : Summary.of(count, mean, count > 1 ? sd : none, min, max, sum);
    boolean diverged =
        count > 0 && DoubleStream.of(mean, min, max).map(listed::mask).anyMatch(NotFinite::is);
    // Like a scalar, it lies in row 1.
    summary = Optional.of(diverged ? figures.divergingAt(1) : figures);
  }

  @Override
  public void notANumber(long at, String text) {
    if (problems.size() < SeriesData.MAX_PROBLEMS) {
      boolean nearly = NEARLY_A_NUMBER.matcher(text).matches();
      boolean below = BELOW_LIMIT.matcher(text).matches();
      words |= !nearly;
      numbers |= nearly;
      String wayOut = "Correct the cell, or list it in the dataset's missing attribute.";
      if (below) {
        wayOut =
            "If it lies below a detection limit, set the dataset's below attribute to half, zero or limit.";
      } else if (nearly) {
        wayOut =
            "Write numbers without thousands separators, and set the dataset's decimal attribute to their decimal mark.";
      }
      report(
          at,
          "not-a-number",
          Excerpt.of(text) + " in " + Excerpt.of(info.name()) + " is not a number. " + wayOut);
    }
  }

  @Override
  public void problem(long at, String code, String message) {
    numbers = true;
    report(at, code, message);
  }

  private void report(long at, String code, String message) {
    if (problems.size() < SeriesData.MAX_PROBLEMS) {
      problems.add(new DataProblem(source.file(), at, code, message));
    }
  }

  /** An attribute of the dataset that has nothing to work on must not pass unseen. */
  private Optional<String> idleOption() {
    if (numbers && stated.isEmpty() && source.options().containsKey("until")) {
      return Optional.of(
          "The dataset's until needs a table with a column of starts. Name that with its time attribute, or remove until.");
    }
    boolean dated = info.axis().kind() == Axis.Kind.DATE || stamps == Stamps.DATES;
    return numbers && !dated && source.options().containsKey("zone")
        ? Optional.of(
            "The dataset's zone needs dates, and "
                + Excerpt.of(info.name())
                + " has none. Set the dataset's time or start attribute, or remove zone.")
        : Optional.empty();
  }

  FileData.Series finish(String run, RunEnd end, Map<Integer, double[]> axes) {
    intervals = stated.map(rows -> rows.settle(this));
    RunEnd placed = new RunEnd(start.place(end.axis()), end.stated());
    Optional<Reduction> blocked =
        start
            .obstacle()
            .or(this::idleOption)
            .filter(any -> !scalar && summary.isEmpty())
            .map(Reduction::blocked);
    Map<Selection, Reduction> reductions = new HashMap<>();
    for (Chain chain : chains) {
      if (chain.applies()) {
        reductions.put(
            chain.selection(), blocked.orElseGet(() -> chain.finish(placed).sharingAxes(axes)));
      }
    }
    FileData.Content content =
        numbers
            ? FileData.Content.NUMBERS
            : words ? FileData.Content.WORDS : FileData.Content.NOTHING;
    return new FileData.Series(
        source, run, line, info, form, content, List.copyOf(problems), Map.copyOf(reductions));
  }
}
