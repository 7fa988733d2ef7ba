package org.simaudit.engine.internal.techniques.single;

import java.util.Arrays;
import java.util.List;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Severity;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.charts.SampleCharts;
import org.simaudit.engine.internal.techniques.Alternative;
import org.simaudit.engine.internal.techniques.Assumptions;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.MeanVerdict;
import org.simaudit.engine.internal.techniques.Samples;
import org.simaudit.engine.internal.techniques.SerialOrder;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Domain;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Input.Need;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.Sample.Basis;
import org.simaudit.engine.technique.Side;
import org.simaudit.engine.technique.Technique;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.series.SerialCorrelation;

/** Compares means where a side has one long run, whose batches stand in for runs. */
public final class BatchMeansTechnique implements Technique {
  private static final String ID = "batch-means";

  /** Independent batches hardly ever correlate this much, and those of a curve do. */
  private static final double CURVE = 0.7;

  private static final double BEYOND_CHANCE = 0.01;

  private static final Parameter<Integer> BATCHES =
      Parameter.withDefault(
          "batches",
          Domain.integer(2, 10_000),
          10,
          "The number of batches to cut a single run into. Fewer batches are longer, and depend less on each other.");

  private static final Declaration DECLARATION =
      new Declaration(
          ID,
          "Batch means",
          Family.ONE_SYSTEM_RUN,
          Kind.TEST,
          "Fails if the two means are further apart than the scatter between batches, or runs, can explain.",
          "Use it when a side has just one long run in a steady state: cut off its warm-up first."
              + " A batch must be much longer than the time for which the process remembers its past.",
          List.of(
              Input.oneOrValue(Role.SYSTEM, Need.SINGLE_SERIES),
              Input.oneOrValue(Role.MODEL, Need.SINGLE_SERIES)),
          List.of(BATCHES, Parameter.ALPHA),
          FigureSets.MEANS);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public boolean alwaysDecides() {
    return true;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    Sample system = sampleOf(evidence.system(), evidence);
    Sample model = sampleOf(evidence.model(), evidence);
    Outcome outcome =
        MeanVerdict.welch(evidence, ID, system, model)
            .outcome(evidence, SampleCharts::batches)
            .withNotes(Assumptions.ofMeans(evidence, system, model));
    // A course widens the interval until anything passes, such as a rise against a fall.
    boolean hollow =
        outcome.verdict() == Verdict.PASS
            && (followsCourse(system) || followsCourse(model))
            && !Arrays.equals(system.values(), model.values());
    return hollow ? unsettled(outcome, evidence) : outcome;
  }

  private static Sample sampleOf(Side side, Evidence evidence) {
    if (!Samples.isLoneRun(side)) {
      return Samples.ofRuns(side);
    }
    int batches = evidence.get(BATCHES);
    long count = side.runs().get(0).count();
    // An empty run has a better explanation of its own.
    if (count > 0 && count < batches) {
      throw Alternative.undecided(
          evidence,
          ID,
          "the "
              + Names.of(side.role())
              + "'s run has "
              + Numbers.count(count, "value")
              + ", too few for "
              + batches
              + " batches",
          "Record a longer run");
    }
    return side.batches(batches);
  }

  private static boolean followsCourse(Sample sample) {
    return sample.basis() == Basis.BATCHES
        && (SerialOrder.of(sample) == SerialOrder.TREND
            || SerialCorrelation.of(sample.values())
                .filter(found -> found.estimate() > CURVE && found.p() < BEYOND_CHANCE)
                .isPresent());
  }

  private static Outcome unsettled(Outcome pass, Evidence evidence) {
    Alternative other = Alternative.fitting(evidence);
    boolean predicts = other == Alternative.PREDICTION;
    return Outcome.of(
            Verdict.UNDECIDED,
            "the batches follow a course instead of scattering around one level, so equal means prove nothing."
                + " Cut off any warm-up, or "
                + (predicts ? "use prediction." : "compare the curves with tube."))
        .withRemedies(List.of(predicts ? other.remedy() : Alternative.use("tube")))
        .withNotes(pass.notes().stream().filter(note -> note.severity() != Severity.INFO).toList());
  }
}
