package org.simaudit.engine.internal.score;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.simaudit.engine.internal.align.Channels;
import org.simaudit.engine.internal.align.VariableData;
import org.simaudit.engine.internal.plan.CheckedVariable;
import org.simaudit.engine.internal.read.Expansion;
import org.simaudit.engine.internal.read.FoundSeries;
import org.simaudit.engine.internal.read.Placeholders;
import org.simaudit.engine.internal.read.PlanData;
import org.simaudit.engine.internal.read.SeriesLookup;
import org.simaudit.engine.internal.read.SourceRequest;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.VariableSpec;

/** A variable with its placeholders filled in. It has a leaf for each of its groups. */
final class Branch {
  private final CheckedVariable variable;
  private final Map<String, String> placeholders;
  private final VariableData data;

  Branch(
      CheckedVariable variable,
      List<SourceRequest> sources,
      Map<String, String> placeholders,
      PlanData read,
      Rereads rereads) {
    this.variable = variable;
    this.placeholders = placeholders;
    data =
        new VariableData(variable.spec(), sources, source -> find(source, read), rereads::labels);
  }

  CheckedVariable variable() {
    return variable;
  }

  VariableData data() {
    return data;
  }

  /** The columns that its keys and groups need. */
  List<SourceRequest> columns() {
    try {
      return data.columns();
    } catch (UndecidedException reportedByItsLeaf) {
      return List.of();
    }
  }

  /** Where the groups cannot be told, one leaf says why. */
  List<Leaf> leaves(Leaf.Context context) {
    try {
      return data.groups(context.checkCancelled()).stream()
          .map(group -> new Leaf(this, group, context))
          .toList();
    } catch (UndecidedException e) {
      return List.of(new Leaf(this, VariableData.Group.ALL, context).givingUp(e));
    }
  }

  FoundSeries find(SourceRequest source, PlanData read) {
    String over = variable.spec().options().getOrDefault("over", "").strip();
    List<String> values =
        over.isEmpty() ? List.of() : Expansion.valuesOf(over, source, placeholders, read);
    if (values.isEmpty()) {
      return new SeriesLookup(source, placeholders, read).find();
    }
    Map<String, FoundSeries> channels = new LinkedHashMap<>();
    for (String value : values) {
      Map<String, String> all = new HashMap<>(placeholders);
      all.put(over, value);
      channels.put(value, new SeriesLookup(source, all, read).find());
    }
    return Channels.merge(channels);
  }

  /** Such as {@code head[2,north]}. */
  String id(Map<String, String> group) {
    VariableSpec spec = variable.spec();
    if (placeholders.isEmpty() && group.isEmpty()) {
      return spec.id();
    }
    StringJoiner id = new StringJoiner(",", spec.id() + "[", "]");
    Placeholders.in(spec.name()).stream()
        .filter(name -> !group.containsKey(name))
        .forEach(name -> id.add(placeholders.getOrDefault(name, "")));
    group.values().forEach(id::add);
    return id.toString();
  }

  /** A group's values fill the placeholders of their names, and the others follow in brackets. */
  String name(Map<String, String> group) {
    String name = variable.spec().name();
    if (group.isEmpty()) {
      return Placeholders.fill(name, placeholders);
    }
    Map<String, String> all = new HashMap<>(group);
    all.putAll(placeholders);
    List<String> rest =
        group.keySet().stream()
            .filter(word -> !Placeholders.in(name).contains(word))
            .map(word -> group.get(word).isEmpty() ? "no " + word : group.get(word))
            .toList();
    return Placeholders.fill(name, all)
        + (rest.isEmpty() ? "" : " [" + String.join(", ", rest) + "]");
  }
}
