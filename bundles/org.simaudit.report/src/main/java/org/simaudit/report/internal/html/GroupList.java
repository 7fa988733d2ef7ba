package org.simaudit.report.internal.html;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.simaudit.engine.Node;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.text.Groups;
import org.simaudit.report.internal.CheckCodes;

/** How the record keeps a variable with many groups short. No group is left out of it. */
final class GroupList {
  private static final int IN_FULL = 3;

  private final RecordLinks parts;
  private final Map<String, Groups> all;
  private final Set<Node> brief = Collections.newSetFromMap(new IdentityHashMap<>());

  GroupList(RecordLinks parts) {
    this.parts = parts;
    this.all = Groups.of(parts.result().nodes());
    all.values().removeIf(groups -> !groups.areMany());
    for (Groups groups : all.values()) {
      for (Verdict verdict : Verdict.values()) {
        // One pass shows the method and what agreement looks like.
        groups.nodes(verdict).stream()
            .skip(verdict == Verdict.PASS ? 1 : IN_FULL)
            .forEach(brief::add);
      }
    }
  }

  /** Whether the node gets a line, which unfolds to its evidence. */
  boolean isBrief(Node node) {
    return brief.contains(node);
  }

  /** Each such variable's counts, and the notes that its groups share. */
  SafeHtml overview() {
    return SafeHtml.join(all.values().stream().map(this::overview));
  }

  /** Opens the fold of these passes of one variable. */
  SafeHtml fold(List<Node> passes) {
    Groups groups = all.get(passes.get(0).variable());
    return SafeHtml.of(
        "<details class='fold pass'><summary><bdi>%s</bdi>: %s</summary>\n",
        groups.name(), groups.count(passes, true));
  }

  private SafeHtml overview(Groups groups) {
    String counts =
        RecordLinks.ORDER.stream()
            .map(groups::nodes)
            .filter(nodes -> !nodes.isEmpty())
            .map(nodes -> groups.count(nodes, false))
            .collect(Collectors.joining("; "));
    return SafeHtml.of(
        "<div class='groups'><p><b><bdi>%s</bdi>:</b> %s.</p>%s</div>\n",
        groups.name(),
        counts,
        SafeHtml.join(
            groups.sharedNotes().stream()
                .map(
                    shared ->
                        VariablesSection.note(
                            shared.note(),
                            parts.names().within(groups.sentence(shared))
                                + CheckCodes.of(shared.note())))));
  }
}
