package org.simaudit.engine.internal.live;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Node;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.read.SeriesLookup;
import org.simaudit.engine.internal.score.NodeDiff;
import org.simaudit.engine.technique.Declaration;

/**
 * How system and model have come apart. Each list holds the names of nodes.
 *
 * @param appeared nodes that a placeholder has gained since the audit before
 * @param vanished nodes that it has lost
 * @param differing nodes found on one side only, and failures of a structural technique
 * @param deviating the other failing nodes
 */
public record LiveChange(
    List<String> appeared, List<String> vanished, List<String> differing, List<String> deviating) {

  /** A structural change outranks the deviations that it causes. */
  public enum Kind {
    NONE,
    STATISTICAL,
    STRUCTURAL
  }

  /** Classifies a result, given the one before it, if any. */
  public static LiveChange between(Optional<AuditResult> before, AuditResult now) {
    List<Node> earlier = before.map(AuditResult::nodes).orElse(List.of());
    NodeDiff<Node> diff = new NodeDiff<>(earlier, Node::id, now.nodes());
    return new LiveChange(
        inFamiliesOf(earlier, diff.appeared()),
        inFamiliesOf(now.nodes(), diff.vanished()),
        names(now.nodes(), LiveChange::differs),
        names(now.nodes(), node -> node.verdict() == Verdict.FAIL && !differs(node)));
  }

  public Kind kind() {
    if (!appeared.isEmpty() || !vanished.isEmpty() || !differing.isEmpty()) {
      return Kind.STRUCTURAL;
    }
    return deviating.isEmpty() ? Kind.NONE : Kind.STATISTICAL;
  }

  private static boolean differs(Node node) {
    return node.verdict() == Verdict.FAIL
        ? node.chosen().isEmpty()
            && node.outcome().technique().filter(Declaration::structural).isPresent()
        : node.outcome().cause().equals(Optional.of(SeriesLookup.ONE_SIDED));
  }

  // Neither an edit of the plan nor the arrival of the first data is a change of the system.
  private static List<String> inFamiliesOf(List<Node> others, List<Node> nodes) {
    if (nodes.isEmpty()) {
      return List.of();
    }
    Set<String> families =
        others.stream()
            .filter(LiveChange::expanded)
            .map(Node::variable)
            .collect(Collectors.toSet());
    return names(nodes, node -> expanded(node) && families.contains(node.variable()));
  }

  private static boolean expanded(Node node) {
    return !node.id().equals(node.variable());
  }

  private static List<String> names(List<Node> nodes, Predicate<Node> filter) {
    return nodes.stream().filter(filter).map(Node::name).toList();
  }
}
