package org.simaudit.report.internal.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.report.internal.Report;
import org.simaudit.report.internal.ReportContext;
import org.simaudit.report.internal.SummaryLine;

/** Results for a client: the validation record, as one page that needs no other file. */
public final class HtmlReport implements Report {
  private final Function<AuditResult, ReportContext> background;
  private final long chartBudget;

  /** The background of each result must have a dossier. */
  public HtmlReport(Function<AuditResult, ReportContext> background) {
    this(background, ChartRendering.BUDGET);
  }

  HtmlReport(Function<AuditResult, ReportContext> background, long chartBudget) {
    this.background = background;
    this.chartBudget = chartBudget;
  }

  @Override
  public void write(List<AuditResult> results, Writer out) throws IOException {
    List<RecordLinks> plans =
        IntStream.range(0, results.size())
            .mapToObj(
                i ->
                    new RecordLinks(
                        background.apply(results.get(i)).dossier().orElseThrow(), i + 1))
            .toList();
    String subject =
        plans.size() == 1 ? results.get(0).plan() : Numbers.count(plans.size(), "plan");
    out.write(Html.opening(subject + ": validation record", resource("record.css")) + "<main>\n");
    out.write(plans.size() == 1 ? "" : overview(subject, plans).html());
    ChartRendering gallery = new ChartRendering(chartBudget);
    for (RecordLinks plan : plans) {
      new PlanRecord(plan, gallery, background.apply(plan.result()).changes()).write(out);
    }
    out.write("</main>\n<script>\n" + resource("record.js") + "</script>\n" + Html.CLOSING);
  }

  private static SafeHtml overview(String subject, List<RecordLinks> plans) {
    FileNames names =
        FileNames.around(plans.stream().flatMap(plan -> plan.result().file().stream()).toList());
    return SafeHtml.of(
        """
        <div class='sheet'><header class='title'><p class='kind'>Validation record</p><h1>%s</h1></header>
        <table class='plans'><thead><tr><th>Plan</th><th>Verdict</th><th>Variables</th></tr></thead><tbody>%s</tbody></table></div>
        """,
        subject, SafeHtml.join(plans.stream().map(plan -> row(plan, names))));
  }

  private static SafeHtml row(RecordLinks plan, FileNames names) {
    AuditResult result = plan.result();
    return SafeHtml.of(
        "<tr><th scope='row'><a href='#%s'>%s</a><span class='place'>%s</span></th><td>%s</td><td>%s%s</td></tr>",
        plan.anchor("top"),
        result.plan(),
        result.file().map(names::of).orElse(""),
        RecordLinks.badge(result.verdict()),
        SummaryLine.counts(result),
        SafeHtml.of(
            plan.dossier().changed().isEmpty()
                ? ""
                : ". <b>Its files changed during the audit.</b>"));
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = HtmlReport.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
