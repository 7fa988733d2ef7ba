package org.simaudit.engine.internal.techniques;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.Sample.Basis;
import org.simaudit.stats.internal.means.Detectable;

/**
 * The data that would halve the difference that a test can see.
 *
 * @param phrase such as "16 runs a side"
 * @param runs the runs of the side that has fewer, where the samples are of runs
 */
public record MoreData(String phrase, OptionalLong runs) {
  private static final MoreData FOURFOLD =
      new MoreData("four times as much data", OptionalLong.empty());

  /** For a test whose error shrinks with the root of n. */
  static MoreData fourfold(Sample system, Sample model) {
    return areRuns(system, model) ? runs(4L * fewest(system, model), system, model) : FOURFOLD;
  }

  /** For a t test, which also gains from more degrees of freedom. */
  static MoreData toHalve(double alpha, double df, Sample system, Sample model) {
    if (!areRuns(system, model)) {
      return FOURFOLD;
    }
    int fewest = fewest(system, model);
    if (fewest > 1) {
      return runs(Detectable.sizeToHalve(alpha, df, fewest), system, model);
    }
    // One run keeps its own scatter, however many it is set against, so both sides need several.
    double goal = Detectable.inErrors(alpha, df) * Math.sqrt(1 + 1 / (df + 1)) / 2;
    int runs = 2;
    while (Detectable.inErrors(alpha, 2.0 * runs - 2) * Math.sqrt(2.0 / runs) > goal) {
      runs++;
    }
    return new MoreData("welch on " + runs + " runs a side", OptionalLong.of(runs));
  }

  private static MoreData runs(long runs, Sample system, Sample model) {
    double factor = (double) runs / fewest(system, model);
    long ofSystem = Math.round(factor * system.size());
    long ofModel = Math.round(factor * model.size());
    String phrase;
    if (measured(system, model).size() == 1) {
      phrase = runs + " runs";
    } else if (ofSystem == ofModel) {
      phrase = runs + " runs a side";
    } else {
      phrase = ofSystem + " runs of the system and " + ofModel + " of the model";
    }
    return new MoreData(phrase, OptionalLong.of(runs));
  }

  private static boolean areRuns(Sample system, Sample model) {
    List<Sample> measured = measured(system, model);
    return !measured.isEmpty()
        && measured.get(0).basis() == Basis.RUNS
        && measured.get(measured.size() - 1).basis() == Basis.RUNS;
  }

  private static int fewest(Sample system, Sample model) {
    List<Sample> measured = measured(system, model);
    return Math.min(measured.get(0).size(), measured.get(measured.size() - 1).size());
  }

  private static List<Sample> measured(Sample system, Sample model) {
    List<Sample> measured = new ArrayList<>(List.of(system, model));
    measured.removeIf(side -> side.basis() == Basis.EXACT);
    return measured;
  }
}
