package org.simaudit.engine.internal.plan;

import java.util.Optional;
import org.simaudit.engine.technique.Arguments;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Technique;
import org.simaudit.model.Role;

/** A technique with the values of its parameters. */
public record ConfiguredTechnique(Technique technique, Arguments arguments) {
  /** What the technique takes in a role, if anything. */
  public Optional<Input> input(Role role) {
    return technique.declaration().inputs().stream()
        .filter(input -> input.role() == role)
        .findFirst();
  }
}
