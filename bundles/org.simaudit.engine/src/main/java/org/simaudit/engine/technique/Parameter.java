package org.simaudit.engine.technique;

import java.util.Objects;
import java.util.Optional;

/**
 * A setting of a technique.
 *
 * @param help one sentence on what it does
 */
public record Parameter<T>(
    String name, Domain<T> domain, Optional<T> defaultValue, boolean required, String help) {
  /** The significance level, which every test shares. */
  public static final Parameter<Double> ALPHA =
      withDefault(
          "alpha", Domain.aboveUpTo(0, 0.5), 0.05, "The chance that a correct model fails.");

  public Parameter {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(domain, "domain");
    Objects.requireNonNull(defaultValue, "defaultValue");
    Objects.requireNonNull(help, "help");
  }

  /** A parameter that has this value unless the plan gives another. */
  public static <T> Parameter<T> withDefault(String name, Domain<T> domain, T value, String help) {
    return new Parameter<>(name, domain, Optional.of(value), false, help);
  }

  /** A parameter that the plan may leave out. */
  public static <T> Parameter<T> optional(String name, Domain<T> domain, String help) {
    return new Parameter<>(name, domain, Optional.empty(), false, help);
  }

  /** A parameter that the plan must give. */
  public static <T> Parameter<T> required(String name, Domain<T> domain, String help) {
    return new Parameter<>(name, domain, Optional.empty(), true, help);
  }

  /** The default as a plan would spell it. */
  public Optional<String> defaultText() {
    return defaultValue.map(
        value -> value instanceof Double number ? Domain.spell(number) : value.toString());
  }
}
