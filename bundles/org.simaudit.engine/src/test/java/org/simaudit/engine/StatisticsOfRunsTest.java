package org.simaudit.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.testing.Probe;
import org.simaudit.engine.testing.Trial;

class StatisticsOfRunsTest {
  private static final String RUN = "time,v\n0,4\n1,1\n3,3\n4,2\n";

  // NumPy 1.26 on v = [4, 1, 3, 2]: mean, median, percentile(v, 25), min, max, sum, std(ddof=1).
  @ParameterizedTest
  @CsvSource({
    "mean,2.5",
    "median,2.5",
    "p25,1.75",
    "min,1",
    "max,4",
    "sum,10",
    "count,4",
    "last,2",
    "sd,1.2909944487358056",
    "time-mean,2.25"
  })
  void reducesEachRun(String statistic, double expected) {
    Sample sample =
        sample(trial -> trial.files("model", RUN, RUN).with("statistic", statistic)).get();
    assertThat(sample.values()).containsExactly(new double[] {expected, expected}, within(1e-14));
  }

  @Test
  void takesMeansOfSeveralRunsAndValuesOfOne() {
    assertThat(sample(trial -> trial.files("model", RUN, RUN)).get().description())
        .isEqualTo("means of 2 runs");
    Sample lone = sample(trial -> trial.files("model", RUN)).get();
    assertThat(lone.values()).containsExactly(4, 1, 3, 2);
    assertThat(lone.description()).isEqualTo("4 values of 1 run");
  }

  @Test
  void poolsValuesOnRequest() {
    assertThat(
            sample(trial -> trial.files("model", RUN, RUN).with("statistic", "values"))
                .get()
                .size())
        .isEqualTo(8);
  }

  @Test
  void weighsAHeldStateByTime() {
    Sample sample =
        sample(trial -> trial.files("model", RUN, RUN).with("interpolation", "hold")).get();
    assertThat(sample.values()).containsExactly(2.25, 2.25);
    assertThat(sample.description()).isEqualTo("time-means of 2 runs");
  }

  @Test
  void followsStraightLinesInATimeMeanOnRequest() {
    Sample sample =
        sample(
                trial ->
                    trial
                        .files("model", "time,v\n0,0\n2,10\n")
                        .with("statistic", "time-mean")
                        .with("interpolation", "linear"))
            .get();
    assertThat(sample.values()).containsExactly(5);
  }

  @Test
  void takesARepeatedTimeAsAJump() {
    String jump = "time,v\n0,0\n1,0\n1,10\n2,10\n";
    assertThat(
            sample(trial -> trial.files("model", jump).with("statistic", "time-mean"))
                .get()
                .values())
        .containsExactly(5);
  }

  @Test
  void appliesScaleWindowAndWarmupInThatOrder() {
    Sample sample =
        sample(
                trial ->
                    trial
                        .files("model", RUN)
                        .with("scale", 10)
                        .with("offset", 1)
                        .with("from", 1)
                        .with("to", 4)
                        .with("warmup", 1))
            .get();
    assertThat(sample.values()).containsExactly(31, 21);
  }

  @Test
  void cutsARunIntoPeriods() {
    Sample sample =
        sample(trial -> trial.files("model", "time,v\n0,1\n1,3\n2,10\n3,20\n").with("period", 2))
            .get();
    assertThat(sample.values()).containsExactly(2, 15);
    assertThat(sample.description()).isEqualTo("means of 2 periods");
  }

  @Test
  void skipsAndCountsAPeriodWithoutObservations() {
    String gap = "time,v\n0,1\n1,3\n4,10\n5,20\n";
    Probe.Seen<Sample> means = sample(trial -> trial.files("model", gap).with("period", 2));
    assertThat(means.get().values()).containsExactly(2, 15);
    assertThat(means.outcome().notes()).extracting(Note::code).containsExactly("empty-periods");
    assertThat(
            sample(trial -> trial.files("model", gap).with("period", 2).with("statistic", "count"))
                .get()
                .values())
        .containsExactly(2, 0, 2);
  }

  @Test
  void warnsWhenTheLastValueIsHeldFarPastTheData() {
    Outcome outcome =
        sample(trial -> trial.files("model", RUN).with("statistic", "time-mean").with("to", 100))
            .outcome();
    assertThat(outcome.notes()).extracting(Note::code).containsExactly("long-hold");
  }

  @Test
  void countsMissingValuesAndWarnsOfMany() {
    Outcome outcome = sample(trial -> trial.model(new double[] {1, Double.NaN, 3})).outcome();
    assertThat(outcome.notes())
        .singleElement()
        .satisfies(
            note -> {
              assertThat(note.severity()).isEqualTo(Severity.WARNING);
              assertThat(note.message()).contains("1 of 3 values of the model's 'v'");
            });
  }

  @Test
  void isUndecidedIfOneRunHasNoData() {
    assertUndecided(trial -> trial.files("model", RUN, "time,v\n0,\n"), "run2 has no data");
    assertUndecided(
        trial -> trial.files("model", RUN).with("from", 99).with("statistic", "sum"),
        "has no data");
    assertUndecided(
        trial -> trial.files("model", RUN).with("from", 99).with("statistic", "count"),
        "has no data");
  }

  @Test
  void isUndecidedIfTheStatisticIsUndefined() {
    assertUndecided(trial -> trial.model(new double[] {1}).with("statistic", "sd"), "at least two");
    assertUndecided(
        trial -> trial.model(new double[] {1, 2}).with("statistic", "time-mean"), "no time axis");
  }

  @Test
  void dropsTheRemainderOfBatchesAtTheStart() {
    double[] run = {99, 1, 3, 10, 20};
    assertThat(
            Probe.ask(evidence -> evidence.model().batches(2), trial -> trial.model(run))
                .get()
                .values())
        .containsExactly(2, 15);
  }

  @Test
  void cutsAHeldStateIntoEqualTimes() {
    Sample batches =
        Probe.ask(
                evidence -> evidence.model().batches(2),
                trial -> trial.files("model", RUN).with("interpolation", "hold"))
            .get();
    assertThat(batches.values()).containsExactly(2.5, 2);
  }

  @Test
  void refusesBatchesOfAStatisticThatGrowsWithTheRun() {
    Outcome outcome =
        Probe.ask(
                evidence -> evidence.model().batches(2),
                trial -> trial.files("model", RUN).with("statistic", "max"))
            .outcome();
    assertThat(outcome.verdict()).isEqualTo(Verdict.UNDECIDED);
  }

  private static void assertUndecided(Consumer<Trial> source, String cause) {
    Outcome outcome = sample(source).outcome();
    assertThat(outcome.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(outcome.message()).contains(cause);
  }

  private static Probe.Seen<Sample> sample(Consumer<Trial> source) {
    return Probe.ask(evidence -> evidence.model().sample(), source);
  }
}
