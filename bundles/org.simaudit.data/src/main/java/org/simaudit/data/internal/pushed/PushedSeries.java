package org.simaudit.data.internal.pushed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.transform.Chain;
import org.simaudit.data.internal.transform.Reduction;
import org.simaudit.data.internal.transform.RunEnd;
import org.simaudit.data.internal.transform.Subtrahend;

/** The observations of one series of one run, in the order of their times. */
final class PushedSeries {
  /** A reduction under way, so that an audit pays only for what is new. */
  private static final class Progress {
    private final Chain reducer;
    private int fed;
    private long lastUse;

    Progress(Chain reducer) {
      this.reducer = reducer;
    }
  }

  /** A shorter series is reduced anew more cheaply than its progress is kept. */
  private static final int WORTH_RESUMING = 64;

  private final SeriesInfo info;
  private final List<Progress> progress = new ArrayList<>(2);
  private double[] times = new double[1];
  private double[] values = new double[1];
  private int size;
  private int ordered;
  private double latest = Double.NEGATIVE_INFINITY;

  PushedSeries(SeriesInfo info) {
    this.info = info;
  }

  void add(double time, double value) {
    if (size == times.length) {
      times = Arrays.copyOf(times, size + size / 2 + 4);
      values = Arrays.copyOf(values, times.length);
    }
    times[size] = time;
    values[size] = value;
    if (ordered == size && time >= latest) {
      ordered++;
    }
    latest = Math.max(latest, time);
    size++;
  }

  /**
   * Merges the late arrivals in at once, since placing each on its own takes quadratic time. Equal
   * times keep the order of their arrival.
   */
  private void order() {
    if (ordered == size) {
      return;
    }
    double[] lateTimes = Arrays.copyOfRange(times, ordered, size);
    double[] lateValues = Arrays.copyOfRange(values, ordered, size);
    Integer[] late = new Integer[lateTimes.length];
    Arrays.setAll(late, i -> i);
    // Adding 0 makes -0 equal to 0.
    Arrays.sort(late, Comparator.comparingDouble(i -> lateTimes[i] + 0.0));
    int early = ordered - 1;
    int next = late.length - 1;
    for (int at = size - 1; next >= 0; at--) {
      if (early >= 0 && times[early] > lateTimes[late[next]]) {
        times[at] = times[early];
        values[at] = values[early--];
      } else {
        times[at] = lateTimes[late[next]];
        values[at] = lateValues[late[next--]];
      }
    }
    ordered = size;
    progress.clear();
  }

  /** Forgets in batches, since each time the reductions start anew. */
  void forgetBefore(double time) {
    order();
    int old = 0;
    int state = 0;
    while (old < size && times[old] < time) {
      state = Double.isFinite(values[old]) ? old : state;
      old++;
    }
    if (old > size / 2 + 1) {
      times[old - 1] = times[state];
      values[old - 1] = values[state];
      times = Arrays.copyOfRange(times, old - 1, size);
      values = Arrays.copyOfRange(values, old - 1, size);
      size = times.length;
      ordered = size;
      progress.clear();
    }
  }

  /** Applies a selection. What the previous audit did not ask for is given up. */
  Reduction reduce(Selection selection, RunEnd end, long audit) {
    order();
    Progress current =
        size < WORTH_RESUMING
            ? new Progress(new Chain(selection, new PushedInput(info), name -> new Subtrahend()))
            : progressOf(selection, audit);
    current.lastUse = audit;
    for (; current.fed < size; current.fed++) {
      current.reducer.add(times[current.fed], values[current.fed]);
    }
    return current.reducer.finish(end);
  }

  private Progress progressOf(Selection selection, long audit) {
    for (int i = 0; i < progress.size(); i++) {
      Selection known = progress.get(i).reducer.selection();
      if (known.keep() == selection.keep()
          && (known.transform() == selection.transform()
              || known.transform().equals(selection.transform()))) {
        return progress.get(i);
      }
    }
    progress.removeIf(other -> other.lastUse < audit - 1);
    Progress fresh =
        new Progress(new Chain(selection, new PushedInput(info), name -> new Subtrahend()));
    progress.add(fresh);
    return fresh;
  }
}
