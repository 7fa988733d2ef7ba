package org.simaudit.report.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.simaudit.report.internal.Results.and;
import static org.simaudit.report.internal.Results.or;
import static org.simaudit.report.internal.Results.problem;
import static org.simaudit.report.internal.Results.result;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Node;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.PlanVerdict;
import org.simaudit.engine.Problem;
import org.simaudit.engine.Verdict;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class JUnitReportTest {
  private static final Outcome FAILS = Outcome.of(Verdict.FAIL, "too low.");

  @Test
  void eachNodeIsACase() throws Exception {
    Document xml =
        parse(
            result(
                "Bank",
                or("a", Verdict.PASS),
                or("b", Verdict.FAIL),
                or("c", Verdict.UNDECIDED),
                or("d", Verdict.SKIPPED)));
    assertThat(at(xml, "//testcase/@name")).containsExactly("a", "b", "c", "d");
    assertThat(at(xml, "//testcase/@classname")).containsOnly("Bank.Desk");
    assertThat(at(xml, "//testcase[failure]/@name")).containsExactly("b");
    assertThat(at(xml, "//testcase[error]/@name")).containsExactly("c");
    assertThat(at(xml, "//testcase[skipped]/@name")).containsExactly("d");
    assertThat(at(xml, "//failure")).containsExactly("b: so it is.\na.simaudit:3 (Desk: OR)");
    assertThat(at(xml, "//testsuite[@tests=4][@failures=1][@errors=1][@skipped=1]/@name"))
        .containsExactly("Bank");
  }

  @Test
  void aFailureWithinTheThresholdIsNeitherRedNorAPass() throws Exception {
    assertThat(at(parse(result("Bank", and("a", FAILS))), "//skipped/@message"))
        .containsExactly(
            "Tolerated failure. a: too low. Failing AND variables weigh 0.3, within the threshold of 0.5.");
    assertThat(at(parse(result("Bank", and("a", FAILS), and("b", FAILS))), "//failure/@message"))
        .hasSize(2)
        .allMatch(message -> message.endsWith("weigh 0.6, more than the threshold of 0.5."));
  }

  @Property(tries = 150, seed = "1")
  void itIsGreenExactlyIfThePlanIsValid(
      @ForAll @Size(max = 2) List<Verdict> ors, @ForAll @Size(max = 3) List<Verdict> ands)
      throws Exception {
    Node[] nodes =
        Stream.concat(
                ors.stream().map(verdict -> or("x", verdict)),
                ands.stream().map(verdict -> and("x", Outcome.of(verdict, "so."))))
            // Only a plan that is invalid already has skipped nodes.
            .filter(node -> node.verdict() != Verdict.SKIPPED || ors.contains(Verdict.FAIL))
            .toArray(Node[]::new);
    AuditResult result = result("Bank", nodes);
    Document xml = parse(result);
    assertThat(at(xml, "//failure | //error").isEmpty())
        .isEqualTo(result.verdict() == PlanVerdict.VALID);
    assertThat(at(xml, "//failure").isEmpty()).isEqualTo(result.verdict() != PlanVerdict.INVALID);
    assertThat(at(xml, "//testcase/@name"))
        .hasSize(Math.max(1, nodes.length))
        .doesNotHaveDuplicates();
  }

  @Test
  void problemsAreErrorsAtTheirOwnFiles() throws Exception {
    Path plan = Path.of("a.simaudit");
    List<Problem> problems =
        List.of(
            problem(Problem.Subject.PLAN, plan, 2),
            problem(Problem.Subject.DATA, Path.of("a.csv"), 9));
    Document xml = parse(result("Bank", plan, problems, or("a", Verdict.PASS)));
    assertThat(at(xml, "//error"))
        .containsExactly("It is wrong.\na.simaudit:2", "It is wrong.\na.csv:9");
  }

  @Test
  void plansOfOneNameStayApart() throws Exception {
    Document xml =
        parse(result("Bank", or("a", Verdict.PASS)), result("Bank", or("a", Verdict.FAIL)));
    assertThat(at(xml, "//testcase/@classname")).containsExactly("Bank.Desk", "Bank (2).Desk");
    assertThat(at(xml, "/testsuites/@tests | /testsuites/@failures"))
        .containsExactlyInAnyOrder("2", "1");
  }

  @Test
  void markupStaysTextAndWhatXmlCannotHoldIsSpeltOut() throws Exception {
    String markup = "]]><a b=\"c\">&amp; é 😀 ";
    Document xml = parse(hostile(markup + "\0\n\ud800\uffff [[ATTACHMENT|a.csv]]"));
    String shown = markup + "\\u0000\\u000a\\ud800\\uffff [ [ATTACHMENT|a.csv]]";
    assertThat(at(xml, "//testcase/@name | //testsuite/@name")).containsExactly(shown, shown);
    assertThat(at(xml, "//error").get(0)).contains("Warning: " + shown);
  }

  @Property(tries = 150, seed = "2")
  void anyCharactersGiveTheSameElements(@ForAll @Size(max = 12) char[] text) throws Exception {
    assertThat(at(parse(hostile(new String(text))), "//*")).hasSize(5);
  }

  private static AuditResult hostile(String text) {
    return result(
        text, and(text, Outcome.of(Verdict.UNDECIDED, text).withNote(Note.warning("w", text))));
  }

  private static Document parse(AuditResult... results) throws Exception {
    byte[] xml = Results.render(ReportFormat.JUNIT, results).getBytes(UTF_8);
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(xml));
  }

  private static List<String> at(Document xml, String path) throws Exception {
    NodeList found =
        (NodeList)
            XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(path, xml, XPathConstants.NODESET);
    return IntStream.range(0, found.getLength())
        .mapToObj(i -> found.item(i).getTextContent())
        .toList();
  }
}
