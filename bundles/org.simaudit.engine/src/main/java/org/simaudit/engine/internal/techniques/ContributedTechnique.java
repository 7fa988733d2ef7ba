package org.simaudit.engine.internal.techniques;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.simaudit.data.internal.extension.Extensions;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.internal.align.MappedEvidence;
import org.simaudit.engine.technique.Arguments;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.engine.technique.UndecidedException;

/** Somebody else's technique, whose defects must cost only the variables that use it. */
public record ContributedTechnique(Technique technique, Declaration declaration)
    implements Technique {
  /** The built-in techniques, and then the installed ones. */
  static List<Technique> addTo(List<Technique> builtIn) {
    return Extensions.addTo(
        builtIn, Technique.class, one -> one.declaration().id(), ContributedTechnique::of);
  }

  /** Guards a technique, or throws {@code IllegalArgumentException} if its declaration is unfit. */
  public static Technique of(Technique technique) {
    Declaration declared = Objects.requireNonNull(technique.declaration(), "no declaration");
    // Holm's correction divides this very parameter, and would replace a look-alike's default.
    if (declared.kind() == Declaration.Kind.TEST
        && !declared.parameter(Parameter.ALPHA.name()).equals(Optional.of(Parameter.ALPHA))) {
      throw new IllegalArgumentException(
          "The test '"
              + declared.id()
              + "' does not take Parameter.ALPHA. List it among the parameters, or declare a CRITERION.");
    }
    return new ContributedTechnique(technique, declared);
  }

  @Override
  public Optional<String> check(Arguments arguments) {
    try {
      return Objects.requireNonNull(technique.check(arguments), "no answer");
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      return Optional.of(
          "The technique '%s' failed to check its parameters (%s). Use another until its extension is mended."
              .formatted(declaration.id(), e));
    }
  }

  @Override
  public boolean alwaysDecides() {
    return ask(technique::alwaysDecides, false);
  }

  @Override
  public boolean tested(Outcome outcome) {
    return ask(() -> technique.tested(outcome), true);
  }

  private static boolean ask(Supplier<Boolean> question, boolean usual) {
    try {
      return question.get();
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      return usual;
    }
  }

  @Override
  public boolean judgesDifferences(Arguments arguments) {
    return ask(() -> technique.judgesDifferences(arguments), false);
  }

  @Override
  public Outcome compare(Evidence evidence) {
    try {
      return Objects.requireNonNull(
          technique.compare(MappedEvidence.copying(evidence)), "no outcome");
    } catch (UndecidedException | CancellationException e) {
      throw e;
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      throw new UndecidedException(
          "internal-error",
          "the technique %s stopped with an internal error (%s). Use another until its extension is mended."
              .formatted(declaration.id(), e));
    }
  }
}
