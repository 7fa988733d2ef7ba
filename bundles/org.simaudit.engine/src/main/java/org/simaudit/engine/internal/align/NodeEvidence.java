package org.simaudit.engine.internal.align;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.technique.Arguments;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.technique.Series;
import org.simaudit.engine.technique.Side;
import org.simaudit.model.Role;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.Statistic.Kind;

/** The evidence for one evaluation of one node. It collects notes on the data as they are used. */
public final class NodeEvidence implements Evidence {
  private final List<Side> sides = new ArrayList<>();
  private final Set<Note> notes = new LinkedHashSet<>();
  private final Arguments arguments;
  private final long seed;
  private final Runnable checkCancelled;

  /**
   * Puts the sources together with their data.
   *
   * @param series the data of each source that is no exact value, by the source's index
   */
  public NodeEvidence(
      List<SourceSpec> sources,
      Map<Integer, SeriesData> series,
      Arguments arguments,
      long seed,
      Runnable checkCancelled) {
    this(sources, series, Map.of(), arguments, seed, checkCancelled);
  }

  /** The same, with the automatic warm-ups that were cut from the series, by the source's index. */
  public NodeEvidence(
      List<SourceSpec> sources,
      Map<Integer, SeriesData> series,
      Map<Integer, AutoWarmup> warmups,
      Arguments arguments,
      long seed,
      Runnable checkCancelled) {
    this.arguments = arguments;
    this.seed = seed;
    this.checkCancelled = checkCancelled;
    for (int i = 0; i < sources.size(); i++) {
      SourceSpec source = sources.get(i);
      LostStart lost =
          warmups.containsKey(i)
              ? LostStart.foundIn(warmups.get(i).course())
              : LostStart.statedBy(source);
      sides.add(
          source.origin() instanceof SourceSpec.Literal literal
              ? LiteralSide.of(source, literal.value())
              : new SeriesSide(source, series.get(i), lost, notes));
    }
  }

  @Override
  public List<Side> sides(Role role) {
    List<Side> found = new ArrayList<>(1);
    for (Side side : sides) {
      if (side.role() == role) {
        found.add(side);
      }
    }
    return Collections.unmodifiableList(found);
  }

  @Override
  public Arguments arguments() {
    return arguments;
  }

  @Override
  public Pairs pairs() {
    return pairing().pairs();
  }

  @Override
  public Pairs curves() {
    return pairing().curves();
  }

  @Override
  public long seed() {
    return seed;
  }

  @Override
  public void checkCancelled() {
    checkCancelled.run();
  }

  /** What a side's numbers are, such as "p90 of wait". */
  public static String quantityOf(Side side) {
    return side instanceof SeriesSide series ? series.quantity() : side.label();
  }

  /** Whether the plan asks for one number from each of a side's runs. */
  public static boolean isReduced(Side side) {
    return side instanceof SeriesSide series && series.reduced();
  }

  /** Whether a side's statistic means the same for a batch as for a whole run. */
  public static boolean suitsBatches(Side side) {
    return side instanceof SeriesSide series
        && Stream.of(Kind.MEAN, Kind.TIME_MEAN, Kind.MEDIAN, Kind.PERCENTILE)
            .anyMatch(series::statisticIs);
  }

  /** Whether a side has no statistic, and a run whose values are not all the same. */
  public static boolean variesWithinRuns(Side side) {
    return side instanceof SeriesSide series
        && !series.reduced()
        && series.traces().stream().anyMatch(run -> run.summary().min() < run.summary().max());
  }

  /** The observations of a lone run, to look at and not to compare: it adds no notes. */
  public static Series observationsOf(Side side) {
    return asSeries(side).observations();
  }

  /** The notes on the data that the technique has asked for so far. */
  public List<Note> notes() {
    return List.copyOf(notes);
  }

  /** The outcome, which is no pass if the pairs leave out most of the system. */
  public Outcome qualify(Outcome outcome) {
    Outcome qualified = outcome;
    for (Side side : sides) {
      if (side instanceof SeriesSide series) {
        qualified = series.coverage().qualify(qualified);
      }
    }
    return qualified;
  }

  private Pairing pairing() {
    return new Pairing(asSeries(system()), asSeries(model()), notes);
  }

  private static SeriesSide asSeries(Side side) {
    if (side instanceof LiteralSide literal) {
      throw literal.noSeries();
    }
    return (SeriesSide) side;
  }
}
