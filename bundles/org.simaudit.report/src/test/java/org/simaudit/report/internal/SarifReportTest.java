package org.simaudit.report.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simaudit.report.internal.Results.and;
import static org.simaudit.report.internal.Results.node;
import static org.simaudit.report.internal.Results.or;
import static org.simaudit.report.internal.Results.problem;
import static org.simaudit.report.internal.Results.result;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Node;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Problem;
import org.simaudit.engine.Verdict;
import org.simaudit.model.ConditionType;
import org.simaudit.report.internal.ci.SarifReport;

class SarifReportTest {
  private static final String RESULT = "/runs/*/results/*";
  private static final String PLACE = RESULT + "/locations/*/physicalLocation";
  private static final String FINGERPRINT = RESULT + "/partialFingerprints/finding~1v1";

  @TempDir Path folder;

  @BeforeEach
  void aCheckout() throws IOException {
    Files.createDirectory(folder.resolve(".git"));
  }

  @Test
  void levelsAndLinesAreThoseOfTheMarkers() throws IOException {
    Outcome tolerated = Outcome.of(Verdict.FAIL, "low.").withNote(Note.info("weak", "Weak."));
    JsonPaths log =
        log(
            result(
                "Bank",
                folder.resolve("a.simaudit"),
                List.of(problem(Problem.Subject.DATA, folder.resolve("plans/../a.csv"), 12)),
                or("a", Verdict.FAIL),
                or("b", Verdict.PASS),
                or("c", Verdict.UNDECIDED),
                and("d", tolerated)));
    assertThat(log.at(RESULT + "/ruleId"))
        .containsExactly("bad", "fail", "undecided", "fail", "weak");
    assertThat(log.at(RESULT + "/level"))
        .containsExactly("error", "error", "warning", "warning", "note");
    assertThat(log.at(PLACE + "/region/startLine")).containsExactly("12", "3", "3", "7", "7");
    assertThat(log.at(PLACE + "/artifactLocation/uri")).startsWith("a.csv", "a.simaudit");
    assertThat(log.at("/runs/*/tool/driver/rules/*/id"))
        .containsExactly("bad", "fail", "undecided", "weak");
    assertThat(log.at("/runs/*/invocations/*/executionSuccessful")).containsExactly("true");
  }

  @Test
  void aBrokenPlanAndAnEmptyOneHaveResultsInOneRun() throws IOException {
    Path broken = folder.resolve("b.simaudit");
    JsonPaths log =
        log(plan(), result("B", broken, List.of(problem(Problem.Subject.PLAN, broken, 0))));
    assertThat(log.at(RESULT + "/ruleId")).containsExactly("empty-plan", "bad");
    assertThat(log.at(PLACE + "/region/startLine")).containsExactly("1", "1");
    assertThat(log.at("/runs/*/invocations/*/executionSuccessful")).containsExactly("false");
  }

  @Test
  void addressesAreEncodedAndStartAtTheTopOfTheCheckout() throws IOException {
    Path inside = folder.resolve("a:b/50% #1?.simaudit");
    Path outside = folder.resolveSibling("other.simaudit");
    JsonPaths log = log(result("A", inside, List.of()), result("B", outside, List.of()));
    assertThat(log.at(PLACE + "/artifactLocation/uri"))
        .containsExactly("a%3Ab/50%25%20%231%3F.simaudit", outside.toUri().toString());
    assertThat(log.at(PLACE + "/artifactLocation/uriBaseId")).containsExactly("SRCROOT");
    URI base = URI.create(log.at("/runs/*/originalUriBaseIds/SRCROOT/uri").get(0));
    assertThat(Path.of(base.resolve(log.at(PLACE + "/artifactLocation/uri").get(0))))
        .isEqualTo(inside);
  }

  @Test
  void fingerprintsOutliveLinesAndNumbersAndTellNodesApart() throws IOException {
    List<String> before = log(plan(teller(1, 5, "2 off."), teller(2, 5, "2 off."))).at(FINGERPRINT);
    JsonPaths later = log(plan(teller(2, 9, "3 off.")));
    assertThat(before).hasSize(2).doesNotHaveDuplicates();
    assertThat(later.at(FINGERPRINT)).containsExactly(before.get(1));
    assertThat(later.at(RESULT + "/partialFingerprints/primaryLocationLineHash"))
        .containsExactly(before.get(1));
  }

  @Test
  void aNameMakesNoPlaceholderAndNoLink() throws IOException {
    String name = "{0} q[2] [here](https://example.org) \"\n\ud800";
    String shown = "{{0}} q[2] [here] (https://example.org) \"\\u000a\\ud800";
    Outcome outcome = Outcome.of(Verdict.FAIL, "low.").withNote(Note.warning("w", name));
    assertThat(log(plan(and(name, outcome))).at(RESULT + "/message/text"))
        .containsExactly(shown + " (tolerated, 0.3 of 0.5): low.", shown + ": " + shown);
  }

  private static Node teller(int number, int line, String message) {
    return node(
        "t[" + number + "]", "t", ConditionType.OR, line, Outcome.of(Verdict.FAIL, message));
  }

  private AuditResult plan(Node... nodes) {
    return result("Bank", folder.resolve("a.simaudit"), List.of(), nodes);
  }

  private JsonPaths log(AuditResult... results) throws IOException {
    return new JsonPaths(Results.render(new SarifReport(folder.resolve("below")), results));
  }
}
