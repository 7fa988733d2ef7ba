package org.simaudit.report.internal.ci;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Finding;
import org.simaudit.engine.Node;
import org.simaudit.engine.Severity;
import org.simaudit.report.internal.Json;
import org.simaudit.report.internal.Report;
import org.simaudit.report.internal.SummaryLine;
import org.simaudit.report.internal.Terminal;
import org.simaudit.report.internal.Version;

/** The findings as a SARIF 2.1.0 log. All plans share one run, since GitHub takes only one. */
public final class SarifReport implements Report {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

  private final SarifRoot root;

  public SarifReport(Path workingFolder) {
    this.root = SarifRoot.around(workingFolder);
  }

  @Override
  public void write(List<AuditResult> audits, Writer out) throws IOException {
    Json.line(out, audits, this::log);
  }

  private void log(Json json, List<AuditResult> audits) throws IOException {
    json.text("version", "2.1.0");
    json.text("$schema", SCHEMA);
    json.objects("runs", List.of(audits), this::run);
  }

  private void run(Json json, List<AuditResult> audits) throws IOException {
    List<SarifResult> results = SarifResult.of(audits, root);
    json.object("tool", results, (tool, all) -> tool.object("driver", all, SarifReport::driver));
    json.objects(
        "invocations",
        List.of(audits.stream().noneMatch(AuditResult::planIsBroken)),
        (invocation, sound) -> invocation.flag("executionSuccessful", sound));
    json.object(
        "originalUriBaseIds",
        root.uri(),
        (bases, uri) -> bases.texts(SarifRoot.ID, Map.of("uri", uri)));
    json.objects("results", results, SarifReport::result);
    json.object("properties", audits, (bag, all) -> bag.objects("plans", all, SarifReport::plan));
  }

  private static void driver(Json json, List<SarifResult> results) throws IOException {
    Map<String, SarifRule> rules = new TreeMap<>();
    for (SarifResult result : results) {
      rules.computeIfAbsent(result.finding().code(), code -> SarifRule.of(result.finding()));
    }
    json.text("name", "SimAudit");
    json.text("version", Version.number());
    json.text("semanticVersion", Version.number());
    json.objects("rules", rules.values(), SarifReport::rule);
  }

  private static void rule(Json json, SarifRule rule) throws IOException {
    json.text("id", rule.id());
    message(json, "shortDescription", rule.title());
    message(json, "fullDescription", rule.description());
    message(json, "help", rule.help());
    json.texts("defaultConfiguration", Map.of("level", level(rule.severity())));
  }

  private static void plan(Json json, AuditResult audit) throws IOException {
    json.text("plan", audit.plan());
    json.word("verdict", audit.verdict());
    json.text("summary", SummaryLine.of(audit));
  }

  private static void result(Json json, SarifResult result) throws IOException {
    Finding finding = result.finding();
    json.text("ruleId", finding.code());
    json.text("level", level(finding.severity()));
    message(json, "message", finding.message());
    json.objects(
        "locations",
        result.uri().stream().toList(),
        (location, uri) -> location.object("physicalLocation", result, SarifReport::place));
    Map<String, String> fingerprints = new TreeMap<>(Map.of("finding/v1", result.fingerprint()));
    if (result.sharesItsLine()) {
      // GitHub reads only this key. Left out, it is a hash of the line, which such nodes share.
      fingerprints.put("primaryLocationLineHash", result.fingerprint());
    }
    json.texts("partialFingerprints", fingerprints);
    if (finding.cause().isPresent() || !group(finding).isEmpty()) {
      json.object("properties", finding, SarifReport::properties);
    }
  }

  private static void properties(Json json, Finding finding) throws IOException {
    if (finding.cause().isPresent()) {
      json.text("cause", finding.cause());
    }
    if (!group(finding).isEmpty()) {
      json.texts("group", group(finding));
    }
  }

  /** A note has none, since it may stand for many groups. */
  private static Map<String, String> group(Finding finding) {
    return finding
        .node()
        .filter(node -> List.of("fail", "undecided").contains(finding.code()))
        .map(Node::group)
        .orElse(Map.of());
  }

  private static void place(Json json, SarifResult result) throws IOException {
    String uri = result.uri().orElseThrow();
    json.texts(
        "artifactLocation",
        SarifRoot.isRelative(uri)
            ? Map.of("uri", uri, "uriBaseId", SarifRoot.ID)
            : Map.of("uri", uri));
    // GitHub requires a line even for a file as a whole.
    int line = Math.max(1, result.finding().position().line());
    json.object("region", line, (region, start) -> region.number("startLine", start));
  }

  /** Braces are doubled (section 3.11.5). Links (3.11.6) have no escape, so a space undoes them. */
  private static void message(Json json, String key, String text) throws IOException {
    String plain = Terminal.safe(text).replace("{", "{{").replace("}", "}}").replace("](", "] (");
    json.texts(key, Map.of("text", plain));
  }

  private static String level(Severity severity) {
    return switch (severity) {
      case ERROR -> "error";
      case WARNING -> "warning";
      case INFO -> "note";
    };
  }
}
