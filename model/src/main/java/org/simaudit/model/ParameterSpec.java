package org.simaudit.model;

import java.util.Objects;

/** A parameter as written. The technique gives it a type. */
public record ParameterSpec(String name, String value, Position position) {

  public ParameterSpec {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(value, "value");
    Objects.requireNonNull(position, "position");
  }
}
