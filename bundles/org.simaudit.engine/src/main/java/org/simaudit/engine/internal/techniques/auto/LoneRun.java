package org.simaudit.engine.internal.techniques.auto;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.simaudit.data.Axis;
import org.simaudit.engine.Note;
import org.simaudit.engine.Remedy;
import org.simaudit.engine.internal.techniques.Alternative;
import org.simaudit.engine.internal.techniques.Samples;
import org.simaudit.engine.internal.techniques.SerialOrder;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.Sample.Basis;
import org.simaudit.engine.technique.Series;
import org.simaudit.engine.technique.Side;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.series.Regularity;
import org.simaudit.stats.internal.series.SerialCorrelation;

/** A side's only run, which has to show by itself how much its mean varies by chance. */
record LoneRun(Side side, Series series, SerialOrder order) {
  /** Ten batches of ten. */
  static final int LONG = 100;

  private static final int BATCHES = 10;

  /** Quarters of batches: if these hardly correlate, the batches do not. */
  static final int SHORT_BATCHES = 40;

  static final double CORRELATED_SHORT_BATCHES = 0.4;

  /** Fewer points on an axis cannot show whether they are a curve or a sample. */
  private static final int FEWEST_ON_AXIS = 30;

  /** The standard normal quantile at 98%. */
  private static final double SUSPICIOUS = 2.05;

  /** The middle half of a flat line's batches spans less than this many standard deviations. */
  private static final double FLAT = 0.01;

  static LoneRun of(Side side) {
    Series series = side.observations().get(0);
    return new LoneRun(
        side, series, SerialOrder.of(new Sample(series.values(), Basis.OBSERVATIONS, "")));
  }

  /** The choice where one side or both are a single run of several values. */
  static Choice choice(Evidence evidence) {
    List<LoneRun> runs =
        Stream.of(evidence.system(), evidence.model())
            .filter(Samples::isLoneRun)
            .map(LoneRun::of)
            .toList();
    for (LoneRun run : runs) {
      evidence.checkCancelled();
      if (run.isCurve()) {
        throw curve(run.subject() + " follows a smooth or repeating curve");
      }
    }
    if (runs.size() == 2 && runs.stream().allMatch(LoneRun::isShortOnAxis)) {
      throw curve("each side is a few points along an axis, which may be a curve");
    }
    if (runs.stream().allMatch(LoneRun::isPlainSample) && !correlateTogether(runs)) {
      return Skew.choice(
          sampleOf(evidence.system()),
          sampleOf(evidence.model()),
          "the values within a run look independent");
    }
    runs.forEach(LoneRun::requireSteady);
    for (LoneRun run : runs) {
      if (run.correlation(SHORT_BATCHES) > CORRELATED_SHORT_BATCHES) {
        return LongMemory.choice(runs).orElseThrow(run::tooShort);
      }
    }
    if (runs.size() == 1) {
      Skew.requireFitAlone(batchesOf(evidence.system()), batchesOf(evidence.model()));
    }
    return new Choice(
        "batch-means",
        (runs.size() == 2 ? "each side" : "the " + Names.of(runs.get(0).side.role()))
            + " has one long run, whose batches look independent");
  }

  /** Gives up on data whose means could agree while their shapes do not. */
  static UndecidedException curve(String cause) {
    return new UndecidedException(
        cause
            + ", and equal means would not show that the shapes agree. Say how close the curves must be, with tube or nse."
            + " If only the mean matters, use inspection.",
        Alternative.use("tube"),
        nse(),
        Alternative.use("inspection"));
  }

  static Note meansOnly(String sign) {
    return Note.info(
        "means-only",
        sign
            + ", but only the means were compared. If the model should follow the system's course, check that with nse.",
        nse());
  }

  boolean isCurve() {
    return Regularity.isSmooth(series.values()) || Regularity.isCyclic(series.values());
  }

  boolean drifts() {
    return order == SerialOrder.TREND;
  }

  /** The correlation of neighbours among so many batches. */
  double correlation(int batches) {
    return SerialCorrelation.of(side.batches(batches).values())
        .map(SerialCorrelation::estimate)
        .orElse(0.0);
  }

  private static Remedy nse() {
    return new Remedy.UseTechnique("nse", Map.of("limit", "0.75"));
  }

  private static Sample sampleOf(Side side) {
    return Samples.isLoneRun(side) ? side.sample() : Samples.ofRuns(side);
  }

  private static Sample batchesOf(Side side) {
    return Samples.isLoneRun(side) ? side.batches(BATCHES) : Samples.ofRuns(side);
  }

  // Short runs that each leave doubt can show their dependence together.
  private static boolean correlateTogether(List<LoneRun> runs) {
    double sum = 0;
    double count = 0;
    for (LoneRun run : runs) {
      int n = run.series.size();
      sum += n * SerialCorrelation.of(run.series.values()).map(r -> r.estimate()).orElse(0.0);
      count += n * (n - 2.0) * n / (n * (double) n - 1);
    }
    return sum > SUSPICIOUS * Math.sqrt(count);
  }

  private boolean isShortOnAxis() {
    return series.axis().kind() != Axis.Kind.ROW
        && series.size() < FEWEST_ON_AXIS
        && side.variesWithinRuns();
  }

  private boolean isPlainSample() {
    return order == SerialOrder.INDEPENDENT && !series.held() && side.statistic().isEmpty();
  }

  private void requireSteady() {
    if (series.size() < LONG) {
      throw tooShort();
    }
    double[] batches = side.batches(SHORT_BATCHES).values();
    double middle = Descriptive.quantile(batches, 0.75) - Descriptive.quantile(batches, 0.25);
    if (order != SerialOrder.INDEPENDENT && middle < FLAT * Descriptive.sd(batches)) {
      throw curve(subject() + " is flat but for a few steps or peaks");
    }
    if (SerialOrder.of(side.batches(BATCHES)) == SerialOrder.TREND) {
      throw tooShort();
    }
  }

  private UndecidedException tooShort() {
    return new UndecidedException(
        subject()
            + (drifts()
                ? " has a trend"
                : " is too short for how long its values depend on each other")
            + ", so it does not show how much its mean varies by chance."
            + " Simulate several runs as long as the system's, or cut off any warm-up and record much longer."
            + " If the model should follow the system's curve, use tube or nse.",
        Alternative.use("tube"),
        nse());
  }

  private String subject() {
    return "the " + Names.of(side.role()) + "'s only run";
  }
}
