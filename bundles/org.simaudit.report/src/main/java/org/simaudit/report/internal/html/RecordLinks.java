package org.simaudit.report.internal.html;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Node;
import org.simaudit.engine.Severity;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.model.Position;

/** What the sections of one plan's record share: its anchors, its links and its file names. */
final class RecordLinks {
  /** The order in which verdicts need attention. */
  static final List<Verdict> ORDER =
      List.of(Verdict.FAIL, Verdict.UNDECIDED, Verdict.SKIPPED, Verdict.PASS);

  private static final int MOST_LINKS = 10;

  private final ReportModel dossier;
  private final int number;
  private final FileNames names;
  private final Map<Node, Integer> indices = new IdentityHashMap<>();

  /** The number tells this plan from the others of the page. */
  RecordLinks(ReportModel dossier, int number) {
    this.dossier = dossier;
    this.number = number;
    this.names = FileNames.of(dossier.result());
    dossier.result().nodes().forEach(node -> indices.put(node, indices.size() + 1));
  }

  static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  static SafeHtml badge(Enum<?> verdict) {
    return SafeHtml.of(
        "<span class='badge %s'>%s</span>", word(verdict), Names.capitalised(word(verdict)));
  }

  static boolean hasWarning(Node node) {
    return node.outcome().notes().stream().anyMatch(note -> note.severity() != Severity.INFO);
  }

  ReportModel dossier() {
    return dossier;
  }

  AuditResult result() {
    return dossier.result();
  }

  FileNames names() {
    return names;
  }

  String anchor(String section) {
    return "plan" + number + "-" + section;
  }

  String anchor(Node node) {
    return anchor("variable" + indices.get(node));
  }

  List<Node> nodes(Verdict verdict, Predicate<Node> which) {
    return result().nodes().stream()
        .filter(node -> node.verdict() == verdict)
        .filter(which)
        .toList();
  }

  List<Node> nodes(Verdict verdict) {
    return nodes(verdict, node -> true);
  }

  /** Empty if the plan names one that does not exist. */
  Optional<Declaration> technique(Node node) {
    return dossier.techniques().stream()
        .filter(known -> known.id().equals(node.technique()))
        .findFirst();
  }

  /** The first few, as the section on the variables has them all. */
  SafeHtml links(List<Node> nodes) {
    int shown = nodes.size() > MOST_LINKS ? MOST_LINKS - 1 : nodes.size();
    return SafeHtml.of(
        "%s%s",
        SafeHtml.join(
            nodes.stream()
                .limit(shown)
                .map(
                    node ->
                        SafeHtml.of("<a href='#%s'><bdi>%s</bdi></a>", anchor(node), node.name())),
            "; "),
        shown < nodes.size() ? " and " + (nodes.size() - shown) + " more" : "");
  }

  /** What the plan's author wrote on an element. */
  SafeHtml notes(Position element) {
    return SafeHtml.around("<span class='remark'>%s</span>", dossier.copy().notes(element));
  }
}
