package org.simaudit.data.internal.transform;

import java.util.Optional;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.text.Stamps;

/** One series of one run, as it enters a {@link Chain}. Some of this is known only at its end. */
public interface Input {
  SeriesInfo info();

  /** The file or dataset that it is in, for messages. */
  String origin();

  /** Whether it is one value that stands for the whole run. */
  boolean isScalar();

  /** Its figures, if nothing else was recorded. */
  default Optional<Summary> figures() {
    return Optional.empty();
  }

  /** The unit, which for the axis column may be known only from its name. */
  default String valueUnit() {
    return info().unit();
  }

  default Stamps stamps() {
    return Stamps.NONE;
  }

  /** Whether its file shows each value to stand for an interval, which starts at its place. */
  default boolean startsIntervals() {
    return false;
  }

  /** The start and the end of each row, where the file states them. */
  default PointBuffer intervals() {
    return new PointBuffer();
  }

  default boolean isOfLongTable() {
    return false;
  }

  /** How many of its cells were such as {@code <0.5}. */
  default long cellsBelowLimit() {
    return 0;
  }

  default Optional<DataProblem> firstProblem() {
    return Optional.empty();
  }
}
