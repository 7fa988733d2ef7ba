package org.simaudit.engine.internal.align;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.Note;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.Sample.Basis;
import org.simaudit.engine.technique.Series;
import org.simaudit.engine.technique.Side;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.SourceSpec.Interpolation;
import org.simaudit.model.Statistic;
import org.simaudit.model.Statistic.Kind;

/** A source that is a series across the runs of a dataset. */
final class SeriesSide implements Side {
  private final SourceSpec source;
  private final String name;
  private final List<Trace> traces;
  private final SourceNotes notes;
  private final LostStart lostStart;
  private final Coverage coverage = new Coverage();

  SeriesSide(SourceSpec source, SeriesData data, LostStart lostStart, Set<Note> notes) {
    this.source = source;
    this.lostStart = lostStart;
    this.name = data.traces().isEmpty() ? data.name() : data.traces().get(0).series().name();
    this.traces = data.traces();
    this.notes = new SourceNotes(source, data, notes);
    if (traces.isEmpty()) {
      throw new UndecidedException(
          "the series '"
              + name
              + "' has no whole period. Shorten the source's 'period', or record more.");
    }
  }

  @Override
  public Role role() {
    return source.role();
  }

  @Override
  public String label() {
    return source.label().isEmpty() ? name : source.label();
  }

  @Override
  public String unit() {
    boolean changed = source.scale() != 1 || source.offset() != 0 || statisticIs(Kind.COUNT);
    return changed ? "" : traces.get(0).series().unit();
  }

  @Override
  public OptionalDouble literal() {
    return OptionalDouble.empty();
  }

  @Override
  public List<Extent> runs() {
    return traces.stream().map(SeriesSide::extent).toList();
  }

  @Override
  public Sample sample() {
    return source.statistic().isEmpty() && traces.size() == 1 ? values() : perRun();
  }

  @Override
  public Sample perRun() {
    if (statisticIs(Kind.VALUES)) {
      return values();
    }
    RunStatistic reduction = reduction();
    double[] values = onlyFinite(reducedRuns());
    notes.emptyPeriods(traces.size() - values.length);
    String description =
        source.statistic().isEmpty() && !held() && singleValued()
            ? Numbers.count(values.length, runNoun())
            : reduction.name(values.length) + " of " + Numbers.count(values.length, runNoun());
    return new Sample(values, Basis.RUNS, description);
  }

  @Override
  public Sample pooled() {
    return reduced() ? perRun() : values();
  }

  @Override
  public Series series() {
    Points points = RunStatistic.points(loneRun());
    if (reduced()) {
      throw new UndecidedException(
          "this technique needs the "
              + Names.of(role())
              + "'s observations, but statistic=\""
              + source.statistic().orElseThrow()
              + "\" reduces them to one number. Remove the statistic.");
    }
    notes.missingValues();
    noteHeldState();
    return finite(points);
  }

  @Override
  public Sample batches(int count) {
    Trace run = loneRun();
    Points points = RunStatistic.points(run);
    double[] values =
        new Batches(finite(points), points.heldUntil(), reduction(), Names.of(role())).cut(count);
    notes.missingValues();
    return new Sample(
        values,
        Basis.BATCHES,
        reduction().name(count) + " of " + count + " batches of 1 " + runNoun());
  }

  Series observations(Trace run) {
    return finite(run, RunStatistic.points(run));
  }

  Series observations() {
    return finite(RunStatistic.points(loneRun()));
  }

  /** The statistic of each run, with NaN for a period in which nothing was observed. */
  double[] reducedRuns() {
    RunStatistic reduction = reduction();
    Kind kind = reduction.statistic().kind();
    // A count of 0 is a result in some runs, but in all of them it is an absence of data.
    if (kind != Kind.TIME_MEAN && everyRun(SeriesSide::empty)) {
      throw RunStatistic.noData(traces.get(0));
    }
    boolean skipsEmpty = inPeriods() && kind != Kind.COUNT && !(kind == Kind.TIME_MEAN && held());
    double[] values = new double[traces.size()];
    Arrays.setAll(
        values, i -> skipsEmpty && empty(traces.get(i)) ? Double.NaN : reduction.of(traces.get(i)));
    if (onlyFinite(values).length == 0) {
      throw RunStatistic.noData(traces.get(0));
    }
    notes.missingValues();
    if (kind == Kind.TIME_MEAN && !reduction.linear()) {
      notes.longHold();
    }
    return values;
  }

