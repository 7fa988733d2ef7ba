package org.simaudit.engine.internal.align;

import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.unit.Conversion;
import org.simaudit.engine.technique.UndecidedException;

/** Lays a model run on the system's axis, since 1 h is not where 1 s is. */
public final class LikeAxis {
  private LikeAxis() {}

  /**
   * The run with its axis in the unit of the system's. Row numbers need no match.
   *
   * @throws UndecidedException if the two axes cannot be converted
   */
  static Trace of(Trace model, Axis system) {
    Axis own = model.series().axis();
    if (system.kind() == Axis.Kind.ROW || own.kind() == Axis.Kind.ROW) {
      return model;
    }
    if (system.kind() != own.kind()) {
      boolean systemDated = system.kind() == Axis.Kind.DATE;
      throw new UndecidedException(
          (systemDated
                  ? "the system's axis has dates and the model's has numbers"
                  : "the model's axis has dates and the system's has numbers")
              + ", so their points cannot be matched. Set 'start' on the "
              + (systemDated ? "model" : "system")
              + "'s dataset to the date at which its axis is 0, or name like axes with each dataset's 'time'.");
    }
    Conversion conversion = conversion(system.unit(), own.unit());
    return conversion.equals(Conversion.NONE) ? model : converted(model, system, conversion);
  }

  /** From the unit of the model's axis to that of the system's. Gives up if none is known. */
  public static Conversion conversion(String system, String model) {
    return Conversion.between(system, model)
        .orElseThrow(
            () ->
                new UndecidedException(
                    "the system's axis is in '%s' and the model's in '%s', and no conversion is known, so their points cannot be matched. Name like axes with each dataset's 'time'."
                        .formatted(system, model)));
  }

  private static Trace converted(Trace model, Axis axis, Conversion by) {
    RunStatistic.points(model);
    return model.onAxis(by, new Axis(axis.kind(), model.series().axis().name(), axis.unit()));
  }
}
