package org.simaudit.engine.internal.techniques.auto;

import java.util.Arrays;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.internal.techniques.Alternative;
import org.simaudit.engine.internal.techniques.Assumptions;
import org.simaudit.engine.internal.techniques.MeanVerdict;
import org.simaudit.engine.internal.techniques.Samples;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.Sample.Basis;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.distributions.Normality;
import org.simaudit.stats.internal.means.SkewedDifference;

/** Keeps skewed data from the t procedures that they would mislead. */
final class Skew {
  /** A mean this skewed takes a t test from 10% of false alarms to about 12%. */
  private static final double OF_MEAN = 0.3;

  /** Between samples whose sizes differ less, like skew cancels out. */
  private static final double LIKE_SIZES = 1.5;

  private static final double EVIDENT = 0.05;
  private static final int RUNS_FOR_SKEWED_PREDICTION = 10;

  private Skew() {}

  /** The test of two independent samples, either of which may be an exact value. */
  static Choice choice(Sample system, Sample model, String reason) {
    if (system.basis() != model.basis()) {
      requireFitAlone(system, model);
      return new Choice("welch", reason);
    }
    int fewer = Math.min(system.size(), model.size());
    boolean misleads =
        fewer > 1
            && Math.max(system.size(), model.size()) > LIKE_SIZES * fewer
            && Math.max(of(system), of(model)) > OF_MEAN * Math.sqrt(fewer);
    return misleads
        ? new Choice("welch", reason + ", and widened it for skewed samples of unlike size")
            .by(evidence -> widened(evidence, system, model))
        : new Choice("welch", reason);
  }

  static Outcome widened(Evidence evidence, Sample system, Sample model) {
    SkewedDifference difference =
        new SkewedDifference(system.values(), signed(system), model.values(), signed(model));
    return MeanVerdict.widened(evidence, difference, system, model)
        .withNotes(Assumptions.ofPooledMeans(evidence, system, model));
  }

  /** Gives up if a sample is too skewed for its size, and the other has no skew to cancel it. */
  static void requireFitAlone(Sample system, Sample model) {
    Sample noisier = Samples.error(system) >= Samples.error(model) ? system : model;
    double needed = Math.pow(of(noisier) / OF_MEAN, 2);
    if (needed > noisier.size()) {
      throw tooSkewed(
          noisier,
          noisier.basis() == Basis.BATCHES
              ? "Record a run " + (long) Math.ceil(needed / noisier.size()) + " times as long"
              : "Get about " + (long) Math.ceil(needed) + " of them, or longer runs");
    }
  }

  /** Gives up if few skewed runs would make a prediction interval too short. */
  static void requireFitForPrediction(Sample runs) {
    if (runs.size() > 1 && runs.size() < RUNS_FOR_SKEWED_PREDICTION && of(runs) > 2) {
      throw tooSkewed(runs, "Simulate at least " + RUNS_FOR_SKEWED_PREDICTION + " runs");
    }
  }

  private static UndecidedException tooSkewed(Sample sample, String wayOut) {
    return new UndecidedException(
        "the data ("
            + sample.description()
            + ") look too skewed for a test on so few. "
            + wayOut
            + ", or set a tolerance with inspection.",
        Alternative.INSPECTION.remedy());
  }

  private static double of(Sample sample) {
    return Math.max(Math.abs(shown(sample)), implied(sample));
  }

  private static double signed(Sample sample) {
    double shown = shown(sample);
    // A gamma distribution has no zeros. Counts do, and have half its skew.
    boolean counts = Arrays.stream(sample.values()).anyMatch(value -> value == 0);
    return shown < 0 ? shown : Math.max(shown, implied(sample) / (counts ? 2 : 1));
  }

  private static double shown(Sample sample) {
    return Normality.of(sample.values())
        .filter(shape -> shape.skewnessP() < EVIDENT)
        .map(Normality::skewness)
        .orElse(0.0);
  }

  // A small sample seldom shows its skew. But a quantity that cannot be negative, and scatters
  // widely against its mean, has about that of a gamma distribution: twice their ratio.
  private static double implied(Sample sample) {
    double[] values = sample.values();
    double mean = Descriptive.mean(values);
    return values.length > 1 && mean > 0 && Arrays.stream(values).allMatch(value -> value >= 0)
        ? 2 * Descriptive.sd(values) / mean
        : 0;
  }
}
