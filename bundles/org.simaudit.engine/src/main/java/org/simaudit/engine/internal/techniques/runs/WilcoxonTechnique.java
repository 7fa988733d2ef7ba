package org.simaudit.engine.internal.techniques.runs;

import java.util.List;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.Samples;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Arguments;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.stats.internal.distributions.RankTests;

/** Tests by their ranks whether the differences of pairs lie evenly about zero. */
public final class WilcoxonTechnique implements Technique {
  private static final String ID = "wilcoxon";

  private static final Declaration DECLARATION =
      new Declaration(
          ID,
          "Wilcoxon's signed-rank test",
          Family.SEVERAL_RUNS,
          Kind.TEST,
          "Fails if the differences within the pairs lean to one side more than chance can explain.",
          "Use it in place of paired-t when there are outliers. It assumes that a correct model's differences are symmetric, and needs six pairs at alpha 0.05.",
          Samples.INPUTS,
          List.of(Parameter.ALPHA),
          FigureSets.LOCATIONS);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public boolean judgesDifferences(Arguments arguments) {
    return true;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    TwoSamples samples = TwoSamples.paired(evidence, ID);
    if (samples.areConstant()) {
      return samples.judgeConstants(evidence);
    }
    RankTests.Result result = RankTests.signedRank(samples.x(), samples.y());
    RankVerdict verdict = new RankVerdict(samples, result);
    double alpha = evidence.get(Parameter.ALPHA);
    // Equal pairs are dropped, so that identical samples have nothing left to rank.
    boolean identical = result.count() == 0 && samples.fewer() >= RankTests.pairsToReach(alpha);
    if (result.leastP() >= alpha && !identical) {
      return verdict.tooSmall(
          evidence,
          "with " + Numbers.count(result.count(), "unequal pair"),
          "Record at least " + RankTests.pairsToReach(alpha) + " pairs that differ",
          PairedTechnique.ID);
    }
    int equal = samples.fewer() - result.count();
    return verdict.outcome(
        evidence,
        "the pairs in which the system is higher hold "
            + Numbers.percent(result.share())
            + " of the ranks",
        "signed-rank test" + (equal == 0 ? "" : " without " + Numbers.count(equal, "equal pair")));
  }
}
