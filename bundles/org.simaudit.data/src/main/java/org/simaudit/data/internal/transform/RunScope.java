package org.simaudit.data.internal.transform;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.simaudit.data.internal.query.LooseName;

/** What the names in an expression may mean within one run. */
public final class RunScope {
  private final Map<String, Operand> operands = new HashMap<>();
  private final Map<String, String> attributes;

  /** Takes the run's attributes, to which more may be added while it is read. */
  public RunScope(Map<String, String> attributes) {
    this.attributes = attributes;
  }

  /** The series of this name, which may yet have to be declared. */
  public Operand series(String name) {
    return operands.computeIfAbsent(LooseName.of(name), key -> new Operand());
  }

  Optional<String> attribute(String name) {
    String loose = LooseName.of(name);
    return Optional.ofNullable(attributes.get(name))
        .or(
            () ->
                attributes.keySet().stream()
                    .filter(key -> LooseName.of(key).equals(loose))
                    .findFirst()
                    .map(attributes::get));
  }
}
