package org.simaudit.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.testing.Probe;
import org.simaudit.engine.testing.Scratch;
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

  @Test
  void sortingTheEvidenceLeavesOtherVariablesAlone() {
    Probe sorts =
        new Probe(
            evidence -> {
              Arrays.sort(evidence.model().pooled().values());
              Arrays.sort(evidence.model().series().values());
              Arrays.sort(evidence.curves().model());
              return PASS;
            });
    try (Scratch scratch = new Scratch()) {
      scratch.write("d.csv", "time,up,down\n1,1,4\n2,2,3\n3,3,2\n4,4,1\n");
      Path plan =
          scratch.plan(
              "",
              """
              <dataset id="d" files="d.csv"/>
              <comparison id="own" technique="probe"/>
              <comparison id="near" technique="rmse"><parameter name="limit" value="1"/></comparison>
              <condition name="All" type="OR">
                <variable id="a" name="A" comparison="own">
                  <system dataset="d" series="up"/><model dataset="d" series="down"/>
                </variable>
                <variable id="b" name="B" comparison="near">
                  <system dataset="d" series="up"/><model dataset="d" series="down"/>
                </variable>
              </condition>
              """);
      assertThat(Auditor.standard().withTechnique(sorts).audit(plan).nodes())
          .extracting(Node::verdict)
          .containsExactly(Verdict.PASS, Verdict.FAIL);
    }
  }
}
