package org.simaudit.sample;

import java.util.Arrays;
import java.util.List;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Domain;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Figure;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.model.Role;

/** A technique as another plug-in would write it. */
public final class Ceiling implements Technique {
  private static final Parameter<Double> LIMIT =
      Parameter.required("limit", Domain.number(), "The highest value allowed.");

  @Override
  public Declaration declaration() {
    return new Declaration(
        "sample.ceiling",
        "Ceiling",
        Declaration.Family.ONE_SIDE,
        Declaration.Kind.CRITERION,
        "Fails if a value of the model is above the limit.",
        "Use it for a physical bound.",
        List.of(Input.one(Role.MODEL, Input.Need.POINTS)),
        List.of(LIMIT),
        List.of(Figure.amount("peak", "highest value").withBetter(Figure.Better.LOWER)));
  }

  @Override
  public Outcome compare(Evidence evidence) {
    double peak = Arrays.stream(evidence.model().pooled().values()).max().orElseThrow();
    Verdict verdict = peak <= evidence.get(LIMIT) ? Verdict.PASS : Verdict.FAIL;
    return Outcome.of(verdict, "the model peaks at " + peak + ".").withFigure("peak", peak);
  }
}
