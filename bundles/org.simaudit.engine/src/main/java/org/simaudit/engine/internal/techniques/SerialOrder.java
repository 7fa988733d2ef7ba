package org.simaudit.engine.internal.techniques;

import java.util.Optional;
import org.simaudit.engine.Note;
import org.simaudit.engine.Remedy;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.Sample.Basis;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.series.Dependence;

/** What the order of a sample's values shows: nothing, a memory of the past, or a trend. */
public enum SerialOrder {
  INDEPENDENT,
  AUTOCORRELATED,
  TREND;

  /** The share of independent samples that each check flags all the same. */
  private static final double FALSE_WARNINGS = 0.003;

  /** Batches are few, and their dependence is the main risk of taking them. */
  private static final double FALSE_WARNINGS_OF_BATCHES = 0.02;

  /** This correlation of neighbours turns 5% of false alarms into about 7.5%. */
  private static final double CORRELATED = 0.1;

  /** In standard deviations, from the first value to the last. */
  private static final double DRIFTING = 0.25;

  /** A few runs are often listed by size, which is no trend. */
  private static final int FEWEST_RUNS = 10;

  /** What a sample shows beyond doubt, and strongly enough to distort a test. */
  public static SerialOrder of(Sample sample) {
    if (sample.basis() == Basis.RUNS && sample.size() < FEWEST_RUNS) {
      return INDEPENDENT;
    }
    double level = sample.basis() == Basis.BATCHES ? FALSE_WARNINGS_OF_BATCHES : FALSE_WARNINGS;
    return Dependence.of(sample.values()).map(found -> of(found, level)).orElse(INDEPENDENT);
  }

  private static SerialOrder of(Dependence found, double level) {
    if (found.driftP() < FALSE_WARNINGS / 3 && Math.abs(found.drift()) > DRIFTING) {
      return TREND;
    }
    boolean neighbours =
        found.neighbours().p() < level && found.neighbours().estimate() > CORRELATED;
    return neighbours || found.inflationP() < FALSE_WARNINGS ? AUTOCORRELATED : INDEPENDENT;
  }

  static Optional<Note> note(Evidence evidence, Role role, Sample sample) {
    SerialOrder order = of(sample);
    if (order == INDEPENDENT) {
      return Optional.empty();
    }
    String subject = "The " + Names.of(role) + "'s " + noun(sample.basis());
    if (sample.basis() == Basis.RUNS) {
      return Optional.of(
          order.warning(
              subject,
              sample,
              "Check that they are repeats of one setting, each with a seed or a day of its own."));
    }
    Alternative sound = Alternative.fitting(evidence);
    if (sound == Alternative.PREDICTION) {
      return Optional.of(order.warning(subject, sample, sound.advice(), sound.remedy()));
    }
    if (sound == Alternative.WELCH && sample.basis() == Basis.OBSERVATIONS) {
      return Optional.of(
          order.warning(subject, sample, "Compare one number from each run, such as its mean."));
    }
    return Optional.of(
        order == AUTOCORRELATED && sample.basis() == Basis.OBSERVATIONS
            ? order.warning(subject, sample, sound.advice(), sound.remedy())
            : order.ofLoneRun(subject, sample, evidence));
  }

  static Optional<Note> note(Evidence evidence, Pairs pairs) {
    Sample differences =
        new Sample(
            Rounding.differences(pairs.system(), pairs.model()),
            pairs.basis(),
            pairs.description());
    SerialOrder order = of(differences);
    if (order == INDEPENDENT) {
      return Optional.empty();
    }
    String subject = "The differences of the pairs";
    return Optional.of(
        Samples.isLoneRun(evidence.system()) && pairs.basis() != Basis.RUNS
            ? order.warning(
                subject,
                differences,
                "Use residuals, which allows for that and names the pattern.",
                Alternative.use("residuals"))
            : order.warning(
                subject, differences, "Look for what changes from one pair to the next."));
  }

  private Note ofLoneRun(String subject, Sample sample, Evidence evidence) {
    if (this == AUTOCORRELATED) {
      return warning(
          subject, sample, "Cut off any warm-up, and record a longer run or several runs.");
    }
    String advice = "Cut off any warm-up with the source's 'warmup', or record several runs.";
    return Samples.isLoneRun(evidence.system()) && Samples.isLoneRun(evidence.model())
        ? warning(
            subject,
            sample,
            advice + " If the model should follow the system's curve, use tube.",
            Alternative.use("tube"))
        : warning(subject, sample, advice);
  }

  private Note warning(String subject, Sample sample, String wayOut, Remedy... remedies) {
    Dependence found = Dependence.of(sample.values()).orElseThrow();
    if (this == TREND) {
      return Note.warning(
          "trend",
          subject
              + (found.drift() > 0 ? " rise" : " fall")
              + " from first to last, which this test mistakes for chance, so a wrong model can pass. "
              + wayOut,
          remedies);
    }
    double correlation = found.neighbours().estimate();
    return Note.warning(
        "autocorrelated",
        subject
            + (correlation > CORRELATED
                ? " resemble their neighbours (correlation "
                    + Numbers.withDigits(correlation, 2)
                    + ")"
                : " wander slowly")
            + ", but this test takes them to be independent, so its verdict cannot be trusted. "
            + wayOut,
        remedies);
  }

  private static String noun(Basis basis) {
    return switch (basis) {
      case RUNS -> "runs";
      case BATCHES -> "batches";
      default -> "values";
    };
  }
}
