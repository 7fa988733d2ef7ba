package org.simaudit.cli.internal.authoring;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.FileInfo;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.report.internal.FindingLocations;
import org.simaudit.report.internal.Json;

/** The contents of data files as one JSON object. */
final class InspectionJson {
  private InspectionJson() {}

  static void write(List<Inspection> files, Writer out) throws IOException {
    Json.line(out, files, InspectionJson::all);
  }

  private static void all(Json json, List<Inspection> files) throws IOException {
    json.objects("files", files, InspectionJson::file);
    json.objects(
        "problems",
        files.stream().flatMap(file -> file.problems().stream()).toList(),
        InspectionJson::problem);
  }

  private static void file(Json json, Inspection inspection) throws IOException {
    json.text("file", FindingLocations.of(inspection.file().file()));
    json.text("format", inspection.file().format());
    json.texts("detected", inspection.file().detected());
    json.objects("skipped", inspection.file().skipped(), InspectionJson::skipped);
    json.texts("text", inspection.text());
    json.objects("runs", inspection.runs(), InspectionJson::run);
  }

  private static void skipped(Json json, FileInfo.Skipped rows) throws IOException {
    json.text("kind", rows.kind());
    json.number("count", rows.count());
    json.number("line", rows.firstLine());
  }

  private static void run(Json json, Inspection.Run run) throws IOException {
    json.text("name", run.info().name());
    json.texts("attributes", run.info().attributes());
    json.objects("series", run.series(), InspectionJson::series);
  }

  private static void series(Json json, Trace trace) throws IOException {
    Summary summary = trace.summary();
    json.text("name", trace.series().name());
    json.text("unit", trace.series().unit());
    json.text("axis", trace.series().axis().name());
    json.flag("held", trace.series().held());
    json.number("n", summary.count());
    json.number("missing", summary.missing());
    json.number("mean", summary.mean());
    json.number("sd", summary.sd());
    json.number("min", summary.min());
    json.number("max", summary.max());
    json.number("first", summary.first());
    json.number("last", summary.last());
  }

  private static void problem(Json json, DataProblem problem) throws IOException {
    json.problem(Optional.of(problem.file()), problem.line(), problem.code(), problem.message());
  }
}
