package org.simaudit.engine.internal.techniques.runs;

import java.util.List;
import java.util.Optional;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.MeanVerdict;
import org.simaudit.engine.internal.techniques.Samples;
import org.simaudit.engine.internal.techniques.Tolerance;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Domain;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Figure;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Input.Need;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.means.Equivalence;
import org.simaudit.stats.internal.means.MeanDifference;

/**
 * Asks for proof that the means are within a margin. It is a criterion with an alpha of its own: a
 * correction would turn its failures into doubts, and a plan that needs every variable to pass
 * already passes wrongly at no more than alpha.
 */
public final class EquivalenceTechnique implements Technique {
  private static final String ID = "equivalence";

  private static final Parameter<Double> ALPHA =
      Parameter.withDefault(
          "alpha",
          Domain.number("a number above 0 and below 0.5", value -> value > 0 && value < 0.5),
          0.05,
          "The chance that a model passes although it is off by the margin. A plan's correction leaves it as it is.");

  private static final Declaration DECLARATION =
      new Declaration(
          ID,
          "Equivalence test",
          Family.SEVERAL_RUNS,
          Kind.CRITERION,
          "Passes if the difference of the means is shown to lie within a margin, fails if it is shown to lie beyond, and is otherwise undecided.",
          "Use it to sign off a model, when you can say how large an error matters. More data makes a good model pass more often, which is so for no other test.",
          List.of(
              Input.oneOrValue(Role.SYSTEM, Need.SAMPLE),
              Input.oneOrValue(Role.MODEL, Need.SAMPLE)),
          List.of(Tolerance.RELATIVE, Tolerance.ABSOLUTE, ALPHA, TwoSamples.PAIRED),
          FigureSets.of(FigureSets.MEANS, Figure.TOLERANCE, FigureSets.NEEDED));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    boolean exact = Samples.isExact(evidence.system()) || Samples.isExact(evidence.model());
    if (evidence.get(TwoSamples.PAIRED) && !exact) {
      TwoSamples samples = TwoSamples.paired(evidence, ID);
      return judge(evidence, samples, samples.means(), samples.method("paired t"))
          .withNotes(samples.dependence(evidence));
    }
    MeanVerdict welch =
        MeanVerdict.welch(evidence, ID, evidence.system().sample(), evidence.model().sample());
    TwoSamples samples = new TwoSamples(welch.system(), welch.model(), Optional.empty());
    return judge(evidence, samples, welch.difference(), welch.method())
        .withNotes(samples.dependence(evidence));
  }

  private static Outcome judge(
      Evidence evidence, TwoSamples samples, MeanDifference difference, String method) {
    double margin = Tolerance.around(difference.first(), evidence.arguments()).halfWidth();
    if (!difference.isFinite() || !Double.isFinite(margin)) {
      throw Wording.tooLarge();
    }
    return new EquivalenceVerdict(new Equivalence(difference, margin, evidence.get(ALPHA)), samples)
        .outcome(evidence, method);
  }
}
