package org.simaudit.data.internal.transform;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.query.Transform;

/** Reduces a run again from points in memory, for a cut that depends on the data. */
public final class Replay {
  private Replay() {}

  /**
   * The traces that these points of a run give.
   *
   * @param transform what is still to be done to them
   * @param refusal makes the exception for a transform that cannot be applied, from the reason
   */
  public static List<Trace> of(
      Trace run, Points points, Transform transform, Function<String, RuntimeException> refusal) {
    Reducer reducer = new Reducer(transform, Keep.POINTS, run.series().axis());
    for (int i = 0; i < points.values().length; i++) {
      reducer.add(points.axis()[i], points.values()[i]);
    }
    // A window may outlast the run, and must not add periods to it.
    boolean ended = points.heldUntil() < transform.to();
    Reduction reduction =
        reducer.finish(new RunEnd(ended ? points.heldUntil() : run.summary().end(), ended));
    Optional<String> obstacle = reduction.obstacle();
    if (obstacle.isPresent()) {
      throw refusal.apply(obstacle.get());
    }
    // Points do not show that a run diverged.
    return reduction.divergingAt(run.summary().divergedAt()).parts().stream()
        .filter(part -> !part.partial())
        .map(part -> part.trace(run.run(), run.series()))
        .toList();
  }
}
