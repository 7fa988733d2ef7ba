package org.simaudit.data.internal.format.energyplus;

import java.util.Optional;
import org.simaudit.data.FormatException;

/**
 * Finds where the interval of a value starts. A stamp marks the end, but windows and periods
 * include their start, so the hour stamped 01/31 24:00:00 must lie at 23:00 to count for January.
 */
final class IntervalStarts {
  private static final int HOUR = 3600;

  private final Calendar calendar;
  private RowStamp stamp;
  private boolean marksStart;
  private double midnight;
  private double environmentStart;

  IntervalStarts(Optional<String> start) throws FormatException {
    calendar = new Calendar(start);
  }

  void moveTo(RowStamp next, boolean newEnvironment, long line) throws FormatException {
    if (stamp == null) {
      // An option of EnergyPlus stamps the start instead. Only then does a file open at 00:00.
      marksStart = next.kind() == RowStamp.Kind.CLOCK && next.second() == 0;
    } else if (newEnvironment) {
      calendar.restart();
    } else if (next.day().isBefore(stamp.day())) {
      calendar.nextYear();
    }
    stamp = next;
    calendar.admit(next.day(), line);
    midnight = calendar.startOf(next.day());
    environmentStart = newEnvironment ? midnight : environmentStart;
  }

  boolean marksStart() {
    return marksStart;
  }

  /** The latest moment that the row is known to reach. */
  double now() {
    return midnight
        + switch (stamp.kind()) {
          case CLOCK -> stamp.second();
          case DAY -> RowStamp.DAY;
          case MONTH -> calendar.lengthOfMonth(stamp.day());
          case ENVIRONMENT -> (double) stamp.second() * RowStamp.DAY;
        };
  }

  /** Takes the moment of the column's last value in this environment, which starts a time step. */
  double startOf(VariableHeader.Frequency frequency, double previous) {
    return switch (frequency) {
      case STEP -> marksStart ? now() : Math.max(previous, hourStart());
      case HOUR -> hourStart();
      case DAY -> midnight;
      case MONTH -> calendar.startOf(stamp.day().withDayOfMonth(1));
      case YEAR -> Math.max(environmentStart, calendar.startOf(RowStamp.NEW_YEAR));
      case ENVIRONMENT -> environmentStart;
    };
  }

  /** No time step crosses an hour. */
  private double hourStart() {
    int inside = marksStart ? stamp.second() : stamp.second() - 1;
    return midnight
        + (stamp.kind() == RowStamp.Kind.CLOCK ? Math.floorDiv(inside, HOUR) * HOUR : 0);
  }
}
