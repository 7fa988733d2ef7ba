package org.simaudit.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.simaudit.engine.testing.Records.local;
import static org.simaudit.engine.testing.Records.table;
import static org.simaudit.engine.testing.Records.without;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.testing.Probe;
import org.simaudit.engine.testing.Trial;

class ClocksTest {
  static final String BERLIN = "Europe/Berlin";
  static final String NEW_YEAR = "2024-01-01T00:00";

  static Pairs pairs(Consumer<Trial> sources) {
    return Probe.ask(Evidence::curves, sources).get();
  }

  private static double[] runs(Consumer<Trial> sources) {
    return Probe.ask(evidence -> evidence.system().perRun().values(), sources).get();
  }

  static void assertRefused(Consumer<Trial> sources, String... words) {
    Outcome outcome = Probe.ask(Evidence::curves, sources).outcome();
    assertEquals(Verdict.UNDECIDED, outcome.verdict());
    Arrays.stream(words)
        .forEach(word -> assertTrue(outcome.message().contains(word), outcome.message()));
  }

  // datetime(2024, 10, 27, 2, fold=f, tzinfo=ZoneInfo("Europe/Berlin")) is 00:00 and 01:00 UTC.
  @ParameterizedTest
  @CsvSource({
    "'01:00 02:00 02:00 03:00', instant, '-60 0 60 120'",
    "'03:00 02:00 02:00 01:00', instant, '120 60 0 -60'",
    "'02:00 02:30 02:00 02:30', instant, '0 30 60 90'",
    "'01:00 01:00 02:00 02:00 02:00 02:00', instant, '-60 -60 0 0 60 60'",
    "'02:10 02:15 02:15 02:05', instant, '10 15 15 65'",
    "'01:00 02:00 02:00 03:00 04:00', end, '-120 -60 0 60 120'",
    "'01:00 02:00 03:00 03:00 04:00', end, '-120 -60 0 60 120'"
  })
  void rowOrderTellsTheRepeatedHourApart(String times, String stamps, String minutes) {
    String text = "time,v\n" + times.replaceAll("(\\S+) ?", "2024-10-27 $1,1\n");
    double[] at =
        Probe.ask(
                evidence -> evidence.system().series().at(),
                trial ->
                    trial
                        .files("system", text)
                        .onDataset("zone", BERLIN)
                        .onDataset("stamps", stamps))
            .get();
    long midnight = Instant.parse("2024-10-27T00:00:00Z").getEpochSecond();
    assertArrayEquals(
        Arrays.stream(minutes.split(" "))
            .mapToDouble(m -> midnight + 60 * Integer.parseInt(m))
            .toArray(),
        at);
  }

  @Test
  void aSkippedTimeNamesItsLineAndTheStandardTime() {
    String standard = table("2024-03-31T00:00", 60, 5, i -> i);
    assertRefused(
        trial -> trial.files("system", standard).onDataset("zone", BERLIN).files("model", standard),
        "run1.csv",
        "line 4",
        "+01:00");
    assertRefused(
        trial ->
            trial
                .files("system", standard)
                .onDataset("zone", BERLIN)
                .onDataset("stamps", "end")
                .files("model", standard),
        "line 5");
  }

  @Test
  void anUnknownZoneIsAnErrorOfThePlan() {
    String text = table(NEW_YEAR, 60, 5, i -> i);
    AuditResult result =
        Trial.of("nse")
            .files("system", text)
            .onDataset("zone", "Berlin")
            .files("model", text)
            .result();
    assertTrue(result.problems().get(0).message().contains(BERLIN));
    assertTrue(result.problems().get(0).position().line() > 0);
    assertEquals(Verdict.UNDECIDED, result.nodes().get(0).verdict());
  }

  @ParameterizedTest
  @CsvSource({"zone, UTC", "stamps, end", "until, v"})
  void anAttributeOfTheDatasetNeedsAnAxis(String name, String value) {
    assertRefused(
        trial ->
            trial.system(new double[] {1, 2}).onDataset(name, value).model(new double[] {1, 3}),
        name);
  }

