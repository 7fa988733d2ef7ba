package org.simaudit.engine.internal.techniques.runs;

import java.util.List;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.internal.techniques.Assumptions;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.MeanVerdict;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Input.Need;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.Technique;
import org.simaudit.model.Role;

/** Compares the means of two independent samples. */
public final class WelchTechnique implements Technique {
  static final String ID = "welch";

  private static final Declaration DECLARATION =
      new Declaration(
          ID,
          "Welch's t test",
          Family.SEVERAL_RUNS,
          Kind.TEST,
          "Fails if the two means are further apart than the scatter between runs can explain.",
          "The usual choice when each side has several independent runs, or one side is an exact value."
              + " Of a single run it takes the values, which is sound only if they do not depend on each other, as successive waits in a queue do.",
          List.of(
              Input.oneOrValue(Role.SYSTEM, Need.SAMPLE),
              Input.oneOrValue(Role.MODEL, Need.SAMPLE)),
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
    Sample system = evidence.system().sample();
    Sample model = evidence.model().sample();
    return MeanVerdict.welch(evidence, ID, system, model)
        .outcome(evidence)
        .withNotes(Assumptions.ofMeans(evidence, system, model));
  }
}
