package org.simaudit.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.simaudit.engine.testing.Records.local;
import static org.simaudit.engine.testing.Records.stating;
import static org.simaudit.engine.testing.Records.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simaudit.engine.testing.Trial;

class ClockSuggestionsTest {
  private static final String FIRST = "2024-03-25T00:00";
  private static final double[] NOISE = new Random(3).doubles(2000).toArray();
  private static final IntToDoubleFunction LOAD =
      i -> 10 + 5 * Math.sin(i * Math.PI / 12) + 3 * NOISE[i];
  private static final String HOURS = table(FIRST, 60, 240, LOAD);
  private static final String MODEL =
      table(FIRST, 60, 240, i -> LOAD.applyAsDouble(i) + NOISE[i + 500] / 10);

  private static Trial trial(
      String technique, String system, String model, List<Remedy.Assignment> changes) {
    Trial trial = Trial.of(technique);
    for (int source = 0; source < 2; source++) {
      trial.files(source == 0 ? "system" : "model", source == 0 ? system : model);
      for (Remedy.Assignment change : changes) {
        if (change.source() == source && change.target() == Remedy.Target.DATASET) {
          trial.onDataset(change.attribute(), change.value());
        } else if (change.source() == source) {
          trial.with(change.attribute(), change.value());
        }
      }
    }
    return trial;
  }

  private static List<Remedy.Assignment> fix(AuditResult result, String code) {
    return result.findings().stream()
        .filter(finding -> finding.code().equals(code))
        .map(finding -> ((Remedy.SetAttributes) finding.remedies().get(0)).assignments())
        .findFirst()
        .orElseThrow(() -> new AssertionError(result.findings()));
  }

  /** The quick fix gives a close fit, and leaves no warning. */
  private static void assertMends(String code, String system, String model) {
    List<Remedy.Assignment> fix = fix(trial("nse", system, model, List.of()).result(), code);
    Outcome mended = trial("nse", system, model, fix).outcome();
    assertTrue(mended.figures().getOrDefault("statistic", 0.0) > 0.99, mended.message());
    assertTrue(
        mended.notes().stream()
            .noneMatch(note -> note.code().equals(code) || note.severity() == Severity.WARNING),
        mended.notes().toString());
  }

  @Test
  void oneSideWithAZone() {
    assertMends("one-zone", stating("+10:00", HOURS), MODEL);
  }

  @Test
  void aMeterOnDaylightTime() {
    for (String first : List.of(FIRST, "2024-10-22T00:00")) {
      assertMends(
          "daylight-time",
          local("Europe/Berlin", first, 60, 240, LOAD),
          local("+01:00", first, 60, 240, i -> LOAD.applyAsDouble(i) + 0.01));
    }
  }

  @Test
  void stampsThatEndTheirHour() {
    assertMends("ending-stamps", table("2024-03-25T01:00", 60, 240, LOAD), MODEL);
  }

  @ParameterizedTest
  @CsvSource({"2024-03-25T02:00", "2024-03-24T19:00", "2024-03-25T11:00"})
  void aShiftOfWholeHours(String first) {
    assertMends("better-shifted", table(first, 60, 240, LOAD), MODEL);
  }

  @Test
  void aMeterThatOnlyRises() {
    assertMends(
        "only-rises",
        table(FIRST, 60, 241, i -> IntStream.range(0, i).mapToDouble(LOAD).sum()),
        MODEL);
  }

  @Test
  void unlikeStepsLeaveAshraeUndecided() {
    String quarters = table(FIRST, 15, 960, i -> LOAD.applyAsDouble(i / 4) / 4);
    assertMends("unlike-steps", quarters, MODEL);
    assertEquals(
        Optional.of("unlike-steps"), trial("ashrae", quarters, MODEL, List.of()).outcome().cause());
    assertEquals(Verdict.FAIL, trial("nse", quarters, MODEL, List.of()).outcome().verdict());
  }

  @Test
  void dailySumsOfStampsWithAnOffset() {
    Trial trial = Trial.of("pbias").parameter("limit", 10);
    trial.files("system", stating("+10:00", HOURS)).with("period", "1d").with("statistic", "sum");
    trial.files("model", stating("+10:00", MODEL)).with("period", "1d").with("statistic", "sum");
    assertEquals(
        List.of(new Remedy.Assignment(Remedy.Target.DATASET, 0, "zone", "+10:00")),
        fix(trial.result(), "utc-calendar"));
  }

  @Test
  void modelsThatAreMerelyWrongGetNoSuggestion() {
    Random random = new Random(4);
    List<String> codes =
        List.of(
            "one-zone",
            "daylight-time",
            "ending-stamps",
            "better-shifted",
            "only-rises",
            "unlike-steps");
    for (int round = 0; round < 90; round++) {
      double[] walk = random.doubles(240, -1, 1).toArray();
      Arrays.parallelPrefix(walk, Double::sum);
      IntToDoubleFunction course =
          List.<IntToDoubleFunction>of(LOAD, i -> walk[i], i -> Math.exp(i / 50.0)).get(round % 3);
      double gain = 0.5 + random.nextDouble();
      double scatter = round % 2 * 3 * random.nextDouble();
      String first = round % 5 == 0 ? "2024-03-25T01:00" : FIRST;
      int rows = 24 * (1 + random.nextInt(10));
      Outcome outcome =
          trial(
                  "nse",
                  table(
                      first,
                      60,
                      rows,
                      i -> course.applyAsDouble(i) + random.nextGaussian() * scatter),
                  table(first, 60, rows, i -> gain * course.applyAsDouble(i) + 1),
                  List.of())
              .outcome();
      assertEquals(
          List.of(),
          outcome.notes().stream().map(Note::code).filter(codes::contains).toList(),
          "round " + round);
    }
  }
}
