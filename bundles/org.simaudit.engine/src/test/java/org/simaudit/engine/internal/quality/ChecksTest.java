package org.simaudit.engine.internal.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.simaudit.engine.Auditor;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Remedy;
import org.simaudit.engine.Severity;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.testing.Scratch;
import org.simaudit.engine.testing.Trial;

/** Each check on synthetic data that it must stop, and on like data that it must let through. */
class ChecksTest {
  private static final IntToDoubleFunction WAVE = t -> 50 + 30 * Math.sin(t / 7.0);

  private final SplittableRandom random = new SplittableRandom(1);

  private static String curve(int length, IntToDoubleFunction value) {
    return rows(IntStream.range(0, length), value);
  }

  private static String rows(IntStream times, IntToDoubleFunction value) {
    return times
        .mapToObj(t -> t + "," + value.applyAsDouble(t) + "\n")
        .collect(Collectors.joining("", "time,v\n", ""));
  }

  private static String days(int first, IntStream days, IntToDoubleFunction value) {
    return days.mapToObj(
            day ->
                LocalDate.of(2024, 1, first).plusDays(day) + "," + value.applyAsDouble(day) + "\n")
        .collect(Collectors.joining("", "date,v\n", ""));
  }

  private String[] runs(int count, int length, IntToDoubleFunction level) {
    return IntStream.range(0, count)
        .mapToObj(run -> curve(length, t -> level.applyAsDouble(t) + random.nextGaussian()))
        .toArray(String[]::new);
  }

  private static Trial trial(String technique, String system, String... model) {
    return trial(technique, new String[] {system}, model);
  }

  private static Trial trial(String technique, String[] system, String... model) {
    return Trial.of(technique).files("system", system).files("model", model);
  }

  private static Trial periods(String technique, String statistic, String system, String model) {
    return Trial.of(technique)
        .files("system", system)
        .with("period", "7d")
        .with("statistic", statistic)
        .files("model", model)
        .with("period", "7d")
        .with("statistic", statistic);
  }

  /** Also holds that a waiver lets the pass through, and keeps the doubt on record. */
  private static Outcome assertStopped(Trial trial, String code) {
    Outcome outcome = trial.outcome();
    assertThat(outcome.cause()).as("%s", outcome).contains(code);
    Outcome waived = trial.allow(code).outcome();
    assertThat(waived.cause()).isNotEqualTo(Optional.of(code));
    assertThat(waived.notes())
        .anyMatch(note -> note.code().equals(code) && note.severity() == Severity.INFO);
    return outcome;
  }

  private static Outcome assertPasses(Trial trial) {
    Outcome outcome = trial.outcome();
    assertThat(outcome.verdict()).as("%s", outcome).isEqualTo(Verdict.PASS);
    return outcome;
  }

  private static List<String> codes(Outcome outcome) {
    return outcome.notes().stream().map(Note::code).toList();
  }

  private static List<String> settings(Outcome outcome) {
    return ((Remedy.SetAttributes) outcome.remedies().get(0))
        .assignments().stream()
            .map(set -> set.source() + " " + set.attribute() + "=" + set.value())
            .toList();
  }

  @Test
  void onlyWhatTheModelSpellsOutHasDiverged() {
    String wave = curve(100, WAVE);
    String ends = curve(100, t -> t > 97 ? Double.NaN : WAVE.applyAsDouble(t));

    assertThat(assertStopped(trial("nse", wave, ends), "diverged").message())
        .contains("at time 98");
    assertStopped(
        trial(
            "nse",
            wave,
            curve(100, t -> t == 5 ? Double.NEGATIVE_INFINITY : WAVE.applyAsDouble(t))),
        "diverged");
    assertPasses(trial("nse", wave, ends.replace("NaN", "")));
    assertPasses(trial("nse", wave, curve(100, t -> t == 5 ? Double.NaN : WAVE.applyAsDouble(t))));
    assertPasses(trial("nse", ends, wave));
    assertPasses(trial("nse", wave, ends).with("to", 90));
  }

