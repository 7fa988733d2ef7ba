package org.simaudit.engine.technique;

import java.util.List;
import org.simaudit.model.Role;

/**
 * The data and the parameters of one node. Each accessor throws {@link UndecidedException} if the
 * data cannot take the form asked for. The audit checks the data and their pairing for you.
 *
 * <p>An added technique gets fresh arrays from each call, and may sort or change them. Ask once,
 * outside your loops.
 *
 * <p>Only SimAudit implements this interface, which may gain methods.
 */
public interface Evidence {
  /** The sources in one role, in the plan's order. */
  List<Side> sides(Role role);

  /** The values of the parameters. */
  Arguments arguments();

  /**
   * The system and the model in pairs. Several runs a side are reduced, and pair by name or else in
   * order. One run a side pairs on the axis if both have one, and otherwise by row.
   */
  Pairs pairs();

  /**
   * The system's points with the model's value at each. Several model runs are averaged point by
   * point, unless the system has as many: then each is aligned with its own. Runs that are single
   * numbers pair as in {@link #pairs()}.
   */
  Pairs curves();

  /**
   * The model's own points against the system. Unlike {@link #curves()}, it neither averages runs
   * nor skips what the model does between measurements.
   *
   * @param reach how far along the axis to look for the system's least and greatest value
   */
  Overlay overlay(double reach);

  /** These sides as columns, matched by run or by row. An exact value is the same in each trial. */
  Trials trials(List<Side> sides);

  /** A seed for anything random, which depends on the node's id alone. */
  long seed();

  /** Throws {@code CancellationException} if the audit is cancelled. Call it in long loops. */
  void checkCancelled();

  /** The first system source. */
  default Side system() {
    return sides(Role.SYSTEM).get(0);
  }

  /** The first model source. */
  default Side model() {
    return sides(Role.MODEL).get(0);
  }

  /** The value of a parameter that is required or has a default. */
  default <T> T get(Parameter<T> parameter) {
    return arguments().get(parameter);
  }

  /** The unit of the first source that declares one, or the empty string. */
  default String unit() {
    for (Role role : Role.values()) {
      for (Side side : sides(role)) {
        if (!side.unit().isEmpty()) {
          return side.unit();
        }
      }
    }
    return "";
  }
}
