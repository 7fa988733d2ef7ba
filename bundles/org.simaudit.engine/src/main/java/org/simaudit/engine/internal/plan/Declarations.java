package org.simaudit.engine.internal.plan;

import java.util.List;
import java.util.function.Predicate;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Input;
import org.simaudit.model.Role;

/** Declarations for what takes a technique's place. */
public final class Declarations {
  private Declarations() {}

  /** The same declaration, asking to keep every observation of the sources in these roles. */
  public static Declaration keepingPoints(Declaration own, Predicate<Role> roles) {
    List<Input> inputs =
        own.inputs().stream()
            .map(input -> roles.test(input.role()) ? withPoints(input) : input)
            .toList();
    return new Declaration(
        own.id(),
        own.title(),
        own.family(),
        own.kind(),
        own.rule(),
        own.advice(),
        inputs,
        own.parameters(),
        own.figures(),
        own.structural());
  }

  private static Input withPoints(Input input) {
    return new Input(input.role(), input.min(), input.max(), Input.Need.POINTS, input.takesValue());
  }
}
