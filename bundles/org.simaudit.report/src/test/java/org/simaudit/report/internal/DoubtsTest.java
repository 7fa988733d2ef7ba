package org.simaudit.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Node;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.PlanVerdict;
import org.simaudit.engine.Severity;
import org.simaudit.engine.Verdict;

/** Causes, warnings and weak passes, as a result and its reports tell them. */
class DoubtsTest {
  private static final Note WEAK = Note.info("weak-evidence", "Few runs.");
  private static final Note WARNING = Note.warning("trend", "It rises.");
  private static final Note WAIVED = Note.info("trend", "It rises, as allowed.");

  @Test
  void aCauseIsToldWithItsCode() throws IOException {
    AuditResult result =
        Results.result(
            "P",
            Results.and(
                "a",
                Outcome.of(Verdict.PASS, "it ends in Inf.")
                    .withCause("diverged")
                    .withNotes(List.of(WARNING, WAIVED))),
            Results.or("b", Verdict.UNDECIDED));

    assertThat(Results.render(ReportFormat.TEXT, result))
        .contains(
            "it ends in Inf. [check: diverged]",
            "It rises. [check: trend]",
            "as allowed.\n",
            "so it is.\n");
    assertThat(Results.render(ReportFormat.JSON, result))
        .contains("\"cause\":\"diverged\"", "\"cause\":\"inconclusive\"");
    assertThat(Results.render(ReportFormat.JUNIT, result))
        .contains("type=\"undecided\"", "Cause: diverged");
    assertThat(Results.render(ReportFormat.SARIF, result))
        .contains("\"ruleId\":\"undecided\"")
        .containsOnlyOnce("{\"cause\":\"diverged\"}");
  }

  @Test
  void theExplanationCountsWeakPasses() {
    AuditResult result =
        Results.result("P", Results.and("a", Outcome.of(Verdict.PASS, "").withNote(WEAK)));

    assertThat(result.explanation()).isEqualTo("P is valid, with 1 weak pass.");
    assertThat(strict(result).explanation())
        .startsWith("P is undecided")
        .contains("a.simaudit:7: warning: The audit is strict");
  }

  @Test
  void strictOnlyTurnsADoubtfulValidPlanUndecidedAndThenSaysWhy() {
    Random random = new Random(1);
    List<List<Note>> notes = List.of(List.of(), List.of(WEAK), List.of(WARNING), List.of(WAIVED));
    List<Verdict> verdicts = List.of(Verdict.PASS, Verdict.PASS, Verdict.FAIL, Verdict.UNDECIDED);
    for (int trial = 0; trial < 500; trial++) {
      AuditResult lenient =
          Results.result(
              "P",
              IntStream.rangeClosed(0, random.nextInt(3))
                  .mapToObj(
                      i ->
                          Results.and(
                              "n" + i,
                              Outcome.of(verdicts.get(random.nextInt(4)), "")
                                  .withNotes(notes.get(random.nextInt(4)))))
                  .toArray(Node[]::new));
      boolean refused =
          lenient.verdict() == PlanVerdict.VALID
              && lenient.nodes().stream()
                  .anyMatch(
                      node ->
                          node.outcome().notes().contains(WARNING)
                              || (node.verdict() == Verdict.PASS
                                  && node.outcome().notes().contains(WEAK)));

      AuditResult strict = strict(lenient);

      assertThat(strict.verdict()).isEqualTo(refused ? PlanVerdict.UNDECIDED : lenient.verdict());
      assertThat(strict.findings())
          .filteredOn(it -> it.code().equals("strict") && it.severity() == Severity.WARNING)
          .hasSize(refused ? 1 : 0);
    }
  }

  private static AuditResult strict(AuditResult of) {
    return new AuditResult(
        of.plan(),
        of.file(),
        of.threshold(),
        of.nodes(),
        of.problems(),
        of.datasets(),
        of.falseAlarmChance(),
        true,
        List.of());
  }
}
