package org.simaudit.stats.internal.fitting;

/**
 * Climbs the likelihood of a triangular distribution, by turns in the mode, which lies at one of
 * the values (Oliver 1972), and in the ends. The maximum that it reaches may be a local one.
 */
final class TriangleFit {
  private static final int TURNS = 4;
  private static final int HALVINGS = 14;

  private TriangleFit() {}

  /** The minimum, the mode and the maximum. */
  static double[] of(Grouped data) {
    double margin = (data.max() - data.min()) / Math.sqrt(data.size());
    double low = data.min() - margin;
    double high = data.max() + margin;
    int mode = 0;
    for (int turn = 0; turn < TURNS; turn++) {
      mode = mode(data, low, high);
      low = end(data, mode, -1, high);
      high = end(data, mode, 1, low);
    }
    return new double[] {low, data.values()[mode], high};
  }

  private static int mode(Grouped data, double low, double high) {
    int best = 0;
    double most = Double.NEGATIVE_INFINITY;
    double sum = 0;
    int below = 0;
    for (int i = 0; i < data.cells(); i++) {
      double odds = Math.log((data.values()[i] - low) / (high - data.values()[i]));
      double likelihood = sum - below * odds - data.size() * Math.log(high - data.values()[i]);
      if (likelihood > most) {
        most = likelihood;
        best = i;
      }
      sum += data.counts()[i] * odds;
      below += data.counts()[i];
    }
    return best;
  }

  // Bisects the logarithm of the end's distance from the outermost value.
  private static double end(Grouped data, int mode, int side, double other) {
    double[] x = data.values();
    double edge = side < 0 ? data.min() : data.max();
    double far = 4 * (data.max() - data.min());
    double near = Math.max(1e-9 * far, 4 * Math.ulp(edge));
    for (int halving = 0; halving < HALVINGS; halving++) {
      double gap = Math.sqrt(near * far);
      double end = edge + side * gap;
      double slope = -data.size() / Math.abs(end - other);
      double ofMode = 1 / Math.abs(end - x[mode]);
      for (int i = mode + side; i >= 0 && i < x.length; i += side) {
        slope += data.counts()[i] * (1 / Math.abs(end - x[i]) - ofMode);
      }
      if (slope > 0) {
        near = gap;
      } else {
        far = gap;
      }
    }
    return edge + side * far;
  }
}
