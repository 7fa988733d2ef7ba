package org.simaudit.engine.internal.transform;

import java.util.Optional;
import org.simaudit.data.SeriesInfo;
import org.simaudit.engine.internal.read.FoundSeries;
import org.simaudit.model.SourceSpec;

/**
 * What stays the same through all changes of a source's data.
 *
 * @param series as it was read, before any conversion
 * @param totals likewise, and before an automatic warm-up
 * @param found empty for data that no dataset holds, as in a self-test
 */
public record Origin(
    int index,
    SourceSpec spec,
    SeriesInfo series,
    Totals totals,
    Optional<FoundSeries> found,
    Optional<AutoWarmup> warmup,
    Optional<Key> key) {
  Origin with(AutoWarmup found) {
    return new Origin(index, spec, series, totals, this.found, Optional.of(found), key);
  }

  Origin with(Optional<Key> other) {
    return new Origin(index, spec, series, totals, found, warmup, other);
  }

  Origin detached() {
    return new Origin(index, spec, series, totals, Optional.empty(), warmup, key);
  }
}
