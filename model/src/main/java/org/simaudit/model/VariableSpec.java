package org.simaudit.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.simaudit.model.internal.rules.Attribute;
import org.simaudit.model.internal.rules.Values;

/**
 * A monitoring variable.
 *
 * @param comparison the id of its comparison
 * @param parameters overrides of the comparison's parameters
 * @param sources its system, model and input sources, in that order
 * @param waivers the checks that it waives, besides those that the plan does
 * @param options the attributes that have no component here, as a plan spells them
 */
public record VariableSpec(
    String id,
    String name,
    String comparison,
    List<ParameterSpec> parameters,
    List<SourceSpec> sources,
    Position position,
    List<WaiverSpec> waivers,
    Map<String, String> options) {
  public VariableSpec {
    Objects.requireNonNull(id, "id");
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(comparison, "comparison");
    Objects.requireNonNull(position, "position");
    parameters = List.copyOf(parameters);
    sources = List.copyOf(sources);
    waivers = List.copyOf(waivers);
    options = Map.copyOf(options);
  }

  /** A variable that waives nothing. */
  public VariableSpec(
      String id,
      String name,
      String comparison,
      List<ParameterSpec> parameters,
      List<SourceSpec> sources,
      Position position) {
    this(id, name, comparison, parameters, sources, position, List.of(), Map.of());
  }

  /** A variable that keeps the parameters of its comparison. */
  public static VariableSpec of(String id, String name, String comparison, SourceSpec... sources) {
    return new VariableSpec(id, name, comparison, List.of(), List.of(sources), Position.NONE);
  }

  /** The same variable with these waivers in place of its own. */
  public VariableSpec withWaivers(List<WaiverSpec> others) {
    return new VariableSpec(id, name, comparison, parameters, sources, position, others, options);
  }

  /**
   * The same variable with any one option, spelt as in a plan.
   *
   * @throws IllegalArgumentException if there is no such option, or it does not take the value
   */
  public VariableSpec withOption(String option, String value) {
    Attribute.require(Attribute.OF_VARIABLE, option, value);
    if (option.equals("allow")) {
      return withWaivers(
          Values.list(value).stream().map(code -> new WaiverSpec(code, "")).toList());
    }
    Map<String, String> more = new HashMap<>(options);
    more.put(option, value);
    return new VariableSpec(id, name, comparison, parameters, sources, position, waivers, more);
  }
}
