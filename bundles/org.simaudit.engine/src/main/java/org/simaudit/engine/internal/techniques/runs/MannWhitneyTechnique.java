package org.simaudit.engine.internal.techniques.runs;

import java.util.List;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.Samples;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.stats.internal.distributions.RankTests;

/** Tests by their ranks whether one of two independent samples tends to be higher. */
public final class MannWhitneyTechnique implements Technique {
  private static final String ID = "mann-whitney";

  private static final Declaration DECLARATION =
      new Declaration(
          ID,
          "Mann-Whitney rank-sum test",
          Family.SEVERAL_RUNS,
          Kind.TEST,
          "Fails if one side's values tend to be higher than the other's, more than chance can explain.",
          "Use it in place of welch for skewed values, counts or outliers. It compares ranks and not means, and needs four runs a side at alpha 0.05.",
          Samples.INPUTS,
          List.of(Parameter.ALPHA),
          FigureSets.LOCATIONS);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    TwoSamples samples = TwoSamples.independent(evidence, ID);
    if (samples.areConstant()) {
      return samples.judgeConstants(evidence);
    }
    RankTests.Result result = RankTests.rankSum(samples.x(), samples.y());
    RankVerdict verdict = new RankVerdict(samples, result);
    double alpha = evidence.get(Parameter.ALPHA);
    if (result.leastP() >= alpha) {
      int needed = Math.max(RankTests.sizeToReach(alpha), samples.fewer() + 1);
      return verdict.tooSmall(
          evidence,
          "with " + Wording.samples(samples.system(), samples.model()),
          "Get at least " + needed + " a side",
          WelchTechnique.ID);
    }
    return verdict.outcome(
        evidence,
        "the system is higher in " + Numbers.percent(result.share()) + " of all pairings",
        "rank-sum test");
  }
}
