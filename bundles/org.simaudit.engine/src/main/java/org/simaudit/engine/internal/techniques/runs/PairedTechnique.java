package org.simaudit.engine.internal.techniques.runs;

import java.util.List;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.internal.charts.PairCharts;
import org.simaudit.engine.internal.plan.Traits;
import org.simaudit.engine.internal.techniques.Assumptions;
import org.simaudit.engine.internal.techniques.MeanVerdict;
import org.simaudit.engine.internal.techniques.Samples;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Input.Need;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.Technique;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.means.MeanComparisons;
import org.simaudit.stats.internal.means.MeanDifference;

/** Tests whether the differences of pairs average zero. */
final class PairedTechnique implements Technique, Traits {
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
          List.of(Input.one(Role.SYSTEM, Need.SAMPLE), Input.one(Role.MODEL, Need.SAMPLE)),
          List.of(Parameter.ALPHA));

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
    Pairs pairs = evidence.pairs();
    MeanDifference difference =
        MeanComparisons.paired(pairs.system(), pairs.model())
            .orElseThrow(() -> Samples.tooFew(evidence, ID, pairs));
    Sample system = new Sample(pairs.system(), pairs.basis(), pairs.description());
    Sample model = new Sample(pairs.model(), pairs.basis(), pairs.description());
    return new MeanVerdict(difference, system, model, "paired t; " + pairs.description())
        .outcome(evidence, charts -> new PairCharts(charts.quantity(), pairs).curves())
        .withFigure("missing", pairs.missing())
        .withNotes(Assumptions.ofMeans(evidence, pairs));
  }
}
