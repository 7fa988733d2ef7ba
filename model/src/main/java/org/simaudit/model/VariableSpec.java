package org.simaudit.model;

import java.util.List;
import java.util.Objects;

/**
 * A monitoring variable.
 *
 * @param comparison the id of its comparison
 * @param parameters overrides of the comparison's parameters
 * @param sources its system, model and input sources, in that order
 */
public record VariableSpec(
    String id,
    String name,
    String comparison,
    List<ParameterSpec> parameters,
    List<SourceSpec> sources,
    Position position) {
  public VariableSpec {
    Objects.requireNonNull(id, "id");
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(comparison, "comparison");
    Objects.requireNonNull(position, "position");
    parameters = List.copyOf(parameters);
    sources = List.copyOf(sources);
  }

  /** A variable that keeps the parameters of its comparison. */
  public static VariableSpec of(String id, String name, String comparison, SourceSpec... sources) {
    return new VariableSpec(id, name, comparison, List.of(), List.of(sources), Position.NONE);
  }
}