  @ParameterizedTest
  @CsvSource({"shift, 1h", "period, 1mo", "aggregate, sum"})
  void anAttributeOfTheSourceNeedsAnAxis(String name, String value) {
    assertRefused(
        trial -> trial.system(new double[] {1, 2}).with(name, value).model(new double[] {1, 3}),
        "time");
  }

  @Test
  void theWindowAndTheStartAreReadInTheZone() {
    String hours = local(BERLIN, NEW_YEAR, 60, 12, i -> i);
    Pairs pairs =
        pairs(
            trial ->
                trial
                    .files("system", hours)
                    .onDataset("zone", BERLIN)
                    .with("from", "2024-01-01T03:00")
                    .with("to", "2024-01-01T04:00Z")
                    .modelCurve(new double[] {0, 36_000}, new double[] {0, 10})
                    .onDataset("start", "2024-01-01T10:00")
                    .onDataset("zone", "+10:00"));
    assertArrayEquals(new double[] {2, 3, 4}, pairs.system());
    assertArrayEquals(pairs.system(), pairs.model(), 1e-9);
    assertTrue(
        pairs.description().contains("2024-01-01 03:00 to 2024-01-01 05:00"), pairs.description());
  }

  @ParameterizedTest
  @CsvSource({
    "2024-03-29T23:00, 71, 1d, '24 23 24'",
    "2024-10-25T22:00, 73, 1d, '24 25 24'",
    "2024-10-26T23:00, 3, 1h, '1 1 1'",
    "2024-01-31T23:00, 2159, 1mo, '696 743 720'",
    "2022-12-31T23:00, 17544, 1y, '8760 8784'"
  })
  void periodsFollowTheSystemsCalendarOnBothSides(
      String first, int rows, String period, String hours) {
    Pairs pairs =
        pairs(
            trial ->
                trial
                    .files("system", local(BERLIN, first, 60, rows, i -> 1))
                    .onDataset("zone", BERLIN)
                    .with("period", period)
                    .with("statistic", "sum")
                    .files("model", table(first, 60, rows, i -> 1))
                    .with("period", period)
                    .with("statistic", "sum"));
    assertArrayEquals(
        Arrays.stream(hours.split(" ")).mapToDouble(Double::parseDouble).toArray(), pairs.system());
    assertArrayEquals(pairs.system(), pairs.model());
  }

  @Test
  void aValueStampedAtMidnightEndsTheDayBefore() {
    String text =
        table("2024-01-01T01:00", 60, 30 * 24, i -> i / 24).replace("01-02T00:00", "01-01T24:00");
    assertArrayEquals(
        IntStream.range(0, 30).mapToDouble(day -> 24 * day).toArray(),
        runs(
            trial ->
                trial
                    .files("system", text)
                    .onDataset("stamps", "end")
                    .with("period", "1d")
                    .with("statistic", "sum")));
  }

  @Test
  void endsMeetStartsByTheirIntervalAndInstantsByTheirStamp() {
    for (String stamps : List.of("start", "instant")) {
      Pairs pairs =
          pairs(
              trial ->
                  trial
                      .files(
                          "system",
                          without("2024-01-01T03", table("2024-01-01T01:00", 60, 5, i -> i + 1)))
                      .onDataset("stamps", "end")
                      .files("model", table(NEW_YEAR, 60, 6, i -> i))
                      .onDataset("stamps", stamps));
      assertArrayEquals(
          stamps.equals("start") ? new double[] {0, 1, 3, 4} : pairs.system(), pairs.model());
    }
  }

  @Test
  void energyPlusKnowsItsStamps() {
    String output =
        "Date/Time,x [J](Hourly),v\n 01/01  01:00:00,0,1\n 01/01  02:00:00,0,2\n 01/01  03:00:00,0,3\n";
    for (String stamps : List.of("instant", "end")) {
      Pairs pairs =
          pairs(
              trial ->
                  trial
                      .files("system", table("2024-01-01T01:00", 60, 3, i -> i + 1))
                      .onDataset("stamps", "end")
                      .files("model", output)
                      .onDataset("start", "2024-01-01")
                      .onDataset("stamps", stamps));
      assertArrayEquals(new double[] {1, 2, 3}, pairs.model());
    }
  }
}
