package org.simaudit.engine.internal.techniques.auto;

import java.util.List;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.internal.techniques.StandardTechniques;
import org.simaudit.engine.internal.techniques.Tolerance;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Input.Need;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.model.Role;

/** Hands the data to the technique that is sound for them. */
public final class AutoTechnique implements Technique {
  private static final String ID = "auto";

  private static final Declaration DECLARATION =
      new Declaration(
          ID,
          "Chosen by the data",
          Family.ANY_DATA,
          Kind.TEST,
          "Fails if the technique that suits the data finds that the means differ.",
          "Start with it: it says what it chose and why, and is undecided where no comparison of means is sound."
              + " The tolerances count only where each side is a single number.",
          List.of(
              Input.oneOrValue(Role.SYSTEM, Need.SINGLE_SERIES),
              Input.oneOrValue(Role.MODEL, Need.SINGLE_SERIES)),
          List.of(Parameter.ALPHA, Tolerance.RELATIVE, Tolerance.ABSOLUTE));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  /** The choice does not look at alpha, and every test that it may choose always decides. */
  @Override
  public boolean alwaysDecides() {
    return true;
  }

  @Override
  public boolean tested(Outcome outcome) {
    return outcome.figures().containsKey("p");
  }

  @Override
  public Outcome compare(Evidence evidence) {
    Choice choice = Choice.of(evidence);
    evidence.checkCancelled();
    Technique chosen = StandardTechniques.named(choice.technique());
    Outcome outcome = choice.variant().orElse(chosen::compare).apply(evidence);
    return outcome
        .withVerdict(
            outcome.verdict(),
            outcome.message() + " Chose " + choice.technique() + ", since " + choice.reason() + ".")
        .withTechnique(chosen.declaration())
        .withNotes(choice.notes());
  }
}
