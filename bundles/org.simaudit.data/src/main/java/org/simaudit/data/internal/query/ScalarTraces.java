package org.simaudit.data.internal.query;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import org.simaudit.data.SeriesInfo;

/**
 * The traces of one finite value a run, each made when it is asked for. Kept as objects, those of a
 * large plan outlive the audit's garbage collections, which then spend their time copying them.
 */
public final class ScalarTraces extends AbstractList<Trace> implements RandomAccess {
  private final IntFunction<String> runs;
  private final SeriesInfo info;
  private final double[] values;

  /** Takes the name of the run at each index. */
  public ScalarTraces(IntFunction<String> runs, SeriesInfo info, double[] values) {
    this.runs = runs;
    this.info = info;
    this.values = values;
  }

  public static Trace trace(String run, SeriesInfo info, double v) {
    double none = Double.NaN;
    Summary summary =
        new Summary(1, 0, v, none, v, v, 0 + v, v, v, v, v, 0, 0, 1, 1, 1, 1, 1, none, none);
    return new Trace(run, info, summary, Optional.empty());
  }

  @Override
  public Trace get(int index) {
    return trace(runs.apply(index), info, values[index]);
  }

  /** Through the inherited iterator, the JIT cannot see that most traces need not be made. */
  @Override
  public Iterator<Trace> iterator() {
    return new Iterator<>() {
      private int next;

      @Override
      public boolean hasNext() {
        return next < values.length;
      }

      @Override
      public Trace next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return get(next++);
      }
    };
  }

  @Override
  public int size() {
    return values.length;
  }
}