  @Test
  void aMarkNeitherPassesNorFailsAModel() {
    String marked = curve(100, t -> t % 50 == 7 ? -9999 : WAVE.applyAsDouble(t));

    Outcome flat =
        assertStopped(
            trial("nse", marked, curve(100, t -> t % 50 == 7 ? -9999 : 50)), "known-mark");
    assertThat(settings(flat)).containsExactly("0 missing=-9999");
    assertThat(assertStopped(trial("nse", marked, curve(100, WAVE)), "known-mark").message())
        .contains("Without it the variable passes");

    Outcome wrong = trial("nse", marked, curve(100, t -> 0)).outcome();
    assertThat(wrong.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(codes(wrong)).contains("known-mark");
  }

  @Test
  void aMarkIsFoundInSummariesAndBehindAScale() {
    String[] model = runs(10, 30, t -> 40);
    model[3] = curve(30, t -> -999);
    assertStopped(trial("welch", runs(10, 30, t -> 10), model).with("scale", 0.5), "known-mark");
  }

  @Test
  void aCounterThatReachesAMarkIsNone() {
    assertThat(codes(assertPasses(trial("nse", curve(1000, t -> t), curve(1000, t -> t + 0.5)))))
        .isEmpty();
  }

  @Test
  void aWildRunHidesNoError() {
    String[] system = runs(10, 30, t -> 10);
    String[] high = runs(10, 30, t -> 20);
    high[4] = curve(30, t -> 2500);
    assertThat(assertStopped(trial("welch", system, high), "wild-value").message())
        .contains("2500 in run run5");

    String[] right = runs(10, 30, t -> 10);
    right[4] = curve(30, t -> 60);
    assertThat(codes(assertPasses(trial("paired-t", system, right)))).contains("wild-value");
  }

  @Test
  void aFloodOrAStepThatBothSidesShowIsNoWildValue() {
    IntToDoubleFunction flood = t -> t == 50 ? 300 : 1 + random.nextGaussian() / 20;
    assertPasses(trial("nse", curve(100, flood), curve(100, t -> 1.03 * flood.applyAsDouble(t))));
    assertPasses(
        trial("nse", curve(100, t -> t < 3 ? 0 : 100), curve(100, t -> t < 3 ? 0 : 100.5)));
    assertStopped(trial("nse", curve(100, flood), curve(100, flood)), "wild-value");
  }

  @Test
  void aLoneCurveIsNotSteadyEvenIfOnlyItsMeanIsAskedFor() {
    assertStopped(trial("inspection", curve(100, WAVE), runs(8, 10, t -> 52)), "unlike-spans");
  }

  @Test
  void aBlowUpIsNoEvidence() {
    String[] model =
        IntStream.range(0, 10)
            .mapToObj(run -> curve(5, t -> Math.pow(10, 5 + run)))
            .toArray(String[]::new);
    assertStopped(trial("welch", runs(10, 30, t -> 10), model), "blow-up");
    assertStopped(trial("welch", model, runs(10, 5, t -> 10)), "blow-up");
    assertStopped(Trial.of("welch").systemValue(10).files("model", model), "blow-up");
    assertPasses(trial("variance", runs(10, 1, t -> 0), runs(10, 1, t -> 1000)));
  }

  @Test
  void runsMustNotCancel() {
    String wave = curve(100, WAVE);
    assertStopped(
        trial(
            "nse",
            wave,
            curve(100, t -> WAVE.applyAsDouble(t) + 90),
            curve(100, t -> WAVE.applyAsDouble(t) - 90)),
        "cancelling-runs");
    assertPasses(
        trial("nse", wave, runs(40, 100, t -> WAVE.applyAsDouble(t) + 40 * random.nextGaussian())));
  }

  @Test
  void aModelThatStopsEarlyPassesOnlyIfTheSystemIsSteady() {
    String[] model = runs(10, 10, t -> 20);
    Outcome outcome =
        assertStopped(
            trial("inspection", runs(10, 100, t -> t < 50 ? 0 : 40), model), "unlike-spans");
    assertThat(settings(outcome)).containsExactly("0 span=common");
    assertStopped(
        trial("inspection", runs(10, 110, t -> t < 10 ? 20 : t < 60 ? 0 : 40), model), "coverage");
    assertThat(codes(assertPasses(trial("inspection", runs(10, 300, t -> 20), model))))
        .containsExactly("unlike-spans");
  }

  @Test
  void peaksAndSumsAreJudgedOnWhatBothCover() {
    assertStopped(
        Trial.of("value")
            .files("system", curve(40, t -> 2 * t))
            .with("statistic", "max")
            .files("model", curve(100, t -> 0.79 * t))
            .with("statistic", "max"),
        "unlike-spans");
    assertStopped(
        Trial.of("value")
            .files("system", curve(100, t -> 1))
            .with("statistic", "sum")
            .files("model", curve(50, t -> 2))
            .with("statistic", "sum"),
        "unlike-spans");
    assertPasses(
        Trial.of("value")
            .files("system", curve(40, WAVE))
            .with("statistic", "max")
            .files("model", curve(100, WAVE))
            .with("statistic", "max"));
  }

  @Test
  void aMonthThatTheModelLacksIsNotInterpolated() {
    LocalDate first = LocalDate.of(2024, 1, 1);
    int[] starts =
        IntStream.range(0, 12).map(month -> first.plusMonths(month).getDayOfYear() - 1).toArray();
    String system = days(1, IntStream.of(starts), day -> day);
    String model = days(1, IntStream.of(starts).filter(day -> day != starts[1]), day -> day + 1);
    assertThat(assertPasses(trial("nse", system, model)).figures()).containsEntry("nSystem", 11.0);
  }

  @Test
  void aHoleInARegularAxisIsNotInterpolated() {
    String holed = rows(IntStream.range(0, 100).filter(t -> t < 30 || t > 55), WAVE);
    Outcome outcome = assertPasses(trial("nse", curve(100, WAVE), holed));
    assertThat(outcome.figures()).containsEntry("nSystem", 74.0).containsEntry("statistic", 1.0);
    assertThat(codes(outcome)).contains("partial-overlap");

    assertStopped(
        trial(
            "nse",
            curve(100, WAVE),
            rows(IntStream.range(0, 100).filter(t -> t < 20 || t > 80), WAVE)),
        "coverage");
    String solver = rows(IntStream.rangeClosed(0, 10).map(i -> i * i), t -> t);
    assertThat(assertPasses(trial("nse", curve(100, t -> t), solver)).figures())
        .containsEntry("nSystem", 100.0);
  }

  @Test
  void aCoarseModelIsJudgedBetweenItsPoints() {
    String fine = curve(100, t -> t == 52 ? 90 : 50 + t / 10.0);
    String coarse = rows(IntStream.range(0, 20).map(i -> 5 * i), t -> 50 + t / 10.0);
    assertStopped(trial("tube", fine, coarse), "coverage");
    assertThat(codes(assertPasses(trial("tube", curve(100, t -> 50 + t / 10.0), coarse))))
        .contains("coarse-model");
  }

  @Test
  void weeksAreSummedOverTheSameDays() {
    String workdays = days(1, IntStream.range(0, 42).filter(day -> day % 7 < 5), WAVE);
    Outcome right =
        assertPasses(periods("pbias", "sum", workdays, days(1, IntStream.range(0, 42), WAVE)));
    assertThat(right.figures().get("statistic")).isCloseTo(0, within(1e-9));

    Outcome low =
        periods(
                "pbias",
                "sum",
                workdays,
                days(1, IntStream.range(0, 42), day -> 0.7 * WAVE.applyAsDouble(day)))
            .outcome();
    assertThat(low.figures().get("statistic")).isCloseTo(30, within(1e-9));
    assertThat(
            periods("pbias", "count", workdays, days(1, IntStream.range(0, 42), WAVE))
                .outcome()
                .verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void aFloodInAPartialWeekCounts() {
    String calm = days(6, IntStream.range(0, 37), WAVE);
    String flood = days(6, IntStream.range(0, 37), day -> day == 0 ? 500 : WAVE.applyAsDouble(day));
    assertStopped(periods("rmse", "max", flood, calm).parameter("limit", 1), "partial-period");
    assertStopped(periods("welch", "max", flood, calm), "partial-period");
    assertPasses(periods("rmse", "max", flood, flood).parameter("limit", 1));
  }

  @Test
  void namesInAnotherOrderLeaveNoVerdict() {
    String counts = "link,v\nnorth,2000\nsouth,200\neast,900\n";
    Outcome outcome =
        assertStopped(
            trial("geh", counts, "edge,v\nSouth,2000\nNorth,200\nEast,900\n"), "row-order");
    assertThat(settings(outcome)).containsExactly("0 key=link", "1 key=edge");
    assertStopped(trial("geh", counts, "link,v\nsouth,200\nnorth,2000\neast,900\n"), "row-order");
    assertStopped(
        trial("geh", "id,v\n7,2000\n3,200\n5,900\n", "id,v\n3,2000\n7,200\n5,900\n"), "row-order");
    assertStopped(
        trial(
            "geh",
            "time,link,v\n0,a,900\n0,b,20\n1,a,800\n1,b,30\n",
            "time,link,v\n0,b,900\n0,a,20\n1,b,800\n1,a,30\n"),
        "row-order");

    assertPasses(trial("geh", counts, "link,v\nNorth,2001\nSouth,201\nEast,901\n"));
    assertPasses(trial("geh", "id,v\n1,2000\n2,200\n3,900\n", "id,v\n0,2001\n1,201\n2,901\n"));
    assertPasses(
        trial(
            "geh",
            "till,v\nA,20\nB,30\nA,40\nA,50\nB,9\n",
            "till,v\nB,21\nB,31\nA,41\nB,51\nA,9\n"));
    assertPasses(
        trial("ks", counts, "link,v\nsouth,201\nnorth,2001\neast,901\n").parameter("alpha", 0.2));
  }

  @Test
  void runsOfOneNamePairByIt() {
    try (Scratch scratch = new Scratch()) {
      scratch.write("a.csv", "link,v\nnorth,2000\nsouth,200\neast,900\n");
      scratch.write("b.csv", "link,v\nwest,5\neast,903\nsouth,203\nnorth,2003\n");
      Outcome outcome = audit(scratch, "files='a.csv' run='link'", "files='b.csv' run='link'");
      assertThat(outcome.figures()).containsEntry("estimate", -3.0).containsEntry("missing", 1.0);
    }
  }

  @Test
  void deadLinksAndLinksAcrossTheSidesAreFound() throws IOException {
    try (Scratch scratch = new Scratch()) {
      Path real = scratch.write("real.csv", curve(50, WAVE));
      scratch.write("run-1.csv", curve(50, t -> WAVE.applyAsDouble(t) + 1));
      Files.createSymbolicLink(real.resolveSibling("run-2.csv"), Path.of("gone.csv"));
      Files.createSymbolicLink(real.resolveSibling("latest.csv"), real);

      assertThat(audit(scratch, "files='real.csv'", "files='run-*.csv'").cause())
          .contains("dead-link");
      assertThat(audit(scratch, "files='real.csv'", "files='latest.csv'").cause())
          .contains("same-data");
    }
  }

  @Test
  void lesserDoubtsAreWarnings() {
    String wave = curve(100, WAVE);
    String near = curve(100, t -> WAVE.applyAsDouble(t) + 0.1);
    assertThat(codes(assertPasses(trial("nse", wave, wave)))).containsExactly("identical-data");
    assertThat(codes(assertPasses(trial("nse", wave, near, near))))
        .containsExactly("identical-runs");
    assertThat(
            codes(
                assertPasses(
                    trial("nse", rows(IntStream.range(0, 25).map(i -> 4 * i), WAVE), near))))
        .containsExactly("unlike-steps");

    String local = days(1, IntStream.range(0, 30), WAVE).replaceAll("(\\d),", "$1T00:00,");
    String zoned =
        days(1, IntStream.range(0, 30), t -> WAVE.applyAsDouble(t) + 1)
            .replaceAll("(\\d),", "$1T00:00Z,");
    assertThat(codes(assertPasses(trial("nse", local, zoned)))).containsExactly("one-zone");
  }

  private static Outcome audit(Scratch scratch, String system, String model) {
    String body =
        """
        <dataset id='s' %s/><dataset id='m' %s/><comparison id='c' technique='nse'/>
        <condition name='C' type='OR'><variable id='v' name='V' comparison='c'>
          <system dataset='s' series='v'/><model dataset='m' series='v'/>
        </variable></condition>
        """;
    return Auditor.standard()
        .audit(scratch.plan("", body.formatted(system, model)))
        .nodes()
        .get(0)
        .outcome();
  }
}
