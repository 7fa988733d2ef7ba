package org.simaudit.engine.internal.techniques.auto;

import java.util.List;
import java.util.Optional;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.internal.charts.SampleCharts;
import org.simaudit.engine.internal.techniques.Assumptions;
import org.simaudit.engine.internal.techniques.MeanVerdict;
import org.simaudit.engine.internal.techniques.RunLengths;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Sample;
import org.simaudit.stats.internal.agreement.KlingGupta;

/**
 * One run a side that remembers too long for ten batches, as a busy queue does, but not for four.
 */
final class LongMemory {
  private static final String TECHNIQUE = "batch-means";
  private static final int BATCHES = 4;

  /** Up to this correlation of the short batches, four long ones hold the level. */
  private static final double CORRELATED = 0.8;

  private static final int FINE_BATCHES = 4 * LoneRun.SHORT_BATCHES;
  private static final int FEWEST = 3 * FINE_BATCHES;

  /** The short batches of two independent runs hardly ever correlate this much with each other. */
  private static final double IN_STEP = 0.7;

  private LongMemory() {}

  /** Gives nothing if the runs are too short even for that, or may be curves. */
  static Optional<Choice> choice(List<LoneRun> runs) {
    if (runs.size() < 2 || !runs.stream().allMatch(LongMemory::forgets) || moveInStep(runs)) {
      return Optional.empty();
    }
    return Optional.of(
        new Choice(
                TECHNIQUE,
                "each side has one long run, whose memory allows " + BATCHES + " batches")
            .by(LongMemory::compare)
            .ofMeansOnly(true, "A run wanders slowly"));
  }

  // Longer batches forget a memory, but bring a curve out of its noise.
  private static boolean forgets(LoneRun run) {
    double correlation = run.correlation(LoneRun.SHORT_BATCHES);
    return correlation <= LoneRun.CORRELATED_SHORT_BATCHES
        || correlation <= CORRELATED
            && run.series().size() >= FEWEST
            && run.correlation(FINE_BATCHES) > correlation;
  }

  // Sides that rise and fall together, or against each other, follow a course.
  private static boolean moveInStep(List<LoneRun> runs) {
    return Math.abs(
            KlingGupta.of(shortBatches(runs.get(0)), shortBatches(runs.get(1))).correlation())
        > IN_STEP;
  }

  private static double[] shortBatches(LoneRun run) {
    return run.side().batches(LoneRun.SHORT_BATCHES).values();
  }

  private static Outcome compare(Evidence evidence) {
    Sample system = evidence.system().batches(BATCHES);
    Sample model = evidence.model().batches(BATCHES);
    // The skew of batches cancels only if they are of like length.
    return RunLengths.areAlike(evidence.system().runs().get(0), evidence.model().runs())
        ? MeanVerdict.welch(evidence, TECHNIQUE, system, model)
            .outcome(evidence, SampleCharts::batches)
            .withNotes(Assumptions.ofMeans(evidence, system, model))
        : Skew.widened(evidence, system, model);
  }
}
