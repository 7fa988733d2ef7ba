package org.simaudit.engine.testing;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Technique;
import org.simaudit.model.Role;

/** A technique whose comparison is given by a test. It takes up to one source a side. */
public record Probe(Function<Evidence, Outcome> body) implements Technique {
  /** What a technique was given, if the data allowed it, and the node's outcome. */
  public record Seen<T>(Optional<T> given, Outcome outcome) {
    /** What the technique was given. */
    public T get() {
      return given.orElseThrow(() -> new AssertionError(outcome.message()));
    }
  }

  /** Audits the sources with a technique that asks one thing of its evidence, and passes. */
  public static <T> Seen<T> ask(Function<Evidence, T> question, Consumer<Trial> sources) {
    AtomicReference<T> answer = new AtomicReference<>();
    Trial trial =
        Trial.of(
            new Probe(
                evidence -> {
                  // A check may ask again, of other data.
                  answer.compareAndSet(null, question.apply(evidence));
                  return Outcome.of(Verdict.PASS, "seen.");
                }));
    sources.accept(trial);
    Outcome outcome = trial.outcome();
    return new Seen<>(Optional.ofNullable(answer.get()), outcome);
  }

  @Override
  public Declaration declaration() {
    return new Declaration(
        "probe",
        "Probe",
        Declaration.Family.CLOSENESS,
        Declaration.Kind.CRITERION,
        "",
        "",
        List.of(
            new Input(Role.SYSTEM, 0, 1, Input.Need.POINTS, true),
            new Input(Role.MODEL, 0, 1, Input.Need.POINTS, true)),
        List.of());
  }

  @Override
  public Outcome compare(Evidence evidence) {
    return body.apply(evidence);
  }
}
