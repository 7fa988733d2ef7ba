package org.simaudit.engine.internal.techniques.runs;

import java.util.List;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.internal.techniques.Alternative;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.Samples;
import org.simaudit.engine.technique.Arguments;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.stats.internal.means.MeanVariants;

/** The paired t interval, moved to allow for skewed differences. */
public final class JohnsonTechnique implements Technique {
  private static final String ID = "johnson";

  private static final Declaration DECLARATION =
      new Declaration(
          ID,
          "Johnson's modified t test",
          Family.SEVERAL_RUNS,
          Kind.TEST,
          "Fails if the average difference within the pairs, corrected for skew, is further from zero than chance can explain.",
          "Use it in place of paired-t when the differences are somewhat skewed and there are ten pairs or more. With fewer, or with strong skew, it fails a correct model as often as paired-t does.",
          Samples.INPUTS,
          List.of(Parameter.ALPHA),
          FigureSets.MEANS);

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
    return MeanVariants.johnson(samples.x(), samples.y())
        .map(
            difference ->
                samples
                    .judge(evidence, difference, "Johnson's t")
                    .withNotes(samples.skewBeyondMending(evidence)))
        .orElseGet(
            () ->
                samples.tooSmall(
                    evidence,
                    "it takes three pairs to measure skew, but there are only two. Record more on both sides, or use paired-t.",
                    Alternative.use(PairedTechnique.ID)));
  }
}
