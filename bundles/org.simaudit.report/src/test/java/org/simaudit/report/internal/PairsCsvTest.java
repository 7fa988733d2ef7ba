package org.simaudit.report.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simaudit.report.internal.Results.group;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.simaudit.engine.Node;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.PairRow;
import org.simaudit.engine.Verdict;

class PairsCsvTest {
  @Test
  void textStaysTextAndNumbersStayNumbers() throws IOException {
    Outcome rows =
        with(
            new PairRow("", "-5.5", -1, 0.1 + 0.2, ""),
            new PairRow("", "-1+A1", Double.NaN, Double.NEGATIVE_INFINITY, "no \"system\", sorry"));
    assertThat(csv(Terminal.PLAIN, group("Head", Map.of("@well", "=1+1"), rows)))
        .isEqualTo(
            """
            "'@well",at,system,model,left_out
            "'=1+1",-5.5,-1,0.30000000000000004,
            "'=1+1","'-1+A1",,-Inf,"no ""system"", sorry"
            """);
  }

  @Test
  void eachColumnHasANameOfItsOwn() throws IOException {
    Map<String, String> rival = Map.of("model", "a");
    assertThat(
            csv(
                Terminal.PLAIN,
                group("T1", rival, with(new PairRow("", "1", 2, 3, ""))),
                group("T2", rival, with(new PairRow("r", "1", 4, 5, "")))))
        .isEqualTo(
            """
            node,by_model,run,at,system,model,left_out
            "T1 [a]","a",,1,2,3,
            "T2 [a]","a","r",1,4,5,
            """);
  }

  @Test
  void aKeyCannotActOnATerminal() throws IOException {
    assertThat(
            csv(
                new Terminal(80, false),
                group("Head", Map.of("w", "1"), with(new PairRow("", "\033[2J", 1, 2, "")))))
        .contains("u001b[2J")
        .doesNotContain("\033");
  }

  @Test
  void everyNumberReadsBackAsItself() {
    new Random(13)
        .longs(5000)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .forEach(value -> assertThat(Double.parseDouble(PairCells.number(value))).isEqualTo(value));
  }

  private static Outcome with(PairRow... rows) {
    return Outcome.of(Verdict.PASS, "fine.").withPairs(() -> List.of(rows));
  }

  private static String csv(Terminal terminal, Node... nodes) throws IOException {
    StringWriter out = new StringWriter();
    new PairsCsv(List.of(nodes)).write(out, terminal);
    return out.toString();
  }
}
