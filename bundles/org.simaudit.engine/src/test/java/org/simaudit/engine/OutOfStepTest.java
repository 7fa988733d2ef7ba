package org.simaudit.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.testing.Probe;
import org.simaudit.engine.testing.Trial;

/** Values that pair by their position must not slip against each other. */
class OutOfStepTest {
  private static final double[] TIME = IntStream.range(0, 1000).asDoubleStream().toArray();

  /** Stays at 100 for a while, and then repeats a cycle of five values. */
  private static double[] settlingAfter(int warmup) {
    return IntStream.range(0, TIME.length).mapToDouble(i -> i < warmup ? 100 : i % 5).toArray();
  }

  private static Trial byRow(String technique, Object system, Object model, int modelWarmup) {
    return Trial.of(technique)
        .system(settlingAfter(100))
        .with("warmup", system)
        .model(settlingAfter(modelWarmup))
        .with("warmup", model);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nse", "paired-t", "tube"})
  void unlikeAutomaticWarmupsLeaveRowsUnpaired(String technique) {
    Outcome outcome = byRow(technique, "auto", "auto", 150).outcome();
    assertThat(outcome.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(outcome.message()).contains("100 observations", "150 observations", "same count");
    assertThat(byRow(technique, "auto", 150, 150).outcome().verdict()).isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void likeWarmupsAndThoseThatThePlanStatesStillPair() {
    assertThat(byRow("nse", "auto", "auto", 100).outcome().verdict()).isEqualTo(Verdict.PASS);
    assertThat(byRow("nse", "auto", 100, 100).outcome().verdict()).isEqualTo(Verdict.PASS);
    assertThat(byRow("nse", 100, 150, 150).outcome().verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void anAxisOrWholeRunsNeedNoLikeWarmups() {
    Trial curves =
        Trial.of("nse")
            .systemCurve(TIME, settlingAfter(100))
            .with("warmup", "auto")
            .modelCurve(TIME, settlingAfter(150))
            .with("warmup", "auto");
    assertThat(curves.outcome().verdict()).isEqualTo(Verdict.PASS);
    Trial runs =
        Trial.of("paired-t")
            .system(settlingAfter(100), settlingAfter(100))
            .with("warmup", "auto")
            .model(settlingAfter(150), settlingAfter(150))
            .with("warmup", "auto");
    assertThat(runs.outcome().verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void unlikeAutomaticWarmupsLeavePeriodsUnpaired() {
    Outcome outcome =
        Trial.of("paired-t")
            .systemCurve(TIME, settlingAfter(100))
            .with("warmup", "auto")
            .with("period", 100)
            .modelCurve(TIME, settlingAfter(200))
            .with("warmup", "auto")
            .with("period", 100)
            .outcome();
    assertThat(outcome.verdict()).isEqualTo(Verdict.UNDECIDED);
  }

  private static String days(String month, int first) {
    return "date,v\n%1$s-0%2$d,10\n%1$s-0%3$d,30\n%1$s-0%4$d,20\n"
        .formatted(month, first, first + 1, first + 2);
  }

  private static Trial daily(String technique, String model) {
    return Trial.of(technique)
        .files("system", days("2024-03", 4))
        .with("period", "1d")
        .with("statistic", "sum")
        .files("model", model)
        .with("period", "1d")
        .with("statistic", "sum");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nse", "paired-t", "tube"})
  void aModelThatIsADayLateMeetsTheDaysThatItHas(String technique) {
    Outcome outcome = daily(technique, days("2024-03", 5)).outcome();
    assertThat(outcome.figures().get("missing")).isEqualTo(2);
    assertThat(outcome.message()).contains("paired by their start");
  }

  @Test
  void periodsOfTheSameDaysOrOfAnotherYearStillPair() {
    assertThat(daily("nse", days("2024-03", 4)).outcome().verdict()).isEqualTo(Verdict.PASS);
    assertThat(daily("nse", days("2023-03", 5)).outcome().verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void periodsOfNumbersShiftOnlyWhereThePlanSaysSo() {
    double[] values = {10, 30, 20};
    Trial late =
        Trial.of("nse")
            .systemCurve(new double[] {0, 1, 2}, values)
            .with("period", 1)
            .with("statistic", "sum")
            .modelCurve(new double[] {1, 2, 3}, values)
            .with("period", 1)
            .with("statistic", "sum");
    assertThat(late.outcome().verdict()).isEqualTo(Verdict.FAIL);
    assertThat(late.with("from", 1).outcome().verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void aGapAmongTheValuesOfSeveralTablesKeepsItsPlace() {
    Pairs pairs =
        Probe.ask(
                Evidence::pairs,
                trial ->
                    trial
                        .system(new double[] {1, Double.NaN}, new double[] {3, 4})
                        .with("statistic", "values")
                        .model(
                            new double[] {1}, new double[] {2}, new double[] {3}, new double[] {4}))
            .get();
    assertThat(pairs.system()).containsExactly(1, 3, 4);
    assertThat(pairs.model()).containsExactly(1, 3, 4);
  }
}
