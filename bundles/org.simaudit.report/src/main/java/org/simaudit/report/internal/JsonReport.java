package org.simaudit.report.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.AuditedDataset;
import org.simaudit.engine.Node;
import org.simaudit.engine.Note;
import org.simaudit.engine.Problem;
import org.simaudit.engine.Table;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.Waiver;
import org.simaudit.report.internal.baseline.Change;
import org.simaudit.report.internal.baseline.Changes;
import org.simaudit.report.internal.baseline.Settings;

/** Results for a program: one JSON object for each plan, each on its own line. */
public final class JsonReport implements Report {
  private final Function<AuditResult, ReportContext> background;

  public JsonReport(Function<AuditResult, ReportContext> background) {
    this.background = background;
  }

  @Override
  public void write(List<AuditResult> results, Writer out) throws IOException {
    for (AuditResult result : results) {
      Json.line(out, background.apply(result), (json, known) -> result(json, result, known));
    }
  }

  static void result(Json json, AuditResult result, ReportContext background) throws IOException {
    Map<String, Map<String, String>> settings =
        background.plan().map(Settings::of).orElse(Map.of());
    json.text("plan", result.plan());
    json.text("file", result.file().map(FindingLocations::of));
    json.word("verdict", result.verdict());
    json.text("agreement", result.agreement().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    json.text("summary", SummaryLine.of(result));
    json.number("andWeight", Optional.of(result.andWeight()));
    json.number("threshold", result.threshold());
    json.number("falseAlarmChance", result.falseAlarmChance().orElse(Double.NaN));
    json.object("counts", result, JsonReport::counts);
    json.number("weakPasses", result.weakPasses());
    json.flag("strict", result.strict());
    json.objects("waivers", result.waivers(), JsonReport::waiver);
    json.objects(
        "variables",
        result.nodes(),
        (fields, node) -> {
          node(fields, node);
          if (settings.containsKey(node.variable())) {
            fields.texts("settings", settings.get(node.variable()));
          }
        });
    json.objects("problems", result.problems(), JsonReport::problem);
    json.objects("datasets", result.datasets(), JsonReport::dataset);
    if (background.leftOut().isPresent()) {
      json.objects("leftOut", background.leftOut().get(), JsonReport::leftOut);
    }
    if (background.changes().isPresent()) {
      json.object("baseline", background.changes().get(), JsonReport::changes);
    }
  }

  private static void leftOut(Json json, LeftOutSeries series) throws IOException {
    json.text("series", series.series());
    json.word("side", series.side());
    json.word("reason", series.reason());
  }

  private static void changes(Json json, Changes changes) throws IOException {
    json.text("verdict", changes.before().map(verdict -> verdict.name().toLowerCase(Locale.ROOT)));
    json.text("summary", changes.summary());
    json.objects("changes", changes.variables(), JsonReport::change);
    json.number("unchanged", changes.unchanged());
    json.texts("caveats", changes.caveats());
  }

  private static void change(Json json, Change change) throws IOException {
    json.text("id", change.id());
    json.text("name", change.name());
    json.word("change", change.kind());
    json.text("message", change.message());
  }

  private static void waiver(Json json, Waiver waiver) throws IOException {
    json.text("code", waiver.code());
    json.text("variable", waiver.variable());
    json.text("reason", waiver.reason());
    json.number("line", waiver.position().line());
  }

  private static void counts(Json json, AuditResult result) throws IOException {
    for (Verdict verdict : Verdict.values()) {
      json.number(verdict.name().toLowerCase(Locale.ROOT), result.count(verdict));
    }
  }

  private static void node(Json json, Node node) throws IOException {
    json.text("id", node.id());
    json.text("name", node.name());
    json.text("variable", node.variable());
    if (!node.group().isEmpty()) {
      json.texts("group", node.group());
    }
    json.number("line", node.position().line());
    json.text("condition", node.condition());
    json.text("type", node.type().name());
    json.number("weight", node.weight());
    json.text("technique", node.technique());
    if (node.chosen().isPresent()) {
      json.text("chosen", node.chosen());
    }
    json.word("verdict", node.verdict());
    if (node.outcome().cause().isPresent()) {
      json.text("cause", node.outcome().cause());
    }
    json.text("message", node.message());
    json.objects("notes", node.outcome().notes(), JsonReport::note);
    json.object("figures", node.outcome().figures(), JsonReport::figures);
    json.objects("tables", node.outcome().tables(), JsonReport::table);
  }

  private static void table(Json json, Table table) throws IOException {
    json.text("title", table.title());
    json.texts("columns", table.columns());
    json.objects(
        "rows",
        table.rows(),
        (fields, row) -> {
          fields.text("name", row.name());
          fields.object(
              "values",
              row.values(),
              (cells, values) -> {
                for (int i = 0; i < values.size(); i++) {
                  cells.number(table.columns().get(i), values.get(i));
                }
              });
        });
  }

  private static void note(Json json, Note note) throws IOException {
    json.text("code", note.code());
    json.word("severity", note.severity());
    json.text("message", note.message());
  }

  private static void figures(Json json, Map<String, Double> figures) throws IOException {
    for (Map.Entry<String, Double> figure : figures.entrySet()) {
      json.number(figure.getKey(), figure.getValue());
    }
  }

  static void problem(Json json, Problem problem) throws IOException {
    json.problem(problem.file(), problem.position().line(), problem.code(), problem.message());
    json.word("subject", problem.subject());
  }

  private static void dataset(Json json, AuditedDataset dataset) throws IOException {
    json.text("id", dataset.dataset().id());
    json.texts("files", dataset.files().stream().map(FindingLocations::of).toList());
    json.texts("runs", dataset.runs());
    json.text(
        "purpose",
        dataset.dataset().purpose().map(purpose -> purpose.name().toLowerCase(Locale.ROOT)));
    json.texts("where", new TreeMap<>(dataset.dataset().where()));
    json.texts("factors", dataset.factors());
    json.text("span", dataset.span());
    json.texts("reused", dataset.reused().stream().map(FindingLocations::of).toList());
  }
}
