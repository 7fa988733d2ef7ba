package org.simaudit.engine.internal.selftest;

import java.util.Optional;
import java.util.function.Function;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.internal.plan.CheckedVariable;
import org.simaudit.engine.internal.plan.ConfiguredTechnique;
import org.simaudit.engine.internal.plan.Declarations;
import org.simaudit.engine.internal.plan.Traits;
import org.simaudit.engine.internal.score.Leaf;
import org.simaudit.engine.technique.Arguments;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Technique;
import org.simaudit.model.Role;

/** Takes a technique's place in the tree, so that the audit's own guards and correction apply. */
record SubstituteTechnique(
    Technique original, Declaration declaration, Function<Evidence, Outcome> judge)
    implements Technique, Traits {
  /** The technique, asking to keep as much of the model's runs as it may need of the system's. */
  static Technique readingEnough(Technique technique) {
    Declaration own = technique.declaration();
    if (own.inputs().stream()
        .noneMatch(input -> input.role() == Role.SYSTEM && input.need() != Input.Need.PER_RUN)) {
      return technique;
    }
    return new SubstituteTechnique(
        technique, Declarations.keepingPoints(own, Role.MODEL::equals), technique::compare);
  }

  /** The leaf, with its verdict given by the function. */
  static Leaf in(Leaf leaf, Function<Evidence, Outcome> judge) {
    CheckedVariable own = leaf.variable();
    ConfiguredTechnique method = own.method().orElseThrow();
    Technique other =
        new SubstituteTechnique(method.technique(), method.technique().declaration(), judge);
    CheckedVariable variable =
        new CheckedVariable(
            own.spec(),
            own.condition(),
            own.technique(),
            Optional.of(new ConfiguredTechnique(other, method.arguments())),
            own.errorLine());
    return new Leaf(
        variable, leaf.sources(), leaf.placeholders(), leaf.data(), false, leaf.checkCancelled());
  }

  @Override
  public Optional<String> check(Arguments arguments) {
    return original.check(arguments);
  }

  @Override
  public boolean alwaysDecides() {
    return Traits.of(original).alwaysDecides();
  }

  @Override
  public boolean tested(Outcome outcome) {
    return Traits.of(original).tested(outcome);
  }

  @Override
  public Outcome compare(Evidence evidence) {
    return judge.apply(evidence);
  }
}
