package org.simaudit.engine.internal.align;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.internal.transform.Batches;
import org.simaudit.engine.internal.transform.RunStatistic;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.Sample.Basis;
import org.simaudit.engine.technique.Series;
import org.simaudit.engine.technique.Side;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;
import org.simaudit.model.Statistic;

/** A source that is a series across the runs of a dataset. */
final class SeriesSide implements Side {
  private final SourceData source;
  private boolean gaveObservations;

  SeriesSide(SourceData source) {
    this.source = source;
  }

  SourceData source() {
    return source;
  }

  /** Whether the technique has taken each value once, however long it lasted. */
  boolean gaveObservations() {
    return gaveObservations;
  }

  @Override
  public int index() {
    return source.index();
  }

  @Override
  public Role role() {
    return source.role();
  }

  @Override
  public String label() {
    return source.label();
  }

  @Override
  public String quantity() {
    return source.quantity();
  }

  @Override
  public String unit() {
    return source.unit();
  }

  @Override
  public OptionalDouble literal() {
    return OptionalDouble.empty();
  }

  @Override
  public Optional<Statistic> statistic() {
    return source.spec().statistic().filter(given -> source.reduced());
  }

  @Override
  public boolean variesWithinRuns() {
    return !source.reduced()
        && !source.singleValued()
        && source.runs().stream().anyMatch(run -> run.summary().min() < run.summary().max());
  }

  @Override
  public List<Extent> runs() {
    return source.runs().stream().map(SeriesSide::extent).toList();
  }

  @Override
  public Sample sample() {
    return source.isTable() ? values() : perRun();
  }

  @Override
  public Sample perRun() {
    if (source.takes(Statistic.Kind.VALUES)) {
      return values();
    }
    return ofRuns(SourceData.finite(source.numbers(false)));
  }

  @Override
  public Sample pooled() {
    return source.reduced() ? perRun() : values();
  }

  @Override
  public Series series() {
    Series series = source.observations(loneRun());
    if (source.reduced()) {
      throw new UndecidedException(
          "this technique needs the %s's observations, but statistic=\"%s\" reduces them to one number. Remove the statistic."
              .formatted(Names.of(role()), statistic().orElseThrow()));
    }
    gaveObservations = true;
    return series;
  }

  @Override
  public List<Series> observations() {
    return source.runs().stream().map(source::observations).toList();
  }

  @Override
  public Sample batches(int count) {
    RunStatistic statistic = source.statistic();
    return new Sample(
        new Batches(source.observations(loneRun()), statistic, Names.of(role())).cut(count),
        Basis.BATCHES,
        statistic.name(count) + " of " + count + " batches of 1 " + source.runNoun());
  }

  /** What {@link #sample} holds. */
  String describeSample() {
    return new SeriesSide(source).sample().description();
  }

  private Sample ofRuns(double[] numbers) {
    String runs = Numbers.count(numbers.length, source.runNoun());
    boolean plain = !source.reduced() && !source.held() && source.singleValued();
    return new Sample(
        numbers,
        Basis.RUNS,
        plain ? runs : source.statistic().name(numbers.length) + " of " + runs);
  }

  private Sample values() {
    List<Trace> runs = source.runs();
    double[] values =
        runs.size() == 1
            ? RunStatistic.finiteValues(runs.get(0))
            : runs.stream()
                .map(RunStatistic::finiteValues)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    gaveObservations = true;
    return new Sample(
        values,
        source.singleValued() ? Basis.RUNS : Basis.OBSERVATIONS,
        Numbers.count(values.length, "value")
            + " of "
            + Numbers.count(runs.size(), source.runNoun()));
  }

  private Trace loneRun() {
    if (source.runs().size() > 1) {
      throw new UndecidedException(
          "this technique takes one run of the %s, but there are %s. Compare several runs a side with welch."
              .formatted(Names.of(role()), source.runs().size()));
    }
    return source.runs().get(0);
  }

  private static Extent extent(Trace trace) {
    Summary summary = trace.summary();
    double span = summary.end() - summary.start();
    boolean known = trace.series().axis().kind() != Axis.Kind.ROW && Double.isFinite(span);
    return new Extent(summary.count(), known ? OptionalDouble.of(span) : OptionalDouble.empty());
  }
}
