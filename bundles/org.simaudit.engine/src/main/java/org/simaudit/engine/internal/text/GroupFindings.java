package org.simaudit.engine.internal.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Finding;
import org.simaudit.engine.Node;
import org.simaudit.engine.Note;

/** Shortens the findings on groups, which all stand at one line of the plan. */
public final class GroupFindings {
  private static final Set<String> VERDICTS = Set.of("fail", "undecided");

  private GroupFindings() {}

  /** The result's findings, with a note that groups share said once. */
  public static List<Finding> withNotesOnce(AuditResult result) {
    return withNotesOnce(result.findings(), Groups.of(result.nodes()));
  }

  /**
   * The same, and of many groups only the first few that fail, or are undecided for one cause. One
   * more finding of the same severity counts the rest.
   */
  public static List<Finding> capped(AuditResult result) {
    Map<String, Groups> all = Groups.of(result.nodes());
    List<Finding> kept = new ArrayList<>();
    Map<List<Object>, List<Finding>> kinds = new LinkedHashMap<>();
    for (Finding finding : withNotesOnce(result.findings(), all)) {
      if (VERDICTS.contains(finding.code())
          && groupsOf(finding, all).filter(Groups::areMany).isPresent()) {
        List<Object> kind =
            List.of(finding.node().orElseThrow().variable(), finding.code(), finding.cause());
        kinds.computeIfAbsent(kind, key -> new ArrayList<>()).add(finding);
      } else {
        kept.add(finding);
      }
    }
    ToleratedFailures tolerated = ToleratedFailures.of(result);
    for (List<Finding> alike : kinds.values()) {
      int shown = alike.size() > Groups.IN_FULL + 1 ? Groups.IN_FULL : alike.size();
      kept.addAll(alike.subList(0, shown));
      if (shown < alike.size()) {
        kept.add(summary(alike.subList(shown, alike.size()), all, tolerated));
      }
    }
    return kept;
  }

  private static List<Finding> withNotesOnce(List<Finding> findings, Map<String, Groups> all) {
    List<Finding> kept = new ArrayList<>();
    Set<List<Object>> said = new HashSet<>();
    for (Finding finding : findings) {
      Optional<Groups> groups = groupsOf(finding, all);
      Optional<Groups.SharedNote> shared =
          groups.flatMap(own -> noteOf(finding).flatMap(own::shared));
      if (shared.isEmpty()) {
        kept.add(finding);
      } else if (said.add(List.of(groups.get(), shared.get().note()))) {
        kept.add(reworded(finding, groups.get().sentence(shared.get())));
      }
    }
    return kept;
  }

  private static Optional<Note> noteOf(Finding finding) {
    Node node = finding.node().orElseThrow();
    return node.outcome().notes().stream()
        .filter(note -> note.code().equals(finding.code()) && note.severity() == finding.severity())
        .filter(note -> finding.message().equals(node.name() + ": " + note.message()))
        .findFirst();
  }

  private static Finding summary(
      List<Finding> rest, Map<String, Groups> all, ToleratedFailures tolerated) {
    Groups groups = groupsOf(rest.get(0), all).orElseThrow();
    List<Node> nodes = rest.stream().flatMap(finding -> finding.node().stream()).toList();
    return reworded(
        rest.get(0),
        "%s%s: %s: %s."
            .formatted(
                groups.name(),
                tolerated.suffix(nodes.get(0)),
                groups.count(nodes, true),
                Names.some(nodes.stream().map(groups::label).toList())));
  }

  private static Optional<Groups> groupsOf(Finding finding, Map<String, Groups> all) {
    return finding.node().flatMap(node -> Groups.around(node, all));
  }

  private static Finding reworded(Finding finding, String message) {
    return new Finding(
        finding.severity(),
        finding.code(),
        finding.file(),
        finding.position(),
        message,
        finding.node(),
        finding.remedies());
  }
}
