package org.simaudit.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.testing.Probe;
import org.simaudit.engine.testing.Scratch;
import org.simaudit.engine.testing.Trial;

class PairingTest {
  @Test
  void isUndecidedWithoutOverlap() {
    Outcome outcome =
        curves(trial -> trial.systemCurve(of(1, 2), of(5, 6)).modelCurve(of(31, 32), of(5, 6)))
            .outcome();
    assertThat(outcome.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(outcome.message()).contains("no overlap", "time 1 to 2", "time 31 to 32");
  }

  @Test
  void dropsAndCountsAPairWithAMissingHalf() {
    Pairs pairs = pairs(trial -> trial.system(of(1, Double.NaN, 3)).model(of(1, 2, 3))).get();
    assertThat(pairs.model()).containsExactly(1, 3);
    assertThat(pairs.missing()).isEqualTo(1);
  }

  @Test
  void statesTheCommonSpan() {
    Pairs pairs =
        curves(trial -> trial.systemCurve(of(0, 1), of(0, 1)).modelCurve(of(0, 1, 2), of(0, 1, 9)))
            .get();
    assertThat(pairs.description()).isEqualTo("2 pairs, time 0 to 1");
  }

  @Test
  void warnsWhenTheModelStopsEarly() {
    Outcome outcome =
        curves(
                trial ->
                    trial
                        .systemCurve(of(0, 1, 2, 3), of(0, 1, 2, 3))
                        .modelCurve(of(0, 1), of(0, 1)))
            .outcome();
    assertThat(outcome.notes())
        .singleElement()
        .satisfies(
            note -> {
              assertThat(note.code()).isEqualTo("partial-overlap");
              assertThat(note.severity()).isEqualTo(Severity.WARNING);
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"nse", "tube", "paired-t"})
  void aModelThatReachesUnderHalfOfTheSystemDoesNotPass(String technique) {
    double[] ramp = of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
    double[] start = of(1, 2, 3);
    String emptied =
        Trial.curve(ramp, Arrays.stream(ramp).map(v -> v > 3 ? Double.NaN : v).toArray())
            .replace("NaN", "");
    for (Trial trial :
        List.of(
            Trial.of(technique).systemCurve(ramp, ramp).modelCurve(start, start),
            Trial.of(technique).systemCurve(ramp, ramp).files("model", emptied),
            Trial.of(technique).system(ramp).model(start),
            Trial.of(technique)
                .systemCurve(ramp, ramp)
                .with("period", 1)
                .with("statistic", "sum")
                .modelCurve(start, start)
                .with("period", 1)
                .with("statistic", "sum"))) {
      Outcome outcome = trial.outcome();
      assertThat(outcome.verdict()).isEqualTo(Verdict.UNDECIDED);
      assertThat(outcome.message()).contains("only 30%", "'to'");
    }
    Trial narrowed =
        Trial.of(technique).systemCurve(ramp, ramp).with("to", 3).modelCurve(start, start);
    assertThat(narrowed.outcome().verdict()).isEqualTo(Verdict.PASS);
    double[] sparse = Arrays.stream(ramp).map(v -> v % 3 == 1 ? v : Double.NaN).toArray();
    assertThat(
            Trial.of(technique).systemCurve(ramp, ramp).modelCurve(ramp, sparse).outcome().cause())
        .contains("coverage");
  }

  @Test
  void aFailureOnTheStartOfTheSystemStands() {
    Trial trial = Trial.of("tube").system(of(1, 2, 3, 4, 5)).model(of(1, 9));
    assertThat(trial.outcome().verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void takesARepeatedTimeAsAJump() {
    Pairs pairs =
        curves(
                trial ->
                    trial
                        .systemCurve(of(0.5, 1, 1, 1.5), of(0, 0, 0, 0))
                        .modelCurve(of(0, 1, 1, 2), of(0, 0, 10, 10)))
            .get();
    assertThat(pairs.model()).containsExactly(0, 0, 10, 10);
  }

  @Test
  void holdsAStateInsteadOfInterpolating() {
    Consumer<Trial> sources =
        trial -> trial.systemCurve(of(1, 2), of(0, 0)).modelCurve(of(0, 4), of(0, 8));
    assertThat(curves(sources).get().model()).containsExactly(2, 4);
    assertThat(curves(sources.andThen(trial -> trial.with("interpolation", "hold"))).get().model())
        .containsExactly(0, 0);
  }

  @Test
  void doesNotInterpolateAcrossAMissingValue() {
    Pairs pairs =
        curves(
                trial ->
                    trial
                        .systemCurve(of(0, 1.5), of(1, 1))
                        .modelCurve(of(0, 1, 2), of(1, Double.NaN, 1)))
            .get();
    assertThat(pairs.size()).isEqualTo(1);
    assertThat(pairs.missing()).isEqualTo(1);
  }

  @Test
  void keepsAnEndThatDiffersByRounding() {
    assertThat(
            curves(
                    trial ->
                        trial
                            .systemCurve(of(0, 0.1 + 0.2), of(1, 2))
                            .modelCurve(of(0, 0.3), of(1, 2)))
                .get()
                .size())
        .isEqualTo(2);
  }

  @Test
  void averagesModelRunsPointByPoint() {
    Pairs pairs =
        curves(
                trial ->
                    trial
                        .systemCurve(of(1, 2), of(0, 0))
                        .files(
                            "model",
                            Trial.curve(of(0, 2), of(0, 2)),
                            Trial.curve(of(0, 4), of(10, 10))))
            .get();
    assertThat(pairs.model()).containsExactly(5.5, 6);
    assertThat(pairs.description()).contains("mean of 2 model runs");
  }

  @Test
  void pairsSeveralRunsInOrder() {
    Pairs pairs = pairs(trial -> trial.system(of(1, 3), of(5, 7)).model(of(10), of(20, 40))).get();
    assertThat(pairs.system()).containsExactly(2, 6);
    assertThat(pairs.model()).containsExactly(10, 30);
  }

  @Test
  void warnsOfUnequalNumbersOfRuns() {
    Probe.Seen<Pairs> seen = pairs(trial -> trial.system(of(1), of(2)).model(of(1), of(2), of(3)));
    assertThat(seen.get().missing()).isEqualTo(1);
    assertThat(seen.outcome().notes()).extracting(Note::code).contains("missing-values");
  }

  @Test
  void warnsWhereTheNamesShowThatRunsHaveShifted() {
    assertThat(notesOnPairing(List.of(1, 2, 4), List.of(1, 2, 3))).contains("runs-out-of-step");
    assertThat(notesOnPairing(List.of(1, 2, 4), List.of(1, 2, 4)))
        .doesNotContain("runs-out-of-step");
    assertThat(notesOnPairing(List.of(1, 2, 3), List.of(0, 1, 2)))
        .doesNotContain("runs-out-of-step");
  }

  private static List<String> notesOnPairing(List<Integer> days, List<Integer> runs) {
    try (Scratch scratch = new Scratch()) {
      days.forEach(day -> scratch.write("day-0" + day + ".csv", "x\n1\n" + day * day + "\n"));
      runs.forEach(run -> scratch.write("run" + run + ".csv", "x\n2\n" + run + "\n"));
      String plan =
          """
          <dataset id="days" files="day-*.csv"/><dataset id="runs" files="run*.csv"/>
          <comparison id="c" technique="paired-t"/>
          <condition name="All" type="OR"><variable id="v" name="V" comparison="c">
            <system dataset="days" series="x"/><model dataset="runs" series="x"/>
          </variable></condition>""";
      Node node = Auditor.standard().audit(scratch.plan("", plan)).nodes().get(0);
      assertThat(node.verdict()).isNotEqualTo(Verdict.UNDECIDED);
      return node.outcome().notes().stream().map(Note::code).toList();
    }
  }

  @Test
  void pairsTheRowsOfASummaryTableWithRuns() {
    Pairs pairs =
        pairs(trial -> trial.system(of(1, Double.NaN, 3)).model(of(10), of(20), of(30))).get();
    assertThat(pairs.model()).containsExactly(10, 30);
  }

  @Test
  void refusesToPairATimeSeriesWithRuns() {
    Outcome outcome =
        pairs(trial -> trial.systemCurve(of(0, 1), of(1, 2)).model(of(1, 1), of(2, 2))).outcome();
    assertThat(outcome.verdict()).isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void refusesAModelThatGoesBackInTime() {
    Outcome outcome =
        curves(
                trial ->
                    trial
                        .systemCurve(of(0, 1), of(1, 2))
                        .modelCurve(of(0, 1, 0, 1), of(1, 2, 8, 9)))
            .outcome();
    assertThat(outcome.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(outcome.message()).contains("goes back", "'run'");
  }

  @Test
  void refusesDatesAgainstNumbers() {
    Outcome outcome =
        curves(
                trial ->
                    trial
                        .files("system", "date,v\n2024-01-01,1\n2024-01-02,2\n")
                        .modelCurve(of(0, 2e9), of(1, 2)))
            .outcome();
    assertThat(outcome.message()).contains("has dates");
  }

  @Property(tries = 25, seed = "7")
  void recoversAStraightLineFromAnyTwoGrids(@ForAll long seed) {
    Random random = new Random(seed);
    double[] observed = random.doubles(20, 1, 9).sorted().toArray();
    double[] simulated = random.doubles(15, 0, 10).sorted().toArray();
    simulated[0] = 0;
    simulated[14] = 10;
    Pairs pairs =
        curves(
                trial ->
                    trial
                        .systemCurve(observed, line(observed))
                        .modelCurve(simulated, line(simulated)))
            .get();
    assertThat(pairs.model()).containsExactly(line(observed), within(1e-11));
  }

  private static double[] line(double[] at) {
    return Arrays.stream(at).map(time -> 3 * time - 2).toArray();
  }

  private static double[] of(double... values) {
    return values;
  }

  private static Probe.Seen<Pairs> pairs(Consumer<Trial> sources) {
    return Probe.ask(Evidence::pairs, sources);
  }

  private static Probe.Seen<Pairs> curves(Consumer<Trial> sources) {
    return Probe.ask(Evidence::curves, sources);
  }
}
