package org.simaudit.data.internal.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.RowNotes;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;

/**
 * What a transform makes of one series of one run: its parts, or why there are none.
 *
 * @param derived what the parts are of, unless that is the series itself
 */
public record Reduction(
    List<Part> parts, Optional<String> obstacle, Optional<SeriesInfo> derived, RowNotes notes) {
  /**
   * The whole series, or one period of it, which then has a label and a start.
   *
   * @param partial whether it is a period too small to stand for a run
   */
  public record Part(
      String label,
      OptionalDouble start,
      boolean partial,
      Summary summary,
      Optional<Points> points) {
    static Part whole(Summary summary, Optional<Points> points) {
      return new Part("", OptionalDouble.empty(), false, summary, points);
    }

    Part with(Summary figures, Optional<Points> rows) {
      return new Part(label, start, partial, figures, rows);
    }

    Trace trace(String run, SeriesInfo series) {
      return new Trace(
          label.isEmpty() ? run : run + " " + label, series, summary, points, run, start);
    }
  }

  static Reduction of(List<Part> parts) {
    return new Reduction(parts, Optional.empty(), Optional.empty(), RowNotes.NONE);
  }

  public static Reduction blocked(String obstacle) {
    return new Reduction(List.of(), Optional.of(obstacle), Optional.empty(), RowNotes.NONE);
  }

  Reduction derivedAs(SeriesInfo series) {
    return new Reduction(parts, obstacle, Optional.of(series), notes);
  }

  Reduction noting(RowNotes more) {
    return new Reduction(parts, obstacle, derived, notes.plus(more));
  }

  Reduction withPoints(UnaryOperator<Points> change) {
    return new Reduction(
        parts.stream().map(part -> part.with(part.summary, part.points.map(change))).toList(),
        obstacle,
        derived,
        notes);
  }

  /** Lets equal axes be one array, given the latest of each length, which it keeps up to date. */
  public Reduction sharingAxes(Map<Integer, double[]> axes) {
    return withPoints(
        own ->
            new Points(
                axes.merge(own.axis().length, own.axis(), (a, b) -> Arrays.equals(a, b) ? a : b),
                own.values(),
                own.heldUntil(),
                own.labels(),
                own.lines(),
                own.extents()));
  }

  /**
   * Marks the parts from a place on, and so that it cannot get lost, the last that is not partial.
   */
  Reduction divergingAt(double place) {
    if (Double.isNaN(place)) {
      return this;
    }
    List<Part> marked = new ArrayList<>(parts);
    boolean shown = false;
    for (int i = parts.size() - 1; i >= 0; i--) {
      Part part = parts.get(i);
      if (shown && parts.get(i + 1).start.orElseThrow() <= place) {
        break;
      }
      marked.set(i, part.with(part.summary.divergingAt(place), part.points));
      shown |= !part.partial;
    }
    return new Reduction(List.copyOf(marked), obstacle, derived, notes);
  }
}
