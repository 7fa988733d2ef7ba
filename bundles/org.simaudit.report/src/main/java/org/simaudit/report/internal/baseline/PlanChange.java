package org.simaudit.report.internal.baseline;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Node;
import org.simaudit.engine.internal.score.NodeDiff;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.model.PlanSpec;
import org.simaudit.report.internal.baseline.Change.Kind;

/** Holds a plan's result against its earlier one, node by node. */
record PlanChange(PlanSnapshot before, AuditResult now, Optional<PlanSpec> plan) {
  Changes judge() {
    Map<String, Map<String, String>> settings = plan.map(Settings::of).orElse(Map.of());
    NodeDiff<NodeSnapshot> diff = new NodeDiff<>(before.nodes(), NodeSnapshot::id, now.nodes());
    List<Change> changes = new ArrayList<>();
    for (Node node : now.nodes()) {
      NodeSnapshot standing =
          NodeSnapshot.of(node, Optional.ofNullable(settings.get(node.variable())));
      Optional<NodeSnapshot> then = diff.earlier(node);
      if (then.isEmpty()) {
        changes.add(change(standing, Kind.NEW, "is new, and " + standing.present()));
      } else {
        new NodeChange(
                then.get(),
                standing,
                node.outcome().technique().map(Declaration::figures).orElse(List.of()))
            .judge()
            .ifPresent(changes::add);
      }
    }
    int unchanged = now.nodes().size() - changes.size();
    Set<String> variables = now.nodes().stream().map(Node::variable).collect(Collectors.toSet());
    diff.vanished().forEach(node -> changes.add(gone(node, variables)));
    changes.sort(Comparator.comparing(Change::kind));
    return new Changes(Optional.of(before.verdict()), changes, unchanged, caveats());
  }

  private Change gone(NodeSnapshot node, Set<String> variables) {
    if (variables.contains(node.variable())) {
      return change(node, Kind.REMOVED, node.past() + ", and is no longer found in the data");
    }
    return now.planIsBroken()
        ? change(node, Kind.UNCHECKED, node.past() + ", and the plan has an error now")
        : change(node, Kind.REMOVED, node.past() + ", and is no longer in the plan");
  }

  private List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    if (!before.plan().equals(now.plan())) {
      caveats.add("The baseline's plan is named '" + before.plan() + "'.");
    }
    if (!before.threshold().isEmpty()) {
      now.threshold()
          .map(BigDecimal::toString)
          .flatMap(threshold -> Settings.difference("The threshold", before.threshold(), threshold))
          .ifPresent(difference -> caveats.add(difference + "."));
    }
    if (before.strict() != now.strict() && !now.nodes().isEmpty() && !before.nodes().isEmpty()) {
      caveats.add(
          now.strict()
              ? "This audit is strict, and the baseline was not."
              : "The baseline was strict, and this audit is not.");
    }
    if (before.nodes().stream().anyMatch(node -> node.settings().isEmpty())) {
      caveats.add("The baseline lacks the plan's settings, so a change may come from an edit.");
    }
    return caveats;
  }

  private static Change change(NodeSnapshot node, Kind kind, String sentence) {
    return new Change(node.id(), node.name(), kind, sentence + ".");
  }
}
