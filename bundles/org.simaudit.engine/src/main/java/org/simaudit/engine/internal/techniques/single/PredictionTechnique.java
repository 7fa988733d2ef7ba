package org.simaudit.engine.internal.techniques.single;

import java.util.List;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.internal.techniques.Alternative;
import org.simaudit.engine.internal.techniques.Assumptions;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.MeanVerdict;
import org.simaudit.engine.internal.techniques.RunLengths;
import org.simaudit.engine.internal.techniques.Samples;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Input.Need;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.Side.Extent;
import org.simaudit.engine.technique.Technique;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.means.MeanComparisons;
import org.simaudit.stats.internal.means.MeanDifference;

/** Asks whether the system's one run could be another run of the model. */
public final class PredictionTechnique implements Technique {
  private static final String ID = "prediction";

  private static final int MANY_RUNS = 30;
  private static final double ROBUST_ALPHA = 0.10;
  private static final double ROBUST_ALPHA_OF_MANY = 0.05;

  private static final Declaration DECLARATION =
      new Declaration(
          ID,
          "Prediction interval",
          Family.ONE_SYSTEM_RUN,
          Kind.TEST,
          "Fails if the system's run lies outside the range in which one more run of the model would be expected.",
          "The best choice when the system was measured once and the model can be run several times."
              + " The values within a run may depend on each other, but the model's runs must be as long as the system's.",
          List.of(Input.one(Role.SYSTEM, Need.PER_RUN), Input.one(Role.MODEL, Need.PER_RUN)),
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
  public Outcome compare(Evidence evidence) {
    Samples.requireOneSystemRun(evidence, ID);
    Sample system = Samples.ofRuns(evidence.system());
    Extent measured = evidence.system().runs().get(0);
    Sample model = Samples.ofLikeRuns(evidence);
    MeanDifference difference =
        MeanComparisons.prediction(system.values()[0], model.values())
            .orElseThrow(() -> Samples.tooFew(evidence, ID, Role.MODEL, model));
    return MeanVerdict.of(difference, "prediction interval", system, model)
        .outcome(evidence)
        .withNotes(RunLengths.notes(measured, evidence.model().runs()))
        .withNotes(Assumptions.independent(evidence, system, model))
        .withNotes(shape(model, evidence.get(Parameter.ALPHA)));
  }

  /** In a short interval, what skew adds to one tail it takes from the other. */
  private static List<Note> shape(Sample model, double alpha) {
    if (alpha >= (model.size() < MANY_RUNS ? ROBUST_ALPHA : ROBUST_ALPHA_OF_MANY)) {
      return List.of();
    }
    return Assumptions.normal(
        "The model's runs",
        model.values(),
        "Use percentile, which does not, and takes 39 runs at alpha 0.05.",
        Alternative.use("percentile"));
  }
}
