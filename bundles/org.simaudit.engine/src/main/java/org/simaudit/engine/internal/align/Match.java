package org.simaudit.engine.internal.align;

import java.util.Arrays;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.Trace;

/**
 * One run of the system, or one number of each of its runs, with the model's values beside it.
 *
 * @param place that of the system's run
 * @param model an array for each of the model's runs or replications, with {@link Curve#BEYOND}
 *     where it does not reach; by row, it may be longer or shorter than the system's
 * @param partners the places of the model's runs, if each array is one of them
 */
record Match(int place, Trace run, double[][] model, int[] partners, boolean byRow) {
  Points points() {
    return run.points().orElseThrow();
  }

  /** By row, the model's further rows are halves of pairs too. */
  int size() {
    return Arrays.stream(model)
        .mapToInt(values -> values.length)
        .reduce(points().values().length, Math::max);
  }

  double system(int row) {
    return row < points().values().length ? points().values()[row] : Double.NaN;
  }

  /** The sum of the model's values, which is not finite if any is not. */
  double sum(int row) {
    double sum = 0;
    for (double[] values : model) {
      sum += row < values.length ? values[row] : Double.NaN;
    }
    return sum;
  }

  double mean(int row) {
    return sum(row) / model.length;
  }

  boolean reaches(int row) {
    for (double[] values : model) {
      if (row < values.length && values[row] == Curve.BEYOND) {
        return false;
      }
    }
    return model.length > 0;
  }
}
