package org.simaudit.model.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.simaudit.model.ComparisonSpec;
import org.simaudit.model.ConditionSpec;
import org.simaudit.model.DatasetSpec;
import org.simaudit.model.LoadedPlan;
import org.simaudit.model.PlanProblem;
import org.simaudit.model.PlanSpec;
import org.simaudit.model.Plans;
import org.simaudit.model.Position;
import org.simaudit.model.Role;
import org.simaudit.model.Sample;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.Statistic;
import org.simaudit.model.VariableSpec;

/** A plan made in code meets the rules of a file. */
class PlanProblemsTest {
  private static final SourceSpec WAIT = SourceSpec.model("a b", "wait");
  private static final Map<String, List<String>> VALUES =
      Map.of(
          "minus", List.of("wait", "start"),
          "derive", List.of("gaps", "axis-gaps"),
          "scale", List.of("0", "1e-300", "-2.5"),
          "from", List.of("-3", "7", "2024-03-31"),
          "to", List.of("0.1", "2024-03-31T08:00"),
          "warmup", List.of("auto", "12"),
          "period", List.of("0.001ms", "999999999w", "1e20"),
          "statistic", List.of("p99.9", "time-mean"));

  @Test
  void randomOptionsBreakTheSameRulesInCodeAsInAFile() {
    Random random = new Random(1);
    int broken = 0;
    for (int round = 0; round < 300; round++) {
      SourceSpec source = WAIT;
      StringBuilder xml = new StringBuilder("series=\"wait\"");
      for (String name : VALUES.keySet().stream().sorted().toList()) {
        if (random.nextBoolean()) {
          String value = VALUES.get(name).get(random.nextInt(VALUES.get(name).size()));
          source = source.withOption(name, value);
          xml.append(' ').append(name).append("=\"").append(value).append('"');
        }
      }
      List<String> inFile =
          codes(Plans.parse(Sample.with("series=\"wait\"", xml.toString())).problems());

      assertThat(codes(check(Map.of(), variable("v", source)).errors()))
          .as("%s", xml)
          .isEqualTo(inFile);
      broken += inFile.isEmpty() ? 0 : 1;
    }
    assertThat(broken).isBetween(50, 250);
  }

  @Test
  void whatOnlyXmlForbidsIsAllowed() {
    SourceSpec dated =
        WAIT.withWindow(OptionalDouble.of(1.7e9), OptionalDouble.of(Double.POSITIVE_INFINITY))
            .withStatistic(new Statistic(Statistic.Kind.PERCENTILE, 100.0 / 3));

    // The dataset has no files, and shares an id that has a space with the variable.
    assertThat(check(Map.of("start", "2024-03-31"), variable("a b", dated)))
        .isEqualTo(new PlanProblems(List.of(), List.of()));
  }

  @Test
  void whatProgramsGotAwayWithIsAWarning() {
    SourceSpec exact =
        SourceSpec.of(Role.SYSTEM, new SourceSpec.Literal(1)).withOption("warmup", "3");
    PlanProblems found = check(Map.of(), variable("v", WAIT), variable("w", exact));

    assertThat(found.errors()).isEmpty();
    assertThat(codes(found.warnings())).containsExactly("duplicate-name", "option-on-value");
    assertThat(found.warnings().get(1).message())
        .startsWith("In the <system> of the variable 'w': warmup='3'");
  }

  @Test
  void anOptionThatNothingWouldReadIsAnError() {
    PlanProblems found = check(Map.of("where", "a=1"), variable("v", WAIT));

    assertThat(codes(found.errors())).containsExactly("unknown-attribute");
    assertThat(found.errors().get(0).blocks()).containsExactly("v");
    assertThatThrownBy(() -> WAIT.withOption("warmpu", "3")).hasMessageContaining("'warmup'?");
    assertThatThrownBy(() -> WAIT.withOption("warmup", "-3")).hasMessageContaining("Write a count");
  }

  @Test
  void aLoadedPlanIsCheckedOnceAndAChangedOneWithoutRepeats() {
    LoadedPlan loaded = Plans.parse(Sample.with("0.30", "0"));
    LoadedPlan changed =
        new LoadedPlan(loaded.plan().map(plan -> plan.withStrict(true)), loaded.problems());

    assertThat(LoadedPlans.isChecked(loaded)).isTrue();
    assertThat(LoadedPlans.isChecked(changed)).isFalse();
    assertThat(PlanProblems.of(changed).errors()).hasSize(1).isEqualTo(loaded.problems());
  }

  private static VariableSpec variable(String id, SourceSpec source) {
    return VariableSpec.of(id, "Wait", "c", source);
  }

  private static PlanProblems check(Map<String, String> options, VariableSpec... variables) {
    PlanSpec plan =
        PlanSpec.of(
            "Shop",
            List.of(new DatasetSpec("a b", "", Map.of(), Optional.empty(), options, Position.NONE)),
            List.of(ComparisonSpec.of("c", "welch", Map.of())),
            List.of(ConditionSpec.or("All", variables)));
    return PlanProblems.of(new LoadedPlan(Optional.of(plan), List.of()));
  }

  private static List<String> codes(List<PlanProblem> problems) {
    return problems.stream().map(PlanProblem::code).toList();
  }
}
