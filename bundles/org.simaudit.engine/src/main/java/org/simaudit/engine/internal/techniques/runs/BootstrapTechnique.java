package org.simaudit.engine.internal.techniques.runs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Remedy;
import org.simaudit.engine.internal.techniques.Assumptions;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.Power;
import org.simaudit.engine.internal.techniques.Samples;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Domain;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.model.Statistic;
import org.simaudit.stats.internal.Interval;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.means.MeanDifference;
import org.simaudit.stats.internal.means.MeanVariants;
import org.simaudit.stats.internal.resampling.Bootstrap;
import org.simaudit.stats.internal.resampling.Bootstrap.QuantileDifference;

/** Compares a mean or a percentile by resampling. */
public final class BootstrapTechnique implements Technique {
  private static final String ID = "bootstrap";

  /** The values that a sample must have beyond a percentile, on average, to resample it. */
  private static final double BEYOND = 2.5;

  private static final Parameter<String> OF =
      Parameter.withDefault(
          "of",
          new Domain<>(
              String.class,
              "mean, median or a percentile between p0 and p100, such as p90",
              List.of(),
              text ->
                  Optional.of(text)
                      .filter(of -> of.equals(IntervalVerdict.MEAN) || levelOf(of).isPresent())),
          IntervalVerdict.MEAN,
          "What to compare.");

  private static final Parameter<Integer> RESAMPLES =
      Parameter.withDefault(
          "resamples",
          Domain.integer(Bootstrap.FEWEST, 1_000_000),
          2000,
          "How many times to resample. More make the ends of the interval steadier.");

  private static final Declaration DECLARATION =
      new Declaration(
          ID,
          "Bootstrap",
          Family.SEVERAL_RUNS,
          Kind.TEST,
          "Fails if the two means, medians or percentiles are further apart than resampling the data can explain.",
          "Use it for a percentile, such as the wait that 90% stay below, or for the mean of skewed values. Strongly skewed differences of pairs fail a correct model too often, even with 30 pairs. The values or pairs must not depend on each other.",
          Samples.INPUTS,
          List.of(Parameter.ALPHA, OF, TwoSamples.PAIRED, RESAMPLES),
          FigureSets.LOCATIONS);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    TwoSamples samples =
        evidence.get(TwoSamples.PAIRED)
            ? TwoSamples.paired(evidence, ID)
            : TwoSamples.independent(evidence, ID);
    if (samples.areConstant()) {
      return samples.judgeConstants(evidence);
    }
    Bootstrap bootstrap =
        new Bootstrap(evidence.get(RESAMPLES), evidence.seed(), evidence::checkCancelled);
    return levelOf(evidence.get(OF))
        .map(level -> ofQuantile(evidence, samples, bootstrap, level))
        .orElseGet(() -> ofMean(evidence, samples, bootstrap));
  }

  private static Outcome ofMean(Evidence evidence, TwoSamples samples, Bootstrap bootstrap) {
    MeanDifference means = samples.means();
    if (means.standardError() == 0) {
      return samples.judge(evidence, means, "a constant difference");
    }
    double alpha = evidence.get(Parameter.ALPHA);
    Interval interval =
        samples.pairs().isPresent()
            ? bootstrap.ofMean(means, alpha, Rounding.differences(samples.x(), samples.y()))
            : ofIndependentMeans(samples, bootstrap, means, alpha);
    double error = means.standardError() * half(interval) / half(means.interval(alpha));
    return new IntervalVerdict(
            IntervalVerdict.MEAN, means.first(), means.second(), means.estimate(), interval)
        .outcome(
            evidence,
            samples,
            "studentised bootstrap",
            evidence.unit(),
            () -> Power.ofError(evidence, error, means.df(), samples.system(), samples.model()))
        .withNotes(skew(evidence, samples));
  }

  /**
   * A few skewed values often lack the large ones, and then only the other side shows the scatter.
   */
  private static Interval ofIndependentMeans(
      TwoSamples samples, Bootstrap bootstrap, MeanDifference means, double alpha) {
    Interval resampled = bootstrap.ofMean(means, alpha, samples.x(), samples.y());
    if (!Assumptions.sizesSkew(samples.system(), samples.model())) {
      return resampled;
    }
    Interval pooled = MeanVariants.pooled(samples.x(), samples.y()).orElseThrow().interval(alpha);
    return half(pooled) > half(resampled) ? pooled : resampled;
  }

  /** The verdict already has the notes on dependence. */
  private static List<Note> skew(Evidence evidence, TwoSamples samples) {
    return samples.skewBeyondMending(evidence).stream()
        .filter(note -> note.code().equals("non-normal"))
        .toList();
  }

  private static Outcome ofQuantile(
      Evidence evidence, TwoSamples samples, Bootstrap bootstrap, double level) {
    String name = evidence.get(OF);
    // 1 - 0.9 falls just short of 0.1, which must not ask for one value more.
    long needed = (long) Math.ceil(BEYOND / Math.min(level, 1 - level) - 1e-6);
    if (samples.fewer() < needed) {
      return samples.tooSmall(
          evidence,
          "resampling the "
              + name
              + " takes "
              + needed
              + " numbers a side, but there are "
              + Wording.samples(samples.system(), samples.model())
              + ". Get more, or compare the means.",
          new Remedy.UseTechnique(
              ID,
              Map.of(
                  "of",
                  IntervalVerdict.MEAN,
                  "paired",
                  evidence.get(TwoSamples.PAIRED).toString())));
    }
    QuantileDifference difference =
        bootstrap.ofQuantile(
            samples.x(),
            samples.y(),
            samples.pairs().isPresent(),
            level,
            evidence.get(Parameter.ALPHA));
    return new IntervalVerdict(
            name,
            difference.first(),
            difference.second(),
            difference.estimate(),
            difference.interval())
        .outcome(
            evidence,
            samples,
            "percentile bootstrap",
            evidence.unit(),
            () ->
                Power.ofCriticalDistance(
                    evidence, half(difference.interval()), samples.system(), samples.model()));
  }

  private static double half(Interval interval) {
    return (interval.high() - interval.low()) / 2;
  }

  /** The level of a median or percentile, between 0 and 1. Resampling cannot judge an extreme. */
  private static Optional<Double> levelOf(String name) {
    return Statistic.parse(name)
        .map(
            statistic ->
                statistic.kind() == Statistic.Kind.MEDIAN ? 0.5 : statistic.percent() / 100)
        .filter(level -> level > 0 && level < 1);
  }
}
