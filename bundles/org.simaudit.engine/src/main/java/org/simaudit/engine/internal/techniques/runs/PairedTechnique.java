package org.simaudit.engine.internal.techniques.runs;

import java.util.List;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.internal.techniques.Assumptions;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.Samples;
import org.simaudit.engine.technique.Arguments;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;

/** Tests whether the differences of pairs average zero. */
public final class PairedTechnique implements Technique {
  static final String ID = "paired-t";

  private static final Declaration DECLARATION =
      new Declaration(
          ID,
          "Paired t test",
          Family.SEVERAL_RUNS,
          Kind.TEST,
          "Fails if the average difference within the pairs is further from zero than chance can explain.",
          "Use it when each model run replays the inputs of one system run, such as one day's arrivals: it then sees smaller errors than welch."
              + " Runs pair in order, and the pairs must not depend on each other.",
          Samples.INPUTS,
          List.of(Parameter.ALPHA),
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
  public boolean judgesDifferences(Arguments arguments) {
    return true;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    TwoSamples samples = TwoSamples.paired(evidence, ID);
    return samples
        .judge(evidence, samples.means(), "paired t")
        .withNotes(Assumptions.ofMeans(evidence, samples.pairs().orElseThrow()));
  }
}
