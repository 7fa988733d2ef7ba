package org.simaudit.engine.internal.read;

import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.simaudit.data.internal.query.Derivation;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.SeriesPattern;
import org.simaudit.data.internal.query.Transform;

/** The answer to one source of one node. */
public record FoundSeries(SourceRequest request, LoadedDataset dataset, SeriesData series) {
  /** A request for just this series, read in another way. */
  public SourceRequest again(UnaryOperator<Transform> change, Keep keep) {
    Selection own = request.selection();
    if (!own.series().isExact() && series.name().equals(own.series().text())) {
      // Under 'over' it stands for all that the pattern matches.
      return request.selecting(new Selection(own.series(), change.apply(own.transform()), keep));
    }
    Transform transform = request.selection().transformOf(series.name());
    return request.selecting(
        new Selection(SeriesPattern.exact(series.name()), change.apply(transform), keep));
  }

  /** A request for the text of a column in the rows that this series keeps. */
  public SourceRequest labels(String column) {
    Transform own = request.selection().transformOf(series.name());
    // In a long table, a column has the rows of all series.
    boolean shared = dataset.spec().options().containsKey("names");
    Transform rows =
        new Transform(
                1,
                0,
                own.from(),
                own.to(),
                own.warmup(),
                Optional.empty(),
                Optional.of(new Derivation.Labels(shared ? column : "")))
            .withRule(own.rule().forLabelsOf(series.name()))
            .withMissing(own.rule().when().isPresent() ? own.missing() : Set.of())
            .withClock(own.clock());
    return request.selecting(
        new Selection(SeriesPattern.exact(shared ? series.name() : column), rows, Keep.POINTS));
  }

  /** The column whose text it holds, if it was asked for by {@link #labels}. */
  public String column() {
    return request
        .selection()
        .transform()
        .derivation()
        .filter(Derivation.Labels.class::isInstance)
        .map(labels -> ((Derivation.Labels) labels).column())
        .filter(name -> !name.isEmpty())
        .orElse(series.name());
  }

  /** The same, keeping as much in memory as before. */
  public SourceRequest again(UnaryOperator<Transform> change) {
    return again(change, request.selection().keep());
  }
}
