package org.simaudit.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simaudit.model.ComparisonSpec;
import org.simaudit.model.ConditionSpec;
import org.simaudit.model.DatasetSpec;
import org.simaudit.model.LoadedPlan;
import org.simaudit.model.ParameterSpec;
import org.simaudit.model.PlanSpec;
import org.simaudit.model.Plans;
import org.simaudit.model.Position;
import org.simaudit.model.Role;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.Statistic;
import org.simaudit.model.VariableSpec;

/** A plan made in code skips the metamodel, and must not pass where its file would be refused. */
class PlanInCodeTest {
  private static final DatasetSpec DATA = DatasetSpec.of("d", "data.csv");
  private static final SourceSpec REAL = SourceSpec.system("d", "real");
  private static final SourceSpec SIM = SourceSpec.model("d", "sim");

  @TempDir private Path folder;

  @BeforeEach
  void writeSidesWithOneMeanAndTwoPeaks() throws IOException {
    Files.writeString(folder.resolve("data.csv"), "real,sim\n1,4\n5,5\n9,6\n");
  }

  @Test
  void aStatisticChangesWhatIsCompared() {
    Statistic max = Statistic.of(Statistic.Kind.MAX);
    assertThat(audit(DATA, or(REAL, SIM)).explanation()).startsWith("Shop is valid.");
    AuditResult peaks = audit(DATA, or(REAL.withStatistic(max), SIM.withStatistic(max)));
    assertThat(peaks.explanation().lines())
        .startsWith("Shop is invalid.", "error: " + peaks.nodes().get(0).message());
  }

  @Test
  void theExplanationNamesAnExceededThreshold() {
    SourceSpec far = SourceSpec.of(Role.SYSTEM, new SourceSpec.Literal(50));
    assertThat(audit(DATA, ConditionSpec.and("All", 0.7, variable(far, SIM))).explanation())
        .contains("weigh 0.7, which is over the threshold of 0.5.");
  }

  @Test
  void theExplanationNamesTheFileAndLine() throws IOException {
    Path plan = Files.writeString(folder.resolve("a.simaudit"), "\n<plan");
    assertThat(Auditor.standard().audit(plan).explanation()).contains(plan + ":2: error: ");
  }

  @ParameterizedTest
  @CsvSource({
    "zero-scale, 0, 1, 0, 1, 50",
    "bad-number, NaN, 1, 0, 1, 50",
    "empty-window, 1, 4, 0, 1, 50",
    "bad-axis-point, 1, NaN, 0, 1, 50",
    "bad-warmup, 1, 1, -1, 1, 50",
    "bad-period, 1, 1, 0, 0, 50",
    "bad-statistic, 1, 1, 0, 1, 101"
  })
  void aFaultySourceLeavesItsVariableUndecided(
      String code, double scale, double from, long warmup, long seconds, double percent) {
    SourceSpec faulty =
        new SourceSpec(
            Role.MODEL,
            SIM.origin(),
            "",
            Optional.empty(),
            Optional.empty(),
            scale,
            0,
            OptionalDouble.of(from),
            OptionalDouble.of(3),
            new SourceSpec.Warmup(false, warmup),
            Optional.of(new SourceSpec.Time(Duration.ofSeconds(seconds))),
            Optional.of(new Statistic(Statistic.Kind.PERCENTILE, percent)),
            Optional.empty(),
            Position.NONE);
    AuditResult result = audit(DATA, or(REAL, faulty));
    assertThat(result.problems()).extracting(Problem::code).containsExactly(code);
    assertThat(result.nodes()).extracting(Node::verdict).containsExactly(Verdict.UNDECIDED);
  }

  @Test
  void aConditionWithoutVariablesIsAnError() {
    AuditResult result = audit(DATA, or(REAL, SIM), ConditionSpec.or("Forgotten"));
    assertThat(result.verdict()).isEqualTo(PlanVerdict.UNDECIDED);
    assertThat(result.explanation()).contains("'Forgotten' has no variable");
  }

  @Test
  void aLoadedPlanWithoutItsProblemsStillNeedsItsThreshold() {
    String text =
        """
        <plan xmlns="urn:simaudit:plan:1">
          <dataset id="d" files="data.csv"/>
          <comparison id="c" technique="value"><parameter name="absolute" value="0"/></comparison>
          <condition name="All" type="AND" weight="1">
            <variable id="v" name="V" comparison="c">
              <system value="50"/><model dataset="d" series="sim" statistic="mean"/>
            </variable>
          </condition>
        </plan>""";
    AuditResult result =
        Auditor.standard().audit(AuditRequest.of(Plans.parse(text).plan().orElseThrow(), folder));
    assertThat(result.problems()).extracting(Problem::code).containsExactly("missing-threshold");
  }

  @Test
  void aMisspeltOptionIsNotIgnored() {
    DatasetSpec misspelt =
        new DatasetSpec(
            "d", "data.csv", Map.of(), Optional.empty(), Map.of("mising", "-1"), Position.NONE);
    AuditResult result = audit(misspelt, or(REAL, SIM));
    assertThat(result.verdict()).isEqualTo(PlanVerdict.UNDECIDED);
    assertThat(result.explanation()).contains("'mising'", "'missing'");
  }

