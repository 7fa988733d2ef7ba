package org.simaudit.engine.internal.transform;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.simaudit.data.Axis;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.RowNotes;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.text.Zones;
import org.simaudit.engine.internal.read.FoundSeries;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.technique.Series;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.SourceSpec.Interpolation;
import org.simaudit.model.Statistic;
import org.simaudit.model.Statistic.Kind;

/** The runs of a source that is a series. It is immutable: each change gives a copy. */
public final class SourceData {
  private static final BitSet NONE = new BitSet();

  private final Origin origin;
  private final SeriesData data;
  private final BitSet omitted;
  private final List<Trace> runs;
  private final SeriesInfo series;
  private final Totals totals;
  private final Map<Class<?>, Object> memos = new HashMap<>(0);
  private double[] known;

  private SourceData(Origin origin, SeriesData data, BitSet omitted, Optional<Totals> given) {
    this.origin = origin;
    this.data = data;
    this.omitted = omitted;
    runs =
        omitted.isEmpty()
            ? data.traces()
            : IntStream.range(0, data.traces().size())
                .filter(i -> !omitted.get(i))
                .mapToObj(data.traces()::get)
                .toList();
    series = first(runs, data.name()).series();
    totals = given.orElseGet(() -> Totals.of(runs));
  }

  /** The series that was found for a source, after its automatic warm-up. */
  public static SourceData of(FoundSeries found, Runnable checkCancelled) {
    SourceSpec spec = found.request().source();
    SourceData whole = of(found.request().index(), spec, found.series(), Optional.of(found));
    if (!spec.warmup().automatic()) {
      return whole;
    }
    AutoWarmup warmup = AutoWarmup.of(whole, checkCancelled);
    return new SourceData(whole.origin.with(warmup), warmup.cut(whole), NONE, Optional.empty());
  }

  /** Runs that are in memory, and taken as they are. */
  public static SourceData of(int index, SourceSpec spec, SeriesData data) {
    return of(index, spec, data, Optional.empty());
  }

  private static SourceData of(
      int index, SourceSpec spec, SeriesData data, Optional<FoundSeries> found) {
    SeriesInfo series = first(data.traces(), data.name()).series();
    Totals totals = Totals.of(data.traces());
    return new SourceData(
        new Origin(index, spec, series, totals, found, Optional.empty(), Optional.empty()),
        data,
        NONE,
        Optional.of(totals));
  }

  private static Trace first(List<Trace> runs, String name) {
    if (runs.isEmpty()) {
      throw new UndecidedException(
          "no-data",
          "the series '"
              + name
              + "' has no whole period. Shorten the source's 'period', or record more.");
    }
    return runs.get(0);
  }

  /** The same source with other runs. */
  public SourceData with(List<Trace> traces) {
    return new SourceData(origin, data.withTraces(traces), omitted, Optional.empty());
  }

  /** Changes each run, the partial periods included. */
  public SourceData map(UnaryOperator<Trace> change) {
    SeriesData changed =
        new SeriesData(
            data.name(),
            data.placeholders(),
            data.traces().stream().map(change).toList(),
            List.of(),
            List.of(),
            List.of(),
            data.partialPeriods().stream().map(change).toList());
    return new SourceData(origin, changed, omitted, Optional.empty());
  }

  /** Leaves out the runs at some places. The others keep theirs, so that no pair shifts. */
  public SourceData without(IntPredicate places) {
    BitSet more = (BitSet) omitted.clone();
    IntStream.range(0, data.traces().size()).filter(places).forEach(more::set);
    return new SourceData(origin, data, more, Optional.empty());
  }

  /** The same runs, identified by a key. */
  public SourceData withKey(Optional<Key> key) {
    return new SourceData(origin.with(key), data, omitted, Optional.of(totals));
  }

  /** Other runs, whose rows already stand beside those of the other side. */
  public SourceData paired(List<Trace> traces) {
    return new SourceData(origin, data.withTraces(traces), NONE, Optional.empty())
        .withKey(Optional.empty());
  }

  public Optional<Key> key() {
    return origin.key();
  }

  /** Something that is worked out from these runs once, however many groups share them. */
  public <T> T memo(Class<T> kind, Supplier<T> work) {
    return kind.cast(memos.computeIfAbsent(kind, any -> work.get()));
  }

  /** Whether a stamp ends the interval that its value stands for. */
  public boolean stampsEndIntervals() {
    return origin
        .found()
        .filter(found -> "end".equals(found.dataset().spec().options().get("stamps")))
        .isPresent();
  }

  public Origin origin() {
    return origin;
  }

  /** Its place among the variable's sources, from 0. */
  public int index() {
    return origin.index();
  }

  public SourceSpec spec() {
    return origin.spec();
  }

  public Role role() {
    return spec().role();
  }

  /** All runs at their places, also those that are left out. */
  public SeriesData data() {
    return data;
  }

  public boolean omits(int place) {
    return omitted.get(place);
  }

  /** The runs that count: at least one. */
  public List<Trace> runs() {
    return runs;
  }

  /** What its rows showed as they were read. */
  public RowNotes notes() {
    return origin.found().isPresent() ? origin.found().get().series().notes() : RowNotes.NONE;
  }

  public Totals totals() {
    return totals;
  }

  public Axis axis() {
    return series.axis();
  }

