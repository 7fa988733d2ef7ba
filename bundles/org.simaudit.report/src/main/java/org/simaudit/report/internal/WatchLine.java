package org.simaudit.report.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.simaudit.engine.Note;
import org.simaudit.engine.Problem;
import org.simaudit.engine.Severity;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.live.LiveAuditStep;
import org.simaudit.engine.internal.live.LiveChange;
import org.simaudit.engine.internal.quality.Check;

/**
 * One audit of a watch, on one line.
 *
 * @param took from looking for changes to the verdict
 * @param waiting the files whose last line was left out, as it has no end yet
 */
public record WatchLine(
    LiveAuditStep look,
    OffsetDateTime time,
    Duration took,
    Duration interval,
    int patience,
    List<Path> waiting) {
  private static final int NAMES = 3;

  /** The object of an audit, with the keys of a watch. */
  public void writeJson(Writer out) throws IOException {
    Json.line(out, look, this::fields);
  }

  private void fields(Json json, LiveAuditStep audit) throws IOException {
    JsonReport.result(json, audit.result(), ReportContext.NONE);
    json.text(
        "time", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time.truncatedTo(ChronoUnit.MILLIS)));
    json.number("millis", took.toNanos() / 1000 / 1e3);
    json.flag("overran", overran());
    json.object("change", audit.change(), WatchLine::change);
    json.number("invalidInARow", audit.invalidInARow());
    json.flag("remodel", audit.remodel());
    json.objects("rejectedEdit", audit.rejectedEdit(), JsonReport::problem);
    json.texts("waiting", waiting.stream().map(FindingLocations::of).toList());
  }

  private static void change(Json json, LiveChange change) throws IOException {
    json.word("kind", change.kind());
    json.texts("appeared", change.appeared());
    json.texts("vanished", change.vanished());
    json.texts("differing", change.differing());
    json.texts("deviating", change.deviating());
  }

  private boolean overran() {
    return took.compareTo(interval) > 0;
  }

  /** The line for a person, with its end. */
  public String text(Terminal terminal) {
    Terminal.Style style =
        switch (look.result().verdict()) {
          case VALID -> Terminal.Style.GOOD;
          case INVALID -> Terminal.Style.BAD;
          case UNDECIDED -> Terminal.Style.DOUBTFUL;
        };
    List<String> parts = new ArrayList<>(changes());
    parts.addAll(remarks());
    parts.add(
        "Took "
            + spell(took)
            + (overran() ? ", and overran the interval of " + spell(interval) + "." : "."));
    return time.format(DateTimeFormatter.ofPattern("HH:mm:ss  "))
        + terminal.paint(style, SummaryLine.of(look.result()))
        + " "
        + Terminal.safe(String.join(" ", parts))
        + "\n";
  }

  private List<String> changes() {
    LiveChange change = look.change();
    List<String> structure = new ArrayList<>();
    named(change.appeared()).ifPresent(names -> structure.add(names + " appeared"));
    named(change.vanished()).ifPresent(names -> structure.add(names + " vanished"));
    named(change.differing())
        .ifPresent(
            names ->
                structure.add(names + (change.differing().size() == 1 ? " differs" : " differ")));
    List<String> parts = new ArrayList<>();
    if (!structure.isEmpty()) {
      parts.add("Structural change: " + String.join("; ", structure) + ".");
    }
    named(change.deviating())
        .ifPresent(names -> parts.add("Statistical deviation: " + names + "."));
    return parts;
  }

  private List<String> remarks() {
    List<String> parts = new ArrayList<>();
    if (look.remodel()) {
      parts.add("Time to remodel.");
    } else if (look.invalidInARow() > 0 && look.invalidInARow() < patience) {
      parts.add(
          "Invalid audit " + look.invalidInARow() + " of " + patience + " before remodelling.");
    }
    look.rejectedEdit().stream()
        .findFirst()
        .ifPresent(
            problem ->
                parts.add("The edit is broken, so the last good plan is kept: " + spell(problem)));
    obstacle().or(look.result()::strictObjection).ifPresent(parts::add);
    look.result().nodes().stream()
        .flatMap(node -> node.outcome().notes().stream())
        .filter(
            note ->
                note.code().equals(Check.SILENT_FEED.code()) && note.severity() == Severity.WARNING)
        .map(Note::message)
        .distinct()
        .limit(NAMES)
        .forEach(parts::add);
    named(waiting.stream().map(FindingLocations::of).toList())
        .ifPresent(names -> parts.add("Waiting for the last line of " + names + " to end."));
    return parts;
  }

  /** The first reason why something was not checked. */
  private Optional<String> obstacle() {
    return look.result().problems().stream()
        .filter(problem -> problem.subject() == Problem.Subject.DATA)
        .map(WatchLine::spell)
        .findFirst()
        .or(
            () ->
                look.result().nodes().stream()
                    .filter(
                        node ->
                            node.verdict() == Verdict.UNDECIDED && !look.result().planIsBroken())
                    .map(
                        node ->
                            "'"
                                + node.name()
                                + "': "
                                + node.outcome().message()
                                + CheckCodes.of(node.outcome()))
                    .findFirst());
  }

  private static Optional<String> named(List<String> names) {
    String first =
        names.stream().limit(NAMES).map(name -> "'" + name + "'").collect(Collectors.joining(", "));
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            names.size() > NAMES ? first + " and " + (names.size() - NAMES) + " more" : first);
  }

  private static String spell(Problem problem) {
    return problem
            .file()
            .map(file -> FindingLocations.of(file, problem.position().line()) + ": ")
            .orElse("")
        + problem.message();
  }

  private static String spell(Duration time) {
    return time.toMillis() < 1000
        ? Math.max(1, time.toMillis()) + " ms"
        : String.format(Locale.ROOT, "%.2f s", time.toMillis() / 1e3);
  }
}
