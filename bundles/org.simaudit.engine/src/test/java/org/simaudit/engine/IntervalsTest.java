package org.simaudit.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.simaudit.engine.ClocksTest.BERLIN;
import static org.simaudit.engine.ClocksTest.NEW_YEAR;
import static org.simaudit.engine.ClocksTest.assertRefused;
import static org.simaudit.engine.ClocksTest.pairs;
import static org.simaudit.engine.testing.Records.local;
import static org.simaudit.engine.testing.Records.table;
import static org.simaudit.engine.testing.Records.without;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.testing.Probe;
import org.simaudit.engine.testing.Trial;

class IntervalsTest {
  private static Consumer<Trial> bills(String rows, String model, String how) {
    return trial ->
        trial
            .files("system", "To,From,v\n" + rows)
            .onDataset("until", "To")
            .files("model", model)
            .with("aggregate", how);
  }

  @ParameterizedTest
  @CsvSource({"sum, 1128, 1428", "mean, 23.5, 59.5", "min, 0, 48", "max, 47, 71"})
  void billsIncludeTheirEndDayIfTheNextStartsTheDayAfter(String how, double first, double second) {
    for (String rows :
        List.of(
            "2024-01-03,2024-01-01,1\n2024-01-04,2024-01-03,2\n",
            "2024-01-03,2024-01-03,2\n2024-01-02,2024-01-01,1\n",
            "2024-01-02 23:59,2024-01-01,1\n2024-01-03 23:59,2024-01-03,2\n")) {
      Pairs pairs = pairs(bills(rows, table(NEW_YEAR, 60, 100, i -> i), how));
      assertArrayEquals(new double[] {1, 2}, pairs.system());
      assertArrayEquals(new double[] {first, second}, pairs.model());
    }
  }

  @Test
  void faultyIntervalsNameTheirLines() {
    String model = table(NEW_YEAR, 60, 100, i -> i);
    assertRefused(
        bills("2024-01-03,2024-01-01,1\n2024-01-04,2024-01-02,2\n", model, "sum"),
        "run1.csv",
        "line 3",
        "overlaps that of line 2");
    assertRefused(bills("2024-01-01,2024-01-03,1\n", model, "sum"), "line 2", "does not end after");
    assertRefused(
        bills("2024-01-02,2024-01-01,1\n,2024-01-02,1\n", model, "sum"), "line 3", "no end");
  }

  @Test
  void anIntervalThatIsNotFilledHasNoPairAndCountsAgainstTheCoverage() {
    String days = table("2024-02-27T00:00", 1440, 5, i -> 24);
    String hours = table("2024-02-27T00:00", 60, 120, i -> 1);
    for (String lost : List.of("2024-02-29", "2024-02-29T13")) {
      Probe.Seen<Pairs> seen =
          Probe.ask(
              Evidence::curves,
              trial ->
                  trial
                      .files("system", days)
                      .files("model", without(lost, hours))
                      .with("aggregate", "sum"));
      assertArrayEquals(new double[] {24, 24, 24, 24}, seen.get().model());
      assertTrue(seen.outcome().notes().toString().contains("1 of 5"));
      assertEquals(
          new PairRow("", "2024-02-29", 24, Double.NaN, "the model does not fill its interval"),
          seen.outcome().pairs().get(4));
    }
    Outcome mean =
        Trial.of("inspection")
            .files("system", days)
            .with("statistic", "sum")
            .files("model", without("2024-02-2.T13", hours))
            .with("aggregate", "sum")
            .with("statistic", "sum")
            .outcome();
    assertEquals(Optional.of("coverage"), mean.cause());
  }

  @Test
  void aModelWithoutTheLeapDayHasNoPairsThere() {
    String hours = table("2024-02-27T00:00", 60, 120, i -> i % 24);
    assertEquals(
        96,
        pairs(trial -> trial.files("system", hours).files("model", without("2024-02-29", hours)))
            .size());
    String days = table("2024-01-01T00:00", 1440, 91, i -> 1);
    Pairs months =
        pairs(
            trial ->
                trial
                    .files("system", days)
                    .with("period", "1mo")
                    .with("statistic", "sum")
                    .files("model", without("2024-02-29", days))
                    .with("period", "1mo")
                    .with("statistic", "sum"));
    assertArrayEquals(new double[] {31, 28, 31}, months.system());
  }

  @Test
  void monthsLastTheirOwnLengthAtAGapAndAtTheEnd() {
    String days = table(NEW_YEAR, 1440, 200, i -> 1);
    for (String stamps : List.of("start", "end")) {
      String months =
          ("time,v\n"
              + (stamps.equals("start") ? "01 02 04 05 06" : "02 03 05 06 07")
                  .replaceAll("(\\d+) ?", "2024-$1-01,1\n"));
      assertArrayEquals(
          new double[] {31, 29, 30, 31, 30},
          pairs(
                  trial ->
                      trial
                          .files("system", months)
                          .onDataset("stamps", stamps)
                          .files("model", days)
                          .with("aggregate", "sum"))
              .model());
    }
  }

