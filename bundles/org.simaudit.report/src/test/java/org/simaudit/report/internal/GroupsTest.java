package org.simaudit.report.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simaudit.report.internal.Results.group;
import static org.simaudit.report.internal.Results.render;
import static org.simaudit.report.internal.Results.result;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Finding;
import org.simaudit.engine.Node;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Severity;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.text.GroupFindings;

/** Many groups of one variable, in each report and as markers. */
class GroupsTest {
  private final AuditResult wells =
      wells(
          500,
          i ->
              outcome(i % 10 == 3 ? Verdict.FAIL : Verdict.PASS)
                  .withNote(Note.warning("trend", "It drifts by " + i + ".")));

  @Test
  void textNamesEachFailureCountsThePassesAndSaysANoteOnce() throws IOException {
    String text = render(ReportFormat.TEXT, wells);
    assertThat(text.lines()).hasSizeLessThan(25);
    assertThat(text)
        .startsWith("FAIL      Head [w3]: so it is.")
        .contains(
            "FAIL      Head: 45 more of 500 groups fail: [w53] [w63] ",
            "pass      Head: 450 of 500 groups pass.")
        .containsOnlyOnce("It drifts")
        .contains(
            "warning   Head, in all 500 groups, such as [w0]: It drifts by 0. [check: trend]");
    IntStream.range(0, 50).forEach(i -> assertThat(text).contains("[w" + (10 * i + 3) + "]"));
  }

  @Test
  void verboseTextListsEveryGroup() throws IOException {
    String text = render(new TextReport(Terminal.PLAIN, true, any -> ReportContext.NONE), wells);
    assertThat(text.lines().filter(line -> line.contains("]: so it is."))).hasSize(500);
  }

  @Test
  void aFewGroupsAreListedWithTheirOwnNotes() throws IOException {
    Note same = Note.info("converted", "In metres.");
    AuditResult few =
        wells(
            3,
            i ->
                outcome(Verdict.PASS)
                    .withNotes(List.of(same, Note.warning("trend", "By " + i + "."))));
    assertThat(render(ReportFormat.TEXT, few))
        .contains(
            "pass      Head [w1]\n  warning By 1.", "note      Head, in all 3 groups: In metres.")
        .containsOnlyOnce("In metres.");
  }

  @Test
  void aFoldHidesNoRareWarningOrCause() throws IOException {
    AuditResult rare =
        wells(
            100,
            i ->
                i == 99
                    ? outcome(Verdict.PASS).withNote(Note.warning("trend", "Alone."))
                    : i < 60
                        ? outcome(Verdict.UNDECIDED).withCause(i == 59 ? "diverged" : "coverage")
                        : outcome(Verdict.PASS));
    assertThat(render(ReportFormat.TEXT, rare))
        .contains("warning [w99]: Alone.", "Head [w59]: so it is. [check: diverged]");
    assertThat(GroupFindings.capped(rare))
        .extracting(Finding::message)
        .contains("Head [w59]: so it is.", "Head [w99]: Alone.")
        .hasSize(8);
  }

  @Test
  void programsGetEachGroup() throws IOException {
    assertThat(new JsonPaths(render(ReportFormat.JSON, wells)).at("/variables/*/group/well"))
        .hasSize(500)
        .startsWith("w0", "w1");
    JsonPaths sarif = new JsonPaths(render(ReportFormat.SARIF, wells));
    assertThat(sarif.at("/runs/*/results/*/properties/group/well")).hasSize(50).startsWith("w3");
    assertThat(sarif.at("/runs/*/results/*/ruleId")).containsOnlyOnce("trend");
    assertThat(render(ReportFormat.JUNIT, wells))
        .contains("tests=\"500\" failures=\"50\"", "name=\"Head [w3]\"");
  }

  @Test
  void markersAccountForEveryFailureHoweverManyThereAre() {
    Random random = new Random(13);
    Pattern more = Pattern.compile("^Head: (\\d+) more");
    for (int trial = 0; trial < 200; trial++) {
      double share = random.nextDouble();
      AuditResult result =
          wells(
              1 + random.nextInt(60),
              i -> outcome(random.nextDouble() < share ? Verdict.FAIL : Verdict.PASS));
      List<Finding> markers = GroupFindings.capped(result);
      assertThat(markers)
          .hasSizeLessThanOrEqualTo(12)
          .allMatch(it -> it.severity() == Severity.ERROR);
      assertThat(
              markers.stream()
                  .mapToInt(
                      it ->
                          more.matcher(it.message())
                              .results()
                              .mapToInt(m -> Integer.parseInt(m.group(1)))
                              .findAny()
                              .orElse(1))
                  .sum())
          .isEqualTo(result.count(Verdict.FAIL));
    }
  }

  @Test
  void aToleratedFailureSaysHowMuchOfTheThresholdIsUsed() {
    Node one = Results.and("a", outcome(Verdict.FAIL));
    assertThat(result("P", one).findings())
        .extracting(Finding::message)
        .containsExactly("a (tolerated, 0.3 of 0.5): so it is.");
    assertThat(result("P", one, Results.and("b", outcome(Verdict.FAIL))).findings())
        .extracting(Finding::message)
        .containsExactly("a: so it is.", "b: so it is.");
  }

  private static Outcome outcome(Verdict verdict) {
    return Outcome.of(verdict, "so it is.");
  }

  private static AuditResult wells(int count, IntFunction<Outcome> outcomes) {
    return result(
        "Wells",
        IntStream.range(0, count)
            .mapToObj(i -> group("Head", Map.of("well", "w" + i), outcomes.apply(i)))
            .toArray(Node[]::new));
  }
}