  @Test
  void aConditionNeedsATypeOrItsFailuresWouldNotCount() {
    List<VariableSpec> variables = List.of(variable(REAL, SIM));
    assertThatThrownBy(
            () -> new ConditionSpec("All", null, Optional.empty(), variables, Position.NONE))
        .hasMessage("type");
  }

  @Test
  void aPercentileWithoutALevelIsNotTakenForTheMinimum() {
    assertThatThrownBy(() -> Statistic.of(Statistic.Kind.PERCENTILE)).hasMessageContaining("level");
  }

  @Test
  void aFailureThatCannotBeWeighedIsNeverValid() {
    SourceSpec far = SourceSpec.of(Role.SYSTEM, new SourceSpec.Literal(50));
    PlanSpec edited =
        new PlanSpec(
            "Shop",
            Optional.empty(),
            PlanSpec.Correction.NONE,
            List.of(DATA),
            List.of(ComparisonSpec.of("c", "inspection", Map.of("relative", "0.1"))),
            List.of(ConditionSpec.and("All", 1, variable(far, SIM))),
            new Position(1, 0, 6));
    LoadedPlan loaded = new LoadedPlan(Optional.of(edited), List.of());
    AuditResult result =
        Auditor.standard().audit(AuditRequest.of(loaded, folder.resolve("a.simaudit")));
    assertThat(result.verdict()).isEqualTo(PlanVerdict.UNDECIDED);
    assertThat(result.problems()).extracting(Problem::code).containsExactly("missing-threshold");
  }

  @Test
  void aSeriesMinusItselfIsRefused() {
    SourceSpec zeros =
        new SourceSpec(
            Role.MODEL,
            SIM.origin(),
            "",
            Optional.of("sim"),
            Optional.empty(),
            1,
            0,
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            SIM.warmup(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Position.NONE);
    assertThat(audit(DATA, or(REAL, zeros)).problems())
        .extracting(Problem::code)
        .containsExactly("bad-minus");
  }

  @Test
  void theLastOfTwoValuesDoesNotWin() {
    List<ParameterSpec> twice =
        List.of(
            new ParameterSpec("relative", "0.01", Position.NONE),
            new ParameterSpec("relative", "0.9", Position.NONE));
    VariableSpec variable =
        new VariableSpec("v", "Wait", "c", twice, List.of(REAL, SIM), Position.NONE);
    AuditResult result = audit(DATA, ConditionSpec.or("All", variable));
    assertThat(result.verdict()).isEqualTo(PlanVerdict.UNDECIDED);
    assertThat(result.explanation()).contains("'relative' twice");
  }

  @Test
  void aRepeatedNameIsAWarningAndTheVerdictStands() {
    VariableSpec twin = VariableSpec.of("w", "Wait", "c", REAL, SIM);
    AuditResult result = audit(DATA, ConditionSpec.or("All", variable(REAL, SIM), twin));
    assertThat(result.verdict()).isEqualTo(PlanVerdict.VALID);
    assertThat(result.nodes().get(1).outcome().notes())
        .extracting(Note::code)
        .contains("duplicate-name");
  }

  @Test
  void anUnknownDatasetOrComparisonStopsOnlyItsVariable() {
    AuditResult result =
        audit(
            DATA,
            ConditionSpec.or(
                "All",
                variable(REAL, SIM),
                VariableSpec.of("w", "W", "gone", REAL, SIM),
                VariableSpec.of("x", "X", "c", REAL, SourceSpec.model("gone", "sim"))));
    assertThat(result.problems())
        .extracting(Problem::code)
        .containsExactly("unknown-comparison", "unknown-dataset");
    assertThat(result.nodes())
        .extracting(Node::verdict)
        .containsExactly(Verdict.PASS, Verdict.UNDECIDED, Verdict.UNDECIDED);
  }

  @Test
  void aWaiverOfNoCheckIsAnErrorWithTheNearestCode() {
    VariableSpec variable =
        variable(REAL, SIM).withOption("allow", "coverage; same-dta; trend, stalled");
    AuditResult result = audit(DATA, ConditionSpec.or("All", variable));
    assertThat(result.verdict()).isEqualTo(PlanVerdict.UNDECIDED);
    assertThat(result.problems())
        .extracting(Problem::remedies)
        .containsExactly(List.of(new Remedy.Respell("same-dta", "same-data")), List.of());
    assertThat(result.problems().get(1).message()).endsWith("Write ; between the codes.");
  }

  private static VariableSpec variable(SourceSpec system, SourceSpec model) {
    return VariableSpec.of("v", "Wait", "c", system, model);
  }

  private static ConditionSpec or(SourceSpec system, SourceSpec model) {
    return ConditionSpec.or("All", variable(system, model));
  }

  private AuditResult audit(DatasetSpec data, ConditionSpec... conditions) {
    ComparisonSpec close = ComparisonSpec.of("c", "inspection", Map.of("relative", "0.1"));
    PlanSpec plan = PlanSpec.of("Shop", List.of(data), List.of(close), List.of(conditions));
    return Auditor.standard().audit(AuditRequest.of(plan.withThreshold(0.5), folder));
  }
}
