package org.simaudit.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.DatasetQuery;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.query.Transform;

class EnergyPlusTest extends ReadingFixture {
  private static final String HOURLY = "A:B:Gas [J](Hourly)";
  private static final String STEP = "Z:Air [C](TimeStep)";
  private static final String MONTHLY = "EMS:Gas {J}(Monthly)";
  private static final String HEADER = "Date/Time," + STEP + "," + HOURLY + "," + MONTHLY + " \n";
  private static final String TURN =
      HEADER
          + " 01/31  23:15:00,20.0 \n 01/31  24:00:00,24.0,5.5,99.0 \n 02/01  00:30:00,20.0 \n 02/01  01:00:00,20.0,7.0 \n";
  private static final String DAILY = "Date/Time,v [J](Daily)\n";

  private static double[] hours(Trace trace) {
    return Arrays.stream(trace.points().orElseThrow().axis()).map(s -> s / 3600).toArray();
  }

  private double[] days(String rows, Map<String, String> options) {
    double[] hours = hours(trace(series(DAILY + rows, "v [J](Daily)", options)));
    return Arrays.stream(hours).map(hour -> (hour - hours[0]) / 24).toArray();
  }

  @Test
  void aValueLiesAtTheStartOfItsInterval() {
    assertThat(hours(trace(TURN, HOURLY))).containsExactly(743, 744);
    assertThat(hours(trace(TURN, STEP))).containsExactly(743, 743.25, 744, 744.5);
    assertThat(hours(trace(TURN, MONTHLY))).containsExactly(0);
    assertThat(trace(TURN, STEP).summary().timeMean()).isEqualTo(21.5);
    assertThat(trace(TURN, MONTHLY).summary().missing()).isZero();
    assertThat(trace(TURN, MONTHLY).series().unit()).isEqualTo("J");
  }

  @Test
  void midnightBelongsToTheDayThatEnds() {
    Transform daily =
        new Transform(
            1, 0, -ALWAYS, ALWAYS, 0, Optional.of(new Transform.Time(Duration.ofDays(1))));
    assertThat(series(TURN, HOURLY, daily).traces())
        .map(day -> day.summary().sum())
        .containsExactly(5.5, 7.0);
  }

  @Test
  void aFileThatOpensAtMidnightStampsStarts() {
    String file = HEADER + " 01/02  00:00:00,1,2 \n 01/02  00:30:00,1 \n 01/02  01:00:00,1,3 \n";
    assertThat(hours(trace(file, HOURLY))).containsExactly(24, 25);
    assertThat(hours(trace(file, STEP))).containsExactly(24, 24.5, 25);
  }

  @Test
  void leapDaysAndNewYearsKeepTheirPlace() {
    assertThat(days(" 02/28,1\n 02/29,1\n 03/01,1\n", Map.of())).containsExactly(0, 1, 2);
    assertThat(days(" 02/28,1\n 03/01,1\n", Map.of())).containsExactly(0, 1);
    assertThat(days(" 02/28,1\n 03/01,1\n", Map.of("start", "2024-01-01"))).containsExactly(0, 2);
    assertThat(days(" 12/31,1\n 01/01,1\n", Map.of())).containsExactly(0, 1);
    assertThat(
            read(select("v"), Map.of("start", "2023-01-01"), write("a.csv", DAILY + " 02/29,1\n"))
                .problems())
        .extracting(DataProblem::code)
        .containsExactly("not-a-date");
  }

  @Test
  void theStartGivesTheYearWhateverItsDay() {
    for (String start : List.of("2024-01-01", "2024-01-31", "2024-01-31T08:00+00:00")) {
      Trace trace = trace(series(TURN, HOURLY, Map.of("start", start)));
      assertThat(trace.summary().start())
          .isEqualTo(Instant.parse("2024-01-31T23:00:00Z").getEpochSecond());
    }
  }

  @Test
  void monthNamesAreStamps() {
    String file = "Date/Time," + MONTHLY + "\nJanuary,1\nFebruary,2\nMarch,3\n";
    assertThat(hours(trace(file, MONTHLY))).containsExactly(0, 31 * 24, 59 * 24);
  }

  @Test
  void designDaysAreNeverMixedIntoARunPeriod() {
    String designDays = DAILY + " 07/21,90\n 01/21,80\n";
    assertThat(values(trace(designDays, "v [J](Daily)"))).containsExactly(90, 80);
    String file = designDays + " 01/01,1\n 01/02,2\n";
    assertSpoilsFile(file, "several-environments", 3);
    assertSpoilsFile(
        "Date/Time," + MONTHLY + "\nDecember,1\nJanuary,2\nFebruary,3\n",
        "several-environments",
        3);
    assertSpoilsFile(
        "Date/Time,v [J](RunPeriod)\nsimdays=1,1\nsimdays=365,2\n", "several-environments", 3);
    DatasetQuery third =
        new DatasetQuery(
            List.of(write("a.csv", file)),
            Map.of("run", "environment"),
            Map.of("environment", "3"),
            Set.of(select("v [J](Daily)")));
    assertThat(values(trace(only(read(third))))).containsExactly(1, 2);
  }

  @Test
  void aSavedCopyReadsTheSame() {
    String saved = TURN.replace(',', ';').replace('.', ',').replace(" \n", "\r\n").strip();
    assertThat(values(trace("\ufeff" + saved, HOURLY))).containsExactly(5.5, 7);
  }

  @Test
  void damageIsAProblemAtItsLine() {
    assertSpoilsFile(TURN + " 02/01  02:00:00,2", "half-written", 6);
    assertSpoilsFile(TURN + " 02/30  02:00:00,2 \n", "not-a-date", 6);
    assertSpoilsFile(TURN + " 02/01  02:00:00,1,2,3,4 \n", "long-row", 6);
    assertThat(series(TURN + " 02/01  02:00:00,n.a \n", STEP, Map.of()).problems())
        .extracting(DataProblem::line)
        .containsExactly(6L);
    Damage.check(write("a.csv", TURN));
  }
}
