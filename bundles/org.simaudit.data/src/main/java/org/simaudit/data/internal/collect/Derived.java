package org.simaudit.data.internal.collect;

import java.util.Optional;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.transform.Reducer;

/** Works a series out from another as that streams by, and hands it to a reducer. */
sealed interface Derived permits Gaps, Difference {
  /** A double holds a date to a fifth of a microsecond, and that noise would break up ties. */
  static double ofDates(double seconds) {
    return Math.rint(seconds * 1e6) / 1e6;
  }

  Reducer reducer();

  void add(double axis, double value);

  /** Takes a row that has no place on the axis, and says whether it counts as missing. */
  boolean unplacedRow();

  /** Hands over what is left, and says why the result is not to be used, if it is not. */
  Optional<String> finish();

  /** The result, under a name that says how it came about. */
  SeriesInfo info();
}
