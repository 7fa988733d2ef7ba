package org.simaudit.report.internal.ci;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.simaudit.engine.AuditResult;
import org.simaudit.report.internal.FindingLocations;
import org.simaudit.report.internal.Report;
import org.simaudit.report.internal.ScopeLine;
import org.simaudit.report.internal.SummaryLine;
import org.simaudit.report.internal.Terminal;
import org.simaudit.report.internal.WaiverLine;
import org.simaudit.report.internal.WeightLine;
import org.simaudit.report.internal.ci.JUnitCase.Status;

/** Results for a CI server's test view: a suite for each plan, and a case for each node. */
public final class JUnitReport implements Report {
  /** Jenkins and GitLab take {@code [[ATTACHMENT|path]]} for an order to publish that file. */
  private static final Pattern DIRECTIVE = Pattern.compile("\\[(?=\\[\\w+\\|)");

  @Override
  public void write(List<AuditResult> results, Writer out) throws IOException {
    try {
      new Document(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out)).write(results);
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
  }

  private static final class Document {
    private final XMLStreamWriter xml;
    private final Set<List<String>> taken = new HashSet<>();

    Document(XMLStreamWriter xml) {
      this.xml = xml;
    }

    void write(List<AuditResult> results) throws XMLStreamException {
      List<List<JUnitCase>> suites = results.stream().map(JUnitCase::of).toList();
      xml.writeStartDocument("UTF-8", "1.0");
      start(0, "testsuites");
      attribute("name", "SimAudit");
      counts(suites.stream().flatMap(List::stream).toList());
      for (int i = 0; i < results.size(); i++) {
        suite(results.get(i), suites.get(i));
      }
      end(0);
      xml.writeCharacters("\n");
      xml.flush();
    }

    private void suite(AuditResult result, List<JUnitCase> cases) throws XMLStreamException {
      String name = unique("", result.plan());
      start(1, "testsuite");
      attribute("name", name);
      counts(cases);
      attribute("skipped", count(cases, Status.SKIPPED));
      for (JUnitCase testCase : cases) {
        // Jenkins takes what precedes the last dot for a package, which is to be the plan.
        testCase(name + "." + testCase.group().replace('.', '_'), testCase);
      }
      List<String> lines = new ArrayList<>();
      result.waivers().forEach(waiver -> lines.add("Waived: " + WaiverLine.of(waiver)));
      ScopeLine.of(result).ifPresent(lines::add);
      WeightLine.of(result).ifPresent(lines::add);
      lines.add(SummaryLine.of(result));
      start(2, "system-out");
      textAndEnd(lines);
      end(1);
    }

    private void testCase(String className, JUnitCase testCase) throws XMLStreamException {
      start(2, "testcase");
      attribute("classname", className);
      attribute("name", unique(className, testCase.name()));
      attribute("time", "0");
      if (testCase.file().isPresent()) {
        attribute("file", FindingLocations.of(testCase.file().get()));
        attribute("line", Integer.toString(Math.max(1, testCase.line())));
      }
      if (testCase.status() == Status.PASSED) {
        start(3, "system-out");
      } else {
        start(3, testCase.status().element());
        attribute("message", testCase.message());
      }
      if (testCase.status() == Status.FAILURE || testCase.status() == Status.ERROR) {
        attribute("type", testCase.type());
      }
      textAndEnd(testCase.details());
      end(2);
    }

    /** GitLab keeps only one of the cases that share a name, which may be the one that passes. */
    private String unique(String scope, String name) {
      String free = name;
      for (int n = 2; !taken.add(List.of(safe(scope), safe(free))); n++) {
        free = name + " (" + n + ")";
      }
      return free;
    }

    private void counts(List<JUnitCase> cases) throws XMLStreamException {
      attribute("tests", Integer.toString(cases.size()));
      attribute("failures", count(cases, Status.FAILURE));
      attribute("errors", count(cases, Status.ERROR));
      // Some parsers require it. A true time would make equal audits differ.
      attribute("time", "0");
    }

    private static String count(List<JUnitCase> cases, Status status) {
      return Long.toString(cases.stream().filter(each -> each.status() == status).count());
    }

    private void start(int depth, String element) throws XMLStreamException {
      xml.writeCharacters("\n" + "  ".repeat(depth));
      xml.writeStartElement(element);
    }

    private void end(int depth) throws XMLStreamException {
      xml.writeCharacters("\n" + "  ".repeat(depth));
      xml.writeEndElement();
    }

    private void attribute(String name, String value) throws XMLStreamException {
      xml.writeAttribute(name, safe(value));
    }

    private void textAndEnd(List<String> lines) throws XMLStreamException {
      xml.writeCharacters(String.join("\n", lines.stream().map(Document::safe).toList()));
      xml.writeEndElement();
    }

    private static String safe(String text) {
      return DIRECTIVE.matcher(Terminal.safe(text)).replaceAll("[ ");
    }
  }
}
