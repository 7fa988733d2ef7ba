package org.simaudit.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.testing.Probe;
import org.simaudit.engine.testing.Trial;

/** A careless technique costs its own verdicts and no others. */
class AddedTechniqueTest {
  private static final Outcome PASS = Outcome.of(Verdict.PASS, "fine.");

  private static Verdict verdictOf(Function<Evidence, Outcome> body) {
    return Trial.of(new Probe(body)).modelValue(1).outcome().verdict();
  }

  @Test
  void nullNeverReachesTheResult() {
    assertThat(verdictOf(evidence -> null)).isEqualTo(Verdict.UNDECIDED);
    assertThat(verdictOf(evidence -> Outcome.of(null, "fine."))).isEqualTo(Verdict.UNDECIDED);
    assertThat(verdictOf(evidence -> Outcome.of(Verdict.PASS, null))).isEqualTo(Verdict.UNDECIDED);
    assertThat(verdictOf(evidence -> PASS.withFigure(null, 1))).isEqualTo(Verdict.UNDECIDED);
    assertThat(verdictOf(evidence -> PASS.withNote(Note.info(null, "Hm."))))
        .isEqualTo(Verdict.UNDECIDED);
  }
}
