package org.simaudit.engine.internal.techniques.closeness;

import java.util.List;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.charts.SampleCharts;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.Tolerance;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Figure;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Input.Need;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.Technique;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.Band;
import org.simaudit.stats.internal.Descriptive;

/** Holds the model's mean against a band around the system's. */
public final class InspectionTechnique implements Technique {

  private static final Declaration DECLARATION =
      new Declaration(
          "inspection",
          "Means within a tolerance",
          Family.CLOSENESS,
          Kind.CRITERION,
          "Fails if the model's mean lies outside the tolerance around the system's mean.",
          "Use it when you know how close is close enough, or have too little data for a test."
              + " It makes no allowance for chance: with few, noisy runs the verdict can change from one experiment to the next.",
          List.of(
              Input.oneOrValue(Role.SYSTEM, Need.PER_RUN),
              Input.oneOrValue(Role.MODEL, Need.PER_RUN)),
          List.of(Tolerance.RELATIVE, Tolerance.ABSOLUTE),
          FigureSets.of(FigureSets.LEVELS, Figure.TOLERANCE));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    Sample system = evidence.system().perRun();
    Sample model = evidence.model().perRun();
    Band band = Tolerance.around(Descriptive.mean(system.values()), evidence.arguments());
    double mean = Descriptive.mean(model.values());
    boolean passes = band.contains(mean);
    String finding =
        passes
            ? "the model's mean is within the tolerance"
            : "the model is " + Wording.offBy(band, mean, evidence.unit());
    String message = finding + ". " + Tolerance.evidenceFor(band, mean, mean, system, model);
    SampleCharts charts = SampleCharts.of(evidence, system, model);
    return Tolerance.completed(
        Outcome.of(passes ? Verdict.PASS : Verdict.FAIL, message)
            .withCharts(() -> List.of(charts.meanWithin(band))),
        band,
        system,
        model,
        evidence.arguments());
  }
}
