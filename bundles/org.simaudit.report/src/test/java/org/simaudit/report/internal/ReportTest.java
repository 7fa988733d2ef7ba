package org.simaudit.report.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simaudit.report.internal.Results.and;
import static org.simaudit.report.internal.Results.render;
import static org.simaudit.report.internal.Results.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;

class ReportTest {
  private static final AuditResult RESULT =
      result(
          "Bank",
          and(
              "Load",
              Outcome.of(Verdict.PASS, "agrees.").withNote(Note.warning("w", "Correlated."))),
          and("Cost", Outcome.of(Verdict.UNDECIDED, "no data.")),
          and(
              "Wait",
              Outcome.of(Verdict.FAIL, "too low.")
                  .withFigure("n", 5)
                  .withFigure("p", 0.25)
                  .withFigure("t", Double.NEGATIVE_INFINITY)));

  @Test
  void textPutsFailuresFirstAndCountsWhatWasNotChecked() throws IOException {
    assertThat(render(ReportFormat.TEXT, RESULT))
        .isEqualTo(
            """
            FAIL      Wait: too low.
                      a.simaudit:7 (Desk: AND, weight 0.3)

            UNDECIDED Cost: no data.
                      a.simaudit:7 (Desk: AND, weight 0.3)

            pass      Load
              warning Correlated.

            Failing AND variables weigh 0.3, within the threshold of 0.5.
            Bank is undecided: 2 of 3 variables checked, 1 fails, 1 passes; 1 undecided; 1 warning.
            """);
  }

  @Test
  void jsonHasNullForANumberThatIsNotFinite() throws IOException {
    assertThat(render(ReportFormat.JSON, RESULT))
        .hasLineCount(1)
        .contains("\"andWeight\":0.3,\"threshold\":0.5", "\"type\":\"AND\"")
        .contains("\"verdict\":\"fail\",\"message\":\"Wait: too low.\"")
        .contains("\"figures\":{\"n\":5,\"p\":0.25,\"t\":null}");
  }

  @Property(tries = 200, seed = "1")
  void anyNameStaysText(@ForAll String text) throws IOException {
    String name = text + "\033[2J\r\n%s\u009b\ud800";
    AuditResult result =
        result(name, and(name, Outcome.of(Verdict.FAIL, name).withNote(Note.info("n", name))));
    assertThat(render(new TextReport(Terminal.PLAIN, true, any -> ReportContext.NONE), result))
        .hasLineCount(6)
        .doesNotContainPattern("[\\p{Cc}\\p{Cs}&&[^\n]]");
    try (JsonParser parser = new JsonFactory().createParser(render(ReportFormat.JSON, result))) {
      parser.nextToken();
      assertThat(parser.nextFieldName()).isEqualTo("plan");
      assertThat(parser.nextTextValue()).isEqualTo(name);
    }
  }

  @Property(tries = 60, seed = "2")
  void wrappingLosesNothingAndCutsNoWord(@ForAll @IntRange(min = 1, max = 60) int width) {
    String text = "the model of Bank.queue.waitingTime:vector is 1.9 min too low";
    List<String> lines = new Terminal(width, false).wrap(text, 4);
    assertThat(String.join(" ", lines)).isEqualTo(text);
    assertThat(lines).allMatch(line -> line.length() + 4 <= width || !line.contains(" "));
  }
}
