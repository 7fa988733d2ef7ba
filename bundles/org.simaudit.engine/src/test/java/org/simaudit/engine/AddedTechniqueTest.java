package org.simaudit.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Domain;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.engine.testing.Probe;
import org.simaudit.engine.testing.Scratch;
import org.simaudit.engine.testing.Trial;
import org.simaudit.model.Role;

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

  private record Declared(Declaration.Kind kind, List<Parameter<?>> parameters)
      implements Technique {
    @Override
    public Declaration declaration() {
      List<Input> inputs = List.of(Input.oneOrValue(Role.MODEL, Input.Need.PER_RUN));
      return new Declaration(
          "own", "Own", Declaration.Family.ONE_SIDE, kind, "", "", inputs, parameters);
    }

    @Override
    public Outcome compare(Evidence evidence) {
      return PASS;
    }
  }

  @Test
  void aTestMustTakeTheAlphaThatACorrectionDivides() {
    Parameter<Double> own = Parameter.withDefault("alpha", Domain.above(0), 0.2, "");
    for (List<Parameter<?>> parameters : List.<List<Parameter<?>>>of(List.of(), List.of(own))) {
      Technique test = new Declared(Declaration.Kind.TEST, parameters);
      assertThatThrownBy(() -> Auditor.standard().withTechnique(test))
          .hasMessageContaining("Parameter.ALPHA");
    }
  }

  private static Outcome endless(Evidence evidence) {
    return endless(evidence).withoutCharts();
  }

  @Test
  void anErrorLeavesTheVariableUndecided() {
    assertThat(verdictOf(AddedTechniqueTest::endless)).isEqualTo(Verdict.UNDECIDED);
    assertThat(
            verdictOf(
                evidence -> {
                  throw new AssertionError("unreachable");
                }))
        .isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void aParserThatThrowsRefusesTheValue() {
    Domain<Integer> whole =
        new Domain<>(Integer.class, "whole", List.of(), text -> Optional.of(Integer.valueOf(text)));
    Technique counts =
        new Declared(Declaration.Kind.CRITERION, List.of(Parameter.required("n", whole, "")));
    assertThat(Trial.of(counts).modelValue(1).parameter("n", "many").result().problems())
        .extracting(Problem::code)
        .containsExactly("bad-parameter");
  }
}
