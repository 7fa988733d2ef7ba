package org.simaudit.engine.internal.techniques.closeness;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.charts.SampleCharts;
import org.simaudit.engine.internal.techniques.Alternative;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.Tolerance;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.engine.technique.Arguments;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Figure;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Input.Need;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.Sample.Basis;
import org.simaudit.engine.technique.Side;
import org.simaudit.engine.technique.Technique;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.Band;
import org.simaudit.stats.internal.Descriptive;

/** Holds each of the model's values against a band around the system's. */
public final class ValueTechnique implements Technique {

  private static final Declaration DECLARATION =
      new Declaration(
          "value",
          "Each value within a tolerance",
          Family.CLOSENESS,
          Kind.CRITERION,
          "Fails if any run of the model gives a value outside the tolerance around the system's value.",
          "Use it for numbers that must be right in every run, such as a setting or a deterministic result."
              + " If a run has several values and its source no statistic, each of them must be within the tolerance.",
          List.of(
              Input.oneOrValue(Role.SYSTEM, Need.SAMPLE),
              Input.oneOrValue(Role.MODEL, Need.POINTS)),
          List.of(Tolerance.RELATIVE, Tolerance.ABSOLUTE),
          FigureSets.of(
              FigureSets.LEVELS,
              Figure.TOLERANCE,
              FigureSets.OUTSIDE,
              // Of several values each must be right, which their mean does not tell.
              Figure.DIFFERENCE.withBetter(
                  (value, all) ->
                      all.getOrDefault("nModel", 0.0) == 1 ? Math.abs(value) : Double.NaN)),
          /* structural= */ true);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public boolean judgesDifferences(Arguments arguments) {
    return Tolerance.relative(arguments) == 0;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    Sample system = evidence.system().perRun();
    Sample model = valuesOf(evidence.model());
    Band band = Tolerance.around(Descriptive.mean(system.values()), evidence.arguments());
    int outside = band.countOutside(model.values());
    DoubleSummaryStatistics range = Arrays.stream(model.values()).summaryStatistics();
    String message =
        finding(band, model, outside, evidence.unit())
            + ". "
            + Tolerance.evidenceFor(band, range.getMin(), range.getMax(), system, model);
    SampleCharts charts = SampleCharts.of(evidence, system, model);
    Outcome outcome =
        Tolerance.completed(
                Outcome.of(outside == 0 ? Verdict.PASS : Verdict.FAIL, message),
                band,
                system,
                model,
                evidence.arguments())
            .withFigure("outside", outside)
            .withCharts(() -> List.of(charts.eachWithin(band)));
    return outside > 0 && model.basis() == Basis.OBSERVATIONS
        ? explained(outcome, band, evidence)
        : outcome;
  }

  // Without a statistic, a run's mean could lie inside the band while none of its values does.
  private static Sample valuesOf(Side model) {
    return model.runs().stream().allMatch(run -> run.count() <= 1)
        ? model.perRun()
        : model.pooled();
  }

  private static String finding(Band band, Sample model, int outside, String unit) {
    String all = model.size() + (model.basis() == Basis.OBSERVATIONS ? " values" : " runs");
    if (outside == 0) {
      return model.size() == 1
          ? "the model is within the tolerance"
          : "the model is within the tolerance in all " + all;
    }
    String offBy = Wording.offBy(band, band.farthest(model.values()), unit);
    return model.size() == 1
        ? "the model is " + offBy
        : "the model is outside the tolerance in " + outside + " of " + all + ", at worst " + offBy;
  }

  private static Outcome explained(Outcome failure, Band band, Evidence evidence) {
    Sample observed = evidence.system().sample();
    boolean systemStrays =
        observed.basis() == Basis.OBSERVATIONS && band.countOutside(observed.values()) > 0;
    // The system itself would fail, so the stray values say nothing against the model.
    if (systemStrays && band.countOutside(evidence.model().perRun().values()) == 0) {
      throw new UndecidedException(
          "value compares single numbers, but the values of both sides vary by more than the tolerance."
              + " Give the sources a statistic, such as mean or last, or use inspection, which compares the means.",
          Alternative.INSPECTION.remedy());
    }
    return failure.withNote(
        Note.info(
            "each-value",
            "Each of the model's values was checked, not the mean of its run."
                + " To check one number a run, give the source a statistic. To check the overall mean, use inspection.",
            Alternative.INSPECTION.remedy()));
  }
}
