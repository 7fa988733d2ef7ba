package org.simaudit.engine.internal.score;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.simaudit.engine.Node;

/**
 * The nodes of an audit held against those of an earlier one, by their ids.
 *
 * @param <T> what is known of an earlier node
 */
public final class NodeDiff<T> {
  private final List<T> before;
  private final Function<T, String> id;
  private final List<Node> now;
  private final Map<String, T> byId = new HashMap<>();

  public NodeDiff(List<T> before, Function<T, String> id, List<Node> now) {
    this.before = before;
    this.id = id;
    this.now = now;
    before.forEach(node -> byId.put(id.apply(node), node));
  }

  /** How the node stood before; empty if it has appeared since. */
  public Optional<T> earlier(Node node) {
    return Optional.ofNullable(byId.get(node.id()));
  }

  public List<Node> appeared() {
    return now.stream().filter(node -> !byId.containsKey(node.id())).toList();
  }

  /** In their earlier order. An id that a broken plan had twice comes once. */
  public List<T> vanished() {
    Set<String> seen = now.stream().map(Node::id).collect(Collectors.toCollection(HashSet::new));
    return before.stream().filter(node -> seen.add(id.apply(node))).toList();
  }
}
