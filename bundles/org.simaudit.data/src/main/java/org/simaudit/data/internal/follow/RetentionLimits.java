package org.simaudit.data.internal.follow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.simaudit.data.internal.query.DatasetQuery;
import org.simaudit.data.internal.query.RowRule;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SelectionIndex;
import org.simaudit.data.internal.query.Transform;

/** Where the part of each series starts that some queries still need. */
final class RetentionLimits {
  private static final double KEEP_ALL = Double.NEGATIVE_INFINITY;

  private final SelectionIndex index;
  private final boolean moved;
  private final Map<String, Double> known = new ConcurrentHashMap<>();

  RetentionLimits(List<DatasetQuery> queries) {
    List<Selection> selections = new ArrayList<>();
    queries.forEach(query -> selections.addAll(query.selections()));
    index = new SelectionIndex(selections);
    // With a start, the bounds are dates and the recorded axis is not.
    moved = queries.stream().anyMatch(query -> query.options().containsKey("start"));
  }

  double of(String series) {
    return known.computeIfAbsent(series.strip(), this::find);
  }

  private double find(String series) {
    if (moved || index.isOperand(series)) {
      return KEEP_ALL;
    }
    return index.matching(series).stream()
        .map(Selection::transform)
        .mapToDouble(transform -> needsItsPast(transform) ? KEEP_ALL : transform.from())
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * These count from the first observation, or may need another state than the one that is kept.
   */
  private static boolean needsItsPast(Transform transform) {
    return transform.warmup() > 0
        || transform.period().isPresent()
        || transform.clock().shift().isPresent()
        || transform.derivation().isPresent()
        || !transform.rule().equals(RowRule.NONE)
        || !transform.missing().isEmpty();
  }
}
