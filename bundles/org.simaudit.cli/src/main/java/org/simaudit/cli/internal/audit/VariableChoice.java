package org.simaudit.cli.internal.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.simaudit.cli.internal.call.CommandException;
import org.simaudit.engine.Node;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.model.ConditionSpec;
import org.simaudit.model.PlanSpec;
import org.simaudit.model.VariableSpec;
import org.simaudit.model.internal.Spelling;

/** The variable, or the one node, that a word of the call names. An id goes before a name. */
record VariableChoice(PlanSpec whole, String word) {
  /** The plan with only the variables that can be meant. Which nodes they have, the data tell. */
  PlanSpec plan() {
    List<VariableSpec> named = named();
    List<VariableSpec> kept = named.isEmpty() ? variables(this::mayHaveTheNode) : named;
    List<ConditionSpec> conditions = new ArrayList<>();
    for (ConditionSpec each : whole.conditions()) {
      List<VariableSpec> own = each.variables().stream().filter(kept::contains).toList();
      if (!own.isEmpty()) {
        conditions.add(
            new ConditionSpec(each.name(), each.type(), each.weight(), own, each.position()));
      }
    }
    return whole.withConditions(conditions);
  }

  /** Those that are meant among the nodes of that plan: at least one, and all of one variable. */
  List<Node> among(List<Node> nodes) {
    List<Node> meant = named().isEmpty() ? nodes.stream().filter(this::isMeant).toList() : nodes;
    List<String> ids = meant.stream().map(Node::variable).distinct().toList();
    if (ids.size() > 1) {
      throw new CommandException(
          "Several variables are named '" + word + "'. Give an id: " + Names.some(ids) + ".");
    } else if (ids.isEmpty()) {
      throw unknown(nodes);
    }
    return meant;
  }

  private List<VariableSpec> named() {
    List<VariableSpec> byId = variables(variable -> variable.id().equals(word));
    return byId.isEmpty() ? variables(variable -> variable.name().equals(word)) : byId;
  }

  private boolean mayHaveTheNode(VariableSpec variable) {
    int placeholder = variable.name().indexOf('{');
    return word.startsWith(variable.id() + "[")
        || word.startsWith(
            placeholder < 0 ? variable.name() + " [" : variable.name().substring(0, placeholder));
  }

  private boolean isMeant(Node node) {
    return node.id().equals(word) || node.name().equals(word);
  }

  private CommandException unknown(List<Node> nodes) {
    List<VariableSpec> all = variables(any -> true);
    List<String> known =
        Stream.concat(
                all.stream().flatMap(variable -> Stream.of(variable.id(), variable.name())),
                nodes.stream().flatMap(node -> Stream.of(node.id(), node.name())))
            .toList();
    List<String> ids =
        Stream.concat(nodes.stream().map(Node::id), all.stream().map(VariableSpec::id))
            .distinct()
            .toList();
    String nearest = Spelling.suggestion(word, known);
    String listed = " The plan has " + (ids.isEmpty() ? "none" : Names.some(ids)) + ".";
    return new CommandException(
        "There is no variable or node '" + word + "'." + (nearest.isEmpty() ? listed : nearest));
  }

  private List<VariableSpec> variables(Predicate<VariableSpec> wanted) {
    return whole.conditions().stream()
        .flatMap(condition -> condition.variables().stream())
        .filter(wanted)
        .toList();
  }
}
