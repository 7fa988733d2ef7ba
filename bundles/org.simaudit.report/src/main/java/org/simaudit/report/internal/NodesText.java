package org.simaudit.report.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Node;
import org.simaudit.engine.Note;
import org.simaudit.engine.Severity;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.text.Groups;
import org.simaudit.model.ConditionType;
import org.simaudit.report.internal.Terminal.Style;

/**
 * The nodes of a text report. Many groups of one variable are folded, but each failure is named.
 */
final class NodesText {
  static final int MARGIN = "UNDECIDED ".length();

  private final AuditResult result;
  private final Terminal terminal;
  private final boolean verbose;
  private final boolean exceeded;
  private final Map<String, Groups> groups;

  /**
   * @param verbose whether passes come with their evidence
   * @param unfolded whether each group is listed as any other node is
   */
  NodesText(AuditResult result, Terminal terminal, boolean verbose, boolean unfolded) {
    this.result = result;
    this.terminal = terminal;
    this.verbose = verbose;
    this.exceeded = result.thresholdExceeded();
    this.groups = unfolded ? Map.of() : Groups.of(result.nodes());
  }

  /** Those with this verdict. */
  String of(Verdict verdict) {
    StringBuilder text = new StringBuilder();
    Map<String, List<Node>> variables = new LinkedHashMap<>();
    for (Node node : result.nodes()) {
      if (node.verdict() == verdict) {
        // Each cause has its own way out, so each is shown.
        String kind =
            many(node).isPresent()
                ? node.variable() + " " + node.outcome().cause().orElse("")
                : "#" + variables.size();
        variables.computeIfAbsent(kind, key -> new ArrayList<>()).add(node);
      }
    }
    for (List<Node> alike : variables.values()) {
      Optional<Groups> many = many(alike.get(0));
      if (verdict == Verdict.FAIL || verdict == Verdict.UNDECIDED) {
        int shown = alike.size() > Groups.IN_FULL + 1 ? Groups.IN_FULL : alike.size();
        alike.subList(0, shown).forEach(node -> text.append(inFull(node)));
        if (shown < alike.size()) {
          text.append(named(many.orElseThrow(), alike.subList(shown, alike.size())));
        }
      } else {
        text.append(many.map(all -> counted(all, alike)).orElseGet(() -> brief(alike.get(0))));
      }
    }
    return text.toString();
  }

  /** The notes that several groups have, which the nodes leave out. */
  String sharedNotes() {
    return groups.values().stream()
        .flatMap(
            all ->
                all.sharedNotes().stream()
                    .map(shared -> note(shared.note(), "", all.sentence(shared))))
        .collect(Collectors.joining());
  }

  /** Never wrapped, since half a path cannot be clicked. */
  static String place(Terminal terminal, Optional<Path> file, int line, String after) {
    return file.map(path -> terminal.paint(Style.FAINT, FindingLocations.of(path, line) + after))
        .map(text -> " ".repeat(MARGIN) + text + "\n")
        .orElse("");
  }

  private Optional<Groups> many(Node node) {
    return Groups.around(node, groups).filter(Groups::areMany);
  }

  private String inFull(Node node) {
    return line(node, node.message() + CheckCodes.of(node.outcome()))
        + notes(node, "")
        + tables(node)
        + end(node);
  }

  private String brief(Node node) {
    boolean evidence = verbose && node.verdict() == Verdict.PASS;
    return line(node, evidence ? node.message() : node.name()) + notes(node, "") + tables(node);
  }

  private String named(Groups all, List<Node> rest) {
    String labels = rest.stream().map(all::label).collect(Collectors.joining(" "));
    return line(
            rest.get(0),
            all.name()
                + ": "
                + all.count(rest, true)
                + ": "
                + labels
                + CheckCodes.of(rest.get(0).outcome()))
        + loneNotes(all, rest)
        + end(rest.get(0));
  }

  private String counted(Groups all, List<Node> alike) {
    return line(alike.get(0), all.name() + ": " + all.count(alike, false) + ".")
        + loneNotes(all, alike);
  }

  private String loneNotes(Groups all, List<Node> folded) {
    return folded.stream()
        .map(node -> notes(node, all.label(node) + ": "))
        .collect(Collectors.joining());
  }

  private String line(Node node, String text) {
    String word = node.verdict().name();
    return switch (node.verdict()) {
      case FAIL ->
          terminal.labelled(
              node.type() == ConditionType.OR || exceeded ? Style.BAD : Style.DOUBTFUL,
              word,
              MARGIN,
              text);
      case UNDECIDED -> terminal.labelled(Style.DOUBTFUL, word, MARGIN, text);
      case PASS -> terminal.labelled(Style.GOOD, word.toLowerCase(Locale.ROOT), MARGIN, text);
      case SKIPPED -> terminal.labelled(Style.FAINT, word.toLowerCase(Locale.ROOT), MARGIN, text);
    };
  }

  private String end(Node node) {
    String condition = " (" + WeightLine.condition(node) + ")";
    return place(terminal, result.file(), node.position().line(), condition) + "\n";
  }

  private String notes(Node node, String lead) {
    return node.outcome().notes().stream()
        .filter(note -> Groups.around(node, groups).flatMap(all -> all.shared(note)).isEmpty())
        .map(note -> note(note, "  ", lead + note.message()))
        .collect(Collectors.joining());
  }

  private String tables(Node node) {
    return node.outcome().tables().stream()
        .map(table -> TableText.of(table, terminal, MARGIN))
        .collect(Collectors.joining());
  }

  private String note(Note note, String indent, String words) {
    String text = words + CheckCodes.of(note);
    return note.severity() == Severity.INFO
        ? terminal.labelled(Style.FAINT, indent + "note", MARGIN, text)
        : terminal.labelled(Style.DOUBTFUL, indent + "warning", MARGIN, text);
  }
}
