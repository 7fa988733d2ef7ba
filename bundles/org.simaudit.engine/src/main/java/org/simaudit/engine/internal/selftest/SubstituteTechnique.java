package org.simaudit.engine.internal.selftest;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.internal.align.MappedEvidence;
import org.simaudit.engine.internal.plan.Declarations;
import org.simaudit.engine.technique.Arguments;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Technique;
import org.simaudit.model.Role;

/** A technique that gets a model with an error, or that asks for more data than it needs. */
record SubstituteTechnique(Technique original, Declaration declaration, double error)
    implements Technique {
  /** The technique, asking to keep as much of the model's runs as it may need of the system's. */
  static Technique readingEnough(Technique technique) {
    Declaration own = technique.declaration();
    if (own.inputs().stream()
        .noneMatch(input -> input.role() == Role.SYSTEM && input.need() != Input.Need.PER_RUN)) {
      return technique;
    }
    return new SubstituteTechnique(
        technique, Declarations.keepingPoints(own, Role.MODEL::equals), 0);
  }

  /** The error is added after the source's statistic, so that a count or a spread moves too. */
  static Technique shifted(Technique technique, double error) {
    return new SubstituteTechnique(technique, technique.declaration(), error);
  }

  @Override
  public Optional<String> check(Arguments arguments) {
    return original.check(arguments);
  }

  @Override
  public boolean alwaysDecides() {
    return original.alwaysDecides();
  }

  @Override
  public boolean tested(Outcome outcome) {
    return original.tested(outcome);
  }

  @Override
  public boolean judgesDifferences(Arguments arguments) {
    return original.judgesDifferences(arguments);
  }

  @Override
  public Outcome compare(Evidence evidence) {
    return original.compare(
        error == 0
            ? evidence
            : new MappedEvidence(
                evidence, values -> moved(values, evidence.seed()), UnaryOperator.identity()));
  }

  // Counts stay whole, rounded at random. Else the least error would break every tie, and a test
  // of ranks would seem to catch it.
  private double[] moved(double[] values, long seed) {
    if (Arrays.stream(values).allMatch(value -> value == Math.rint(value))) {
      SplittableRandom random = new SplittableRandom(seed);
      return Arrays.stream(values)
          .map(value -> value + Math.floor(error + random.nextDouble()))
          .toArray();
    }
    return Arrays.stream(values).map(value -> value + error).toArray();
  }
}