  /** The zone of its calendar: the dataset's, else UTC. */
  public ZoneId zone() {
    return origin
        .found()
        .flatMap(found -> Zones.of(found.dataset().spec().options()))
        .orElse(ZoneOffset.UTC);
  }

  public boolean hasAxis() {
    return axis().kind() != Axis.Kind.ROW;
  }

  /** The source's label, else the name of its series. */
  public String label() {
    return spec().label().isEmpty() ? series.name() : spec().label();
  }

  /** What its numbers are, such as "p90 of wait". */
  public String quantity() {
    return reduced() && spec().label().isEmpty()
        ? spec().statistic().orElseThrow() + " of " + series.name()
        : label();
  }

  /** Such as "model's 'wait'". */
  public String subject() {
    return Names.of(role()) + "'s '" + data.name() + "'";
  }

  /** The unit of its numbers, or the empty string. */
  public String unit() {
    return statistic().unit(rescaled() ? "" : series.unit(), axis());
  }

  public boolean rescaled() {
    return spec().scale() != 1 || spec().offset() != 0;
  }

  /** Whether the plan asks for one number from each run. */
  public boolean reduced() {
    return spec().statistic().isPresent() && !takes(Kind.VALUES);
  }

  /** Whether the plan asks for this statistic. */
  public boolean takes(Kind kind) {
    return spec().statistic().isPresent() && spec().statistic().get().kind() == kind;
  }

  /** Whether no run has more than one row. */
  public boolean singleValued() {
    return totals.longest() <= 1;
  }

  /** Whether it is one run whose rows are the sample. */
  public boolean isTable() {
    return runs.size() == 1 && !reduced();
  }

  public boolean held() {
    return spec().interpolation().map(Interpolation.HOLD::equals).orElse(series.held());
  }

  public boolean inPeriods() {
    return spec().period().isPresent();
  }

  public String runNoun() {
    return inPeriods() ? "period" : "run";
  }

  /** What reduces a run: the plan's statistic, else the mean that suits the series. */
  public RunStatistic statistic() {
    return new RunStatistic(
        reduced()
            ? spec().statistic().orElseThrow()
            : Statistic.of(held() ? Kind.TIME_MEAN : Kind.MEAN),
        takes(Kind.INTEGRAL)
            ? !held()
            : spec().interpolation().equals(Optional.of(Interpolation.LINEAR)));
  }

  /** Whether a period in which nothing was observed has no number. */
  public boolean skipsEmptyPeriods() {
    return inPeriods()
        && !takes(Kind.COUNT)
        && !(held() && (takes(Kind.INTEGRAL) || statistic().statistic().kind() == Kind.TIME_MEAN));
  }

  /**
   * The statistic at each place, with NaN for a run that is left out and for an empty period.
   *
   * @param mayBeEmpty whether an empty run is NaN too, and no cause to give up
   */
  public double[] numbers(boolean mayBeEmpty) {
    RunStatistic statistic = statistic();
    boolean skipsEmpty = skipsEmptyPeriods() || mayBeEmpty && !takes(Kind.COUNT);
    // A count of 0 is a result in some runs, but in all of them it is an absence of data.
    if (totals.count() == 0 && (skipsEmpty || statistic.statistic().kind() != Kind.TIME_MEAN)) {
      throw RunStatistic.noData(runs.get(0));
    }
    double[] numbers = new double[data.traces().size()];
    for (int i = 0; i < numbers.length; i++) {
      Trace run = data.traces().get(i);
      numbers[i] =
          omits(i) || skipsEmpty && run.summary().count() == 0 ? Double.NaN : statistic.of(run);
    }
    known = numbers.clone();
    return numbers;
  }

  /**
   * The statistic at each place, for the checks: NaN wherever a run has none. Nobody may change it.
   */
  public double[] knownNumbers() {
    if (known == null) {
      try {
        known = numbers(true);
      } catch (UndecidedException notOfTheseData) {
        known = new double[0];
      }
    }
    return known;
  }

  /** The same, without the NaNs. */
  public double[] finiteNumbers() {
    return finite(knownNumbers());
  }

  /** The array itself if all its values are finite. */
  public static double[] finite(double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return Arrays.stream(values).filter(Double::isFinite).toArray();
      }
    }
    return values;
  }

  /** The same runs, with no hold on the rest of their dataset. */
  SourceData detached() {
    return new SourceData(origin.detached(), data, omitted, Optional.of(totals));
  }

  /** The rows of all runs, one run after the other. A gap keeps its place. */
  public double[] rows() {
    return runs.size() == 1
        ? RunStatistic.points(runs.get(0)).values()
        : runs.stream()
            .flatMapToDouble(run -> Arrays.stream(RunStatistic.points(run).values()))
            .toArray();
  }

  /** The finite observations of one of its runs. */
  public Series observations(Trace run) {
    Points points = RunStatistic.points(run);
    double[] at =
        points.values().length == run.summary().count()
            ? points.axis()
            : IntStream.range(0, points.axis().length)
                .filter(i -> Double.isFinite(points.values()[i]))
                .mapToDouble(i -> points.axis()[i])
                .toArray();
    return new Series(
        run.series().axis(),
        at,
        RunStatistic.finiteValues(run),
        held(),
        run.run(),
        points.heldUntil());
  }
}
