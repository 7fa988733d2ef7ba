package org.simaudit.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Trace;

class CellsTest extends ReadingFixture {
  /** Python: datetime(2025, 4, 3, tzinfo=timezone.utc).timestamp(). */
  private static final double APRIL_3 = 1_743_638_400;

  private static String column(String name, String cells) {
    return "k\t" + name + "\na\t" + cells.replace("|", "\na\t") + "\n";
  }

  private void assertAsks(String content, long line, String words) {
    assertThat(series(content, "v", Map.of()).problems())
        .first()
        .satisfies(
            problem -> {
              assertThat(problem.line()).isEqualTo(line);
              assertThat(problem.message()).contains(words);
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
      1,234.5|1,234;1234
      1.234,5|1.234;1234
      0,5|1,234;1.234
      1.234;1.234
      1'234;1234
      12,34,567;1234567
      \u22121.5D+02;-150
      0.125-101;0.125e-101
      $1,200.50;1200.5
      12,5 \u20ac;12.5
      12.5%;0.125
      FALSE|True;1
      yes|no;0
      26:03:04.5;93784.5
      1 days 02:03:04;93784
      -0:01:30;-90
      04:35.5;275.5
      12:30 AM;1800
      PT1H30M;5400
      """)
  void spellingsGiveTheirNumber(String cells, double last) {
    assertThat(values(trace(column("v", cells), "v"))).endsWith(last);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-", "\u2014", "?", ".", "None", "n.a.", "<NA>", "-1.#IND", "\\N"})
  void usualSpellingsAreMissing(String cell) {
    assertThat(values(trace(column("v", "1|" + cell + "|3"), "v")))
        .containsExactly(1, Double.NaN, 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      5|1,234;3;decimal attribute
      0.5|0.7|1,234;4;decimal attribute
      0.5|0.7|1,5;4;decimal attribute
      1.234|2.345|1,5;2;decimal attribute
      5|6|7%;4;among plain numbers
      0:05:00|0:06:00|7;4;among times
      4:35;2;HH:mm or mm:ss
      1|2|true;4;not a number
      1|#DIV/0!;3;not a number
      """)
  void doubtsAreProblemsAtTheirLine(String cells, long line, String words) {
    assertAsks(column("v", cells), line, words);
  }

  @Test
  void cellsAfterTheSampleSettleTheMarkOrAskForIt() {
    String start = "t;v\n" + "1;5\n".repeat(500);
    assertThat(values(trace(start + "2;1,5\n3;1,234\n", "v"))).endsWith(1.5, 1.234);
    assertAsks(start + "2;1,234\n", 502, "decimal attribute");
    assertAsks(start + "2;1.234\n", 502, "decimal attribute");
    assertAsks("t,v\n" + "1,5\n".repeat(500) + "2,1.234\n3,\"1,5\"\n", 503, "decimal attribute");
  }

  @Test
  void attributesAndNamesSettleDoubts() {
    assertThat(values(trace(series(column("v", "1,234"), "v", Map.of("decimal", ".")))))
        .containsExactly(1234);
    assertThat(values(trace(series(column("v", "1,234"), "v", Map.of("decimal", ",")))))
        .containsExactly(1.234);
    assertThat(values(trace(series(column("v", "4:35"), "v", Map.of("dateFormat", "mm:ss")))))
        .containsExactly(275);
    assertThat(values(trace(column("v (h:mm)", "4:35"), "v (h:mm)"))).containsExactly(16_500);
    assertThat(values(trace(column("v (%)", "85%"), "v (%)"))).containsExactly(85);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      2025/4/3;0
      3 Apr 2025;0
      03-APR-25 24:00;86400
      Thursday, April 3rd, 2025 1:05 PM;47100
      20250403T010203Z;3723
      2025-04-03 01:00:00,25 UTC;3600.25
      2025-04-03 02:00 CEST;0
      2025-04-03T02:00+02:00[Europe/Berlin];0
      2025-04-03 02:00 Europe/Berlin;0
      03/Apr/2025:00:00:00 -0130;5400
      03/04/2025|13/04/2025;0
      4/3/25 0:01|4/13/25 0:01;60
      """)
  void datesGiveTheirMoment(String cells, double seconds) {
    String content = "when\tv\n" + cells.replace("|", "\t1\n") + "\t1\n";
    assertThat(trace(content, "v").points().orElseThrow().axis()).startsWith(APRIL_3 + seconds);
  }

  @Test
  void aStatedPatternReadsTwoDigitYearsAsTheCellsAloneWould() {
    String content = "when,v\n31/12/99,1\n01/01/00,2\n";
    // Python: datetime(1999, 12, 31, tzinfo=timezone.utc).timestamp(), and the day after.
    assertThat(
            trace(series(content, "v", Map.of("dateFormat", "dd/MM/yy")))
                .points()
                .orElseThrow()
                .axis())
        .containsExactly(946_598_400, 946_684_800);
    assertThat(
            trace(series("when,v\n01/01/2099,1\n", "v", Map.of("dateFormat", "dd/MM/yyyy")))
                .summary()
                .start())
        .isEqualTo(4_070_908_800L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      -9,999;1,234.5|-9,999|-9.999;-9.999
      -9.999;1.234,5|-9.999|2;2
      -9,999;1234,5|-9,999|2;2
      -9.999;1234.5|-9.999|2;2
      """)
  void aMissingCodeMayHaveAThousandsSeparator(String code, String cells, double last) {
    assertThat(values(trace(series(column("v", cells), "v", Map.of("missing", code)))))
        .containsExactly(1234.5, Double.NaN, last);
  }

  @Test
  void aLateRowSettlesTheOrderOfADate() {
    String start = "when,v\n" + "03/04/2025,1\n".repeat(500);
    assertThat(trace(start + "13/04/2025,1\n", "v").summary().start()).isEqualTo(APRIL_3);
    assertAsks(start, 2, "dateFormat");
    assertAsks(start + "13/04/2025,1\n04/14/2025,1\n", 503, "dateFormat");
    assertAsks("when,v\n" + "01/01/2025,1\n".repeat(500) + "02/01/2025,1\n", 502, "dateFormat");
    assertAsks("when,v\n13/04/25,1\n", 2, "dateFormat");
    assertAsks("when,v\n2025-04-03,1\n2025-04-03 01:00 CST,1\n", 3, "not a date");
  }

  @Test
  void timesOfDayAreAnAxisAloneOrBesideTheirDates() {
    Trace alone = trace("Time,v\n08:00,1\n08:15,2\n", "v");
    assertThat(alone.series().axis()).isEqualTo(new Axis(Axis.Kind.NUMBER, "Time", "s"));
    assertThat(alone.points().orElseThrow().axis()).containsExactly(28_800, 29_700);
    assertThat(trace("Time,Date,v\n08:00,2025-04-03,1\n", "v").summary().start())
        .isEqualTo(APRIL_3 + 28_800);
    assertThat(trace("Date,wait,v\n2025-04-03,0:08:00,1\n", "v").summary().start())
        .isEqualTo(APRIL_3);
    assertAsks("Date,Time,v\n2025-04-03,08:00,1\n2025-04-03,,2\n", 3, "no time of day");
  }
}
