package org.simaudit.engine.internal.techniques.closeness;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.simaudit.engine.technique.Overlay;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.stats.internal.Band;

/**
 * The values that are accepted at each of the model's points.
 *
 * @param outside the indices of the pairs whose model value is not among them
 */
record Tube(Pairs pairs, double[] low, double[] high, int[] outside) {
  /** Widens what the system does near each point by the wider of two tolerances. */
  static Tube around(Overlay overlay, double absolute, double relative) {
    Pairs pairs = overlay.pairs();
    double[] low = new double[pairs.size()];
    double[] high = new double[pairs.size()];
    IntStream.Builder outside = IntStream.builder();
    for (int i = 0; i < low.length; i++) {
      // A band's upper end is convex in its centre and the lower concave, so the extremes suffice.
      Band lower = Band.around(overlay.least()[i], absolute, relative);
      Band upper = Band.around(overlay.most()[i], absolute, relative);
      low[i] = Math.min(lower.low(), upper.low());
      high[i] = Math.max(lower.high(), upper.high());
      double value = pairs.model()[i];
      if ((value < low[i] || value > high[i]) && !lower.contains(value) && !upper.contains(value)) {
        outside.add(i);
      }
    }
    return new Tube(pairs, low, high, outside.build().toArray());
  }

  /** How far a point lies above the tube, or as a negative number below it. */
  double excess(int index) {
    double value = pairs.model()[index];
    return value - Math.max(low[index], Math.min(high[index], value));
  }

  /** The index of the point that lies farthest outside, if any does. */
  int worst() {
    return Arrays.stream(outside)
        .reduce((worst, next) -> Math.abs(excess(next)) > Math.abs(excess(worst)) ? next : worst)
        .orElseThrow();
  }
}
