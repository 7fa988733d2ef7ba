package org.simaudit.data.internal.pushed;

import java.util.ArrayList;
import java.util.List;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.transform.Chain;
import org.simaudit.data.internal.transform.Input;
import org.simaudit.data.internal.transform.PointBuffer;

/** The chains that are under way on one buffer, so that an audit pays only for what is new. */
final class ChainCache {
  private static final class Progress {
    private final Chain chain;
    private int fed;
    private long lastUse;

    Progress(Chain chain) {
      this.chain = chain;
    }
  }

  /** A shorter series is reduced anew more cheaply than its progress is kept. */
  private static final int WORTH_RESUMING = 64;

  final PointBuffer points = new PointBuffer();
  private final List<Progress> progress = new ArrayList<>(2);

  /** The points in the order of their times. */
  PointBuffer sorted() {
    if (points.sort()) {
      progress.clear();
    }
    return points;
  }

  /** Forgets in batches, since each time the chains start anew. */
  void forgetBefore(double time) {
    int half = points.size() / 2 + 1;
    if (half < points.size() && sorted().axis(half) < time && points.forgetBefore(time)) {
      progress.clear();
    }
  }

  /** A chain that has seen all points. What the previous audit did not ask for is given up. */
  Chain fed(Selection selection, Input input, long audit) {
    Progress current =
        sorted().size() < WORTH_RESUMING
            ? new Progress(new Chain(selection, input))
            : progressOf(selection, input, audit);
    current.lastUse = audit;
    for (; current.fed < points.size(); current.fed++) {
      current.chain.add(points.axis(current.fed), points.value(current.fed));
    }
    return current.chain;
  }

  private Progress progressOf(Selection selection, Input input, long audit) {
    for (Progress known : progress) {
      Selection other = known.chain.selection();
      if (other.keep() == selection.keep()
          && (other.transform() == selection.transform()
              || other.transform().equals(selection.transform()))) {
        return known;
      }
    }
    progress.removeIf(other -> other.lastUse < audit - 1);
    Progress fresh = new Progress(new Chain(selection, input));
    progress.add(fresh);
    return fresh;
  }
}
