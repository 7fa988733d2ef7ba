package org.simaudit.data.internal.format.energyplus;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.simaudit.data.FormatException;

/** Finds the design days and run periods of a file, which follow each other with no marker. */
final class Environments {
  /** The value of the dataset's run attribute that makes each a run, and that run's attribute. */
  static final String NAME = "environment";

  private record Span(RowStamp first, RowStamp last) {
    boolean isLong() {
      return first.kind() == RowStamp.Kind.ENVIRONMENT
          ? first.second() > 1
          : !first.day().equals(last.day());
    }

    String label() {
      return first.day().equals(last.day()) ? first.label() : first.label() + " to " + last.label();
    }
  }

  private static final int LISTED = 20;

  /** The first few, to name them in a message. */
  private final List<Span> listed = new ArrayList<>();

  private Span current;
  private int count;
  private boolean anyLong;
  private boolean overlapping;
  private long secondLine;

  /**
   * Takes the next row's stamp, and tells whether it starts an environment.
   *
   * @param ended whether the row before had the totals of an environment
   */
  boolean starts(RowStamp stamp, boolean ended, long line) {
    boolean starts = count == 0 || ended || !stamp.follows(current.last) || isAfterWinterDay(stamp);
    if (starts && count > 0) {
      overlapping |= !stamp.day().isAfter(current.last.day()) || !current.isLong() || ended;
      secondLine = count == 1 ? line : secondLine;
    }
    count += starts ? 1 : 0;
    current = new Span(starts ? stamp : current.first, stamp);
    anyLong |= current.isLong();
    if (count <= LISTED) {
      if (starts) {
        listed.add(current);
      }
      listed.set(count - 1, current);
    }
    return starts;
  }

  /** By month names alone, a design day in December seems to lead into the year. */
  private boolean isAfterWinterDay(RowStamp stamp) {
    return stamp.kind() == RowStamp.Kind.MONTH
        && stamp.day().equals(RowStamp.NEW_YEAR)
        && !current.isLong();
  }

  int count() {
    return count;
  }

  /** Design days may share a run, and a schedule may leave gaps. But a run period stands alone. */
  void requireOneRun() throws FormatException {
    if (anyLong && overlapping) {
      String list =
          IntStream.range(0, listed.size())
              .mapToObj(i -> (i + 1) + ": " + listed.get(i).label())
              .collect(Collectors.joining(", "));
      throw new FormatException(
          secondLine,
          "several-environments",
          "The file has "
              + count
              + " design days and run periods ("
              + list
              + (count > LISTED ? ", ..." : "")
              + "), which would be mixed. Choose one with the dataset's attributes, as in run=\""
              + NAME
              + "\" where=\""
              + NAME
              + "="
              + count
              + "\".");
    }
  }
}
