package org.simaudit.engine.internal.align;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Pairs;

/**
 * The model's own points, each with what the system does at and near its place. Unlike {@link
 * Evidence#curves()}, it neither averages runs nor skips what the model does between measurements.
 *
 * @param least the system's least value within reach of each pair
 * @param most its greatest
 * @param systemPoints the system's points in the spans that were compared
 * @param systemRange from the least of all its values to the greatest
 */
public record Overlay(
    Pairs pairs, double[] least, double[] most, int systemPoints, double systemRange) {
  /**
   * Lays the model over the system. Equal numbers of runs pair in order; otherwise each run of the
   * model meets each of the system. Runs that are single numbers have no neighbours.
   *
   * @param reach how far to look along the axis
   */
  public static Overlay of(Evidence evidence, double reach) {
    if (evidence.system() instanceof SeriesSide system
        && evidence.model() instanceof SeriesSide model
        && !Pairing.givesNumbers(system)
        && !Pairing.givesNumbers(model)) {
      return new OverlayBuilder(system, model, reach).build(evidence::checkCancelled);
    }
    Pairs pairs = evidence.curves();
    DoubleSummaryStatistics observed = Arrays.stream(pairs.system()).summaryStatistics();
    return new Overlay(
        pairs, pairs.system(), pairs.system(), pairs.size(), observed.getMax() - observed.getMin());
  }
}
