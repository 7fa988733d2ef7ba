package org.simaudit.report.internal.html;

import java.io.IOException;
import java.io.Writer;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.simaudit.engine.AuditResult;
import org.simaudit.report.internal.SummaryLine;
import org.simaudit.report.internal.Version;
import org.simaudit.report.internal.baseline.Changes;

/** The record of one plan, from its title to the signatures. */
record PlanRecord(RecordLinks parts, ChartRendering gallery, Optional<Changes> changes) {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("d MMMM uuuu, HH:mm:ss 'UTC'", Locale.ENGLISH)
          .withZone(ZoneOffset.UTC);

  void write(Writer out) throws IOException {
    out.write(SafeHtml.of("<div class='sheet' id='%s'>%s", parts.anchor("top"), head()).html());
    out.write(new VerdictSection(parts).markup().html());
    out.write(new LimitsSection(parts).markup().html());
    out.write(changes.map(since -> new BaselineSection(parts, since).markup().html()).orElse(""));
    if (hasVariables()) {
      new VariablesSection(parts, gallery).write(out);
    }
    InputsSection inputs = new InputsSection(parts);
    out.write(hasData() ? inputs.data().html() : "");
    out.write(inputs.plan().html());
    out.write(canBeSigned() ? signatures().html() : "");
    out.write("</div>\n");
  }

  private boolean hasVariables() {
    return !parts.result().nodes().isEmpty();
  }

  private boolean hasData() {
    return !parts.result().datasets().isEmpty();
  }

  private boolean canBeSigned() {
    return hasVariables() && parts.dossier().changed().isEmpty();
  }

  private SafeHtml head() {
    AuditResult result = parts.result();
    return SafeHtml.of(
        """
        <header class='title'><p class='kind'>Validation record</p><h1>%s</h1>%s
        <dl class='facts'>%s<div><dt>Audited</dt><dd>%s</dd></div><div><dt>With</dt><dd>SimAudit %s</dd></div></dl>
        <nav aria-label='Contents'>%s</nav></header>
        """,
        result.file().isPresent() ? result.plan() : "Comparison of model and system",
        parts.dossier().plan().map(plan -> parts.notes(plan.position())).orElse(SafeHtml.NONE),
        SafeHtml.around(
            "<div><dt>Plan</dt><dd>%s</dd></div>", result.file().map(parts.names()::of).orElse("")),
        time(),
        Version.number(),
        SafeHtml.join(
            Stream.of(
                link("why", "Why", true),
                link("limits", "What was not checked", true),
                link("changes", "Changes", changes.isPresent()),
                link("variables", "Variables", hasVariables()),
                link("data", "Data files", hasData()),
                link("plan", "Plan", true),
                link("signatures", "Sign-off", canBeSigned()))));
  }

  private SafeHtml link(String section, String title, boolean present) {
    return present
        ? SafeHtml.of("<a href='#%s'>%s</a>", parts.anchor(section), title)
        : SafeHtml.NONE;
  }

  private SafeHtml time() {
    return SafeHtml.of("<time>%s</time>", TIME.format(parts.dossier().time()));
  }

  /** It repeats what is signed, since it may end up on a sheet of its own. */
  private SafeHtml signatures() {
    return SafeHtml.of(
        """
        <section id='%s' class='signatures'><h2>Sign-off</h2><p><b>%s</b> Audited on %s with SimAudit %s.%s</p>
        <table><thead><tr><td></td><th>Name</th><th>Date</th><th>Signature</th></tr></thead><tbody>%s</tbody></table></section>
        """,
        parts.anchor("signatures"),
        SummaryLine.of(parts.result()),
        time(),
        Version.number(),
        SafeHtml.around(
            " The plan's SHA-256 is <code>%s</code>.",
            parts.dossier().copy().fingerprint().sha256()),
        SafeHtml.join(
            Stream.of("Prepared by", "Reviewed by", "Accepted by")
                .map(
                    role ->
                        SafeHtml.of(
                            "<tr><th scope='row'>%s</th><td></td><td></td><td></td></tr>", role))));
  }
}