  @Test
  void aCoarseSideIsNotSpreadAndARepeatedStampNotCountedTwice() {
    String days = table(NEW_YEAR, 1440, 3, i -> 24);
    String hours = table(NEW_YEAR, 60, 72, i -> 1);
    assertRefused(
        trial -> trial.files("system", days).with("aggregate", "sum").files("model", hours),
        "shorter steps");
    assertRefused(
        trial ->
            trial
                .files("system", days)
                .files("model", hours + "2024-01-02T05:00,1\n")
                .with("aggregate", "sum"),
        "two values");
  }

  // np.diff([10, 12, 15, 1, 5, 11, 12]), less the reset and the two hours between 5 and 11.
  @Test
  void aResetAndAGapAreNoIncrements() {
    double[] readings = {10, 12, 15, 1, 5, 8, 11, 12};
    String meter = without("2024-01-01T05", table(NEW_YEAR, 60, 8, i -> readings[i]));
    Pairs pairs =
        pairs(
            trial ->
                trial
                    .files("system", meter)
                    .with("derive", "increments")
                    .files("model", table(NEW_YEAR, 60, 8, i -> i)));
    assertArrayEquals(new double[] {2, 3, 4, 1}, pairs.system());
    assertArrayEquals(new double[] {0, 1, 3, 6}, pairs.model());
  }

  @Test
  void dailySumsOfAMeterKeepWhatItCountedInAGap() {
    String meter = without("2024-01-0(1T05|2T23|3T00)", table(NEW_YEAR, 60, 97, i -> i));
    Pairs pairs =
        pairs(
            trial ->
                trial
                    .files("system", meter)
                    .with("derive", "increments")
                    .with("period", "1d")
                    .with("statistic", "sum")
                    .files("model", table(NEW_YEAR, 60, 96, i -> 1))
                    .with("period", "1d")
                    .with("statistic", "sum"));
    assertArrayEquals(new double[] {24, 22, 23, 24}, pairs.system());
    assertArrayEquals(pairs.system(), pairs.model());
  }

  @Test
  void aSumOverIntervalsKeepsTheTotal() {
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      double[] amounts = random.doubles(200).toArray();
      List<String> rows = new ArrayList<>();
      Instant start = Instant.parse(NEW_YEAR + ":00Z");
      for (int from = 0, to; from < 12_000; from = to) {
        to = from + 60 + random.nextInt(2000);
        to = to > 11_900 ? 12_000 : to;
        rows.add(start.plusSeconds(60L * to) + "," + start.plusSeconds(60L * from) + ",1\n");
      }
      Collections.shuffle(rows, random);
      Pairs pairs =
          pairs(bills(String.join("", rows), table(NEW_YEAR, 60, 200, i -> amounts[i]), "sum"));
      assertEquals(rows.size(), pairs.size());
      assertEquals(Arrays.stream(amounts).sum(), Arrays.stream(pairs.model()).sum(), 1e-9);
    }
  }

  @Test
  void zonesShiftsAndIncrementsChangeNoFigure() {
    List<String> zones =
        List.of("UTC", BERLIN, "America/New_York", "Australia/Lord_Howe", "+05:45");
    List<String> starts =
        List.of("2024-03-08", "2024-03-29", "2024-04-04", "2024-10-03", "2024-10-25", "2024-11-01");
    Random random = new Random(2);
    for (int round = 0; round < 60; round++) {
      double[] quarters = random.ints(480, 1, 100).asDoubleStream().toArray();
      String first = starts.get(round % starts.size()) + "T00:00";
      String ours = zones.get(random.nextInt(zones.size()));
      String theirs = zones.get(random.nextInt(zones.size()));
      int late = random.nextInt(9);
      String meter = local(ours, first, 15, 481, i -> Arrays.stream(quarters, 0, i).sum());
      String model = local(theirs, first.replace("T00", "T0" + (late + 1)), 60, 120, i -> i);
      Pairs pairs =
          pairs(
              trial ->
                  trial
                      .files("system", meter)
                      .onDataset("zone", ours)
                      .with("derive", "increments")
                      .with("aggregate", "sum")
                      .files("model", model)
                      .onDataset("zone", theirs)
                      .onDataset("stamps", "end")
                      .with("shift", -late + "h"));
      String call = ours + " " + theirs + " " + first;
      assertArrayEquals(
          IntStream.range(0, 120)
              .mapToDouble(i -> Arrays.stream(quarters, 4 * i, 4 * i + 4).sum())
              .toArray(),
          pairs.system(),
          call);
      assertArrayEquals(IntStream.range(0, 120).asDoubleStream().toArray(), pairs.model(), call);
    }
  }
}