  /** The statistic of each run, with NaN for a run in which nothing was observed. */
  double[] eachRun() {
    if (everyRun(SeriesSide::empty)) {
      throw RunStatistic.noData(traces.get(0));
    }
    if (statisticIs(Kind.VALUES) && !singleValued()) {
      throw new UndecidedException(
          "this technique takes one number from each run, but statistic=\"values\" keeps them all. Choose another statistic.");
    }
    if (!singleValued()) {
      notes.missingValues();
    }
    RunStatistic reduction = reduction();
    return traces.stream()
        .mapToDouble(run -> empty(run) && !statisticIs(Kind.COUNT) ? Double.NaN : reduction.of(run))
        .toArray();
  }

  /** The rows of all runs, one run after the other. A gap keeps its place. */
  double[] rows() {
    return traces.size() == 1
        ? RunStatistic.points(traces.get(0)).values()
        : traces.stream()
            .flatMapToDouble(run -> Arrays.stream(RunStatistic.points(run).values()))
            .toArray();
  }

  /** What its numbers are, such as "p90 of wait". */
  String quantity() {
    return reduced() && source.label().isEmpty()
        ? source.statistic().orElseThrow() + " of " + name
        : label();
  }

  SourceSpec source() {
    return source;
  }

  Coverage coverage() {
    return coverage;
  }

  SourceNotes notes() {
    return notes;
  }

  List<String> runNames() {
    return traces.stream().map(Trace::run).toList();
  }

  LostStart lostStart() {
    return lostStart;
  }

  List<Trace> traces() {
    return traces;
  }

  /** Whether the plan asks for one number from each run. */
  boolean reduced() {
    return source.statistic().isPresent() && !statisticIs(Kind.VALUES);
  }

  boolean statisticIs(Kind kind) {
    return source.statistic().filter(statistic -> statistic.kind() == kind).isPresent();
  }

  /** Whether no run has more than one row. */
  boolean singleValued() {
    return everyRun(trace -> trace.summary().count() + trace.summary().missing() <= 1);
  }

  boolean held() {
    return source
        .interpolation()
        .map(Interpolation.HOLD::equals)
        .orElse(traces.get(0).series().held());
  }

  boolean inPeriods() {
    return source.period().isPresent();
  }

  String runNoun() {
    return inPeriods() ? "period" : "run";
  }

  private RunStatistic reduction() {
    Statistic statistic =
        source
            .statistic()
            .filter(given -> reduced())
            .orElse(Statistic.of(held() ? Kind.TIME_MEAN : Kind.MEAN));
    return new RunStatistic(
        statistic, source.interpolation().equals(Optional.of(Interpolation.LINEAR)));
  }

  private Sample values() {
    double[] values =
        traces.size() == 1
            ? RunStatistic.finiteValues(traces.get(0))
            : traces.stream()
                .map(RunStatistic::finiteValues)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    notes.missingValues();
    noteHeldState();
    return new Sample(
        values,
        singleValued() ? Basis.RUNS : Basis.OBSERVATIONS,
        Numbers.count(values.length, "value") + " of " + Numbers.count(traces.size(), runNoun()));
  }

  private Series finite(Points points) {
    return finite(traces.get(0), points);
  }

  private Series finite(Trace run, Points points) {
    if (points.values().length == run.summary().count()) {
      return new Series(run.series().axis(), points.axis(), points.values(), held());
    }
    double[] at =
        IntStream.range(0, points.axis().length)
            .filter(i -> Double.isFinite(points.values()[i]))
            .mapToDouble(i -> points.axis()[i])
            .toArray();
    return new Series(run.series().axis(), at, RunStatistic.finiteValues(run), held());
  }

  private Trace loneRun() {
    if (traces.size() > 1) {
      throw new UndecidedException(
          "this technique takes one run of the "
              + Names.of(role())
              + ", but there are "
              + traces.size()
              + ". Compare several runs a side with welch.");
    }
    return traces.get(0);
  }

  private static Extent extent(Trace trace) {
    Summary summary = trace.summary();
    double span = summary.end() - summary.start();
    boolean known = trace.series().axis().kind() != Axis.Kind.ROW && Double.isFinite(span);
    return new Extent(summary.count(), known ? OptionalDouble.of(span) : OptionalDouble.empty());
  }

  private static boolean empty(Trace trace) {
    return trace.summary().count() == 0;
  }

  private void noteHeldState() {
    if (held() && !singleValued()) {
      notes.unweightedState();
    }
  }

  private boolean everyRun(Predicate<Trace> test) {
    for (Trace run : traces) {
      if (!test.test(run)) {
        return false;
      }
    }
    return true;
  }

  private static double[] onlyFinite(double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return Arrays.stream(values).filter(Double::isFinite).toArray();
      }
    }
    return values;
  }
}
