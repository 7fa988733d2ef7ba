package org.simaudit.model;

import java.util.List;
import java.util.Objects;

/**
 * A monitoring variable.
 *
 * @param comparison the id of its comparison
 * @param parameters overrides of the comparison's parameters
 * @param sources its system, model and input sources, in that order
 * @param waivers the checks that it waives, besides those that the plan does
 */
public record VariableSpec(
    String id,
    String name,
    String comparison,
    List<ParameterSpec> parameters,
    List<SourceSpec> sources,
    Position position,
    List<WaiverSpec> waivers) {
  public VariableSpec {
    Objects.requireNonNull(id, "id");
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(comparison, "comparison");
    Objects.requireNonNull(position, "position");
    parameters = List.copyOf(parameters);
    sources = List.copyOf(sources);
    waivers = List.copyOf(waivers);
  }

  /** A variable that waives nothing. */
  public VariableSpec(
      String id,
      String name,
      String comparison,
      List<ParameterSpec> parameters,
      List<SourceSpec> sources,
      Position position) {
    this(id, name, comparison, parameters, sources, position, List.of());
  }

  /** A variable that keeps the parameters of its comparison. */
  public static VariableSpec of(String id, String name, String comparison, SourceSpec... sources) {
    return new VariableSpec(id, name, comparison, List.of(), List.of(sources), Position.NONE);
  }

  /** The same variable with these waivers in place of its own. */
  public VariableSpec withWaivers(List<WaiverSpec> others) {
    return new VariableSpec(id, name, comparison, parameters, sources, position, others);
  }
}
