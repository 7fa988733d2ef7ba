package org.simaudit.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** A technique with its parameters, shared by any number of variables. */
public record ComparisonSpec(
    String id, String technique, List<ParameterSpec> parameters, Position position) {
  public ComparisonSpec {
    Objects.requireNonNull(id, "id");
    Objects.requireNonNull(technique, "technique");
    Objects.requireNonNull(position, "position");
    parameters = List.copyOf(parameters);
  }

  /** A comparison whose parameters are spelt as in a plan file. */
  public static ComparisonSpec of(String id, String technique, Map<String, String> parameters) {
    List<ParameterSpec> byName =
        new TreeMap<>(parameters)
            .entrySet().stream()
                .map(entry -> new ParameterSpec(entry.getKey(), entry.getValue(), Position.NONE))
                .toList();
    return new ComparisonSpec(id, technique, byName, Position.NONE);
  }
}
