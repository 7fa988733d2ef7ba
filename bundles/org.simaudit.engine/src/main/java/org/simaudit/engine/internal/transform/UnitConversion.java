package org.simaudit.engine.internal.transform;

import java.util.Optional;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.unit.Conversion;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Statistic;

/** Puts a model into the units of its system, since 10 s is not 10 min. */
public final class UnitConversion {
  private UnitConversion() {}

  /** The model, with its values and its axis converted where that is known to be right. */
  static SourceData of(NodeData.Counterparts sides) {
    SourceData system = sides.system();
    SourceData model = sides.model();
    String unit = declared(system);
    if (!system.rescaled() && !model.rescaled() && differ(unit, declared(model))) {
      Optional<Conversion> needed = needed(unit, declared(model), model);
      if (needed.isPresent()) {
        model = model.map(run -> run.rescaled(needed.get(), unit));
      }
    }
    Axis axis = system.axis();
    if (axis.kind() == model.axis().kind()
        && model.runs().stream().anyMatch(run -> differ(axis.unit(), run.series().axis().unit()))) {
      model = model.map(run -> onAxis(run, axis));
    }
    return model;
  }

  /** The run with its axis in the unit of another, if a conversion is known. */
  public static Trace onAxis(Trace run, Axis other) {
    Axis own = run.series().axis();
    return !differ(other.unit(), own.unit())
        ? run
        : Conversion.between(other.unit(), own.unit())
            .map(by -> run.onAxis(by, new Axis(own.kind(), own.name(), other.unit())))
            .orElse(run);
  }

  /** What turns a source's values from one unit into another, if that is known. */
  public static Optional<Conversion> needed(String to, String from, SourceData source) {
    // The zero of a temperature scale drops out of a difference.
    boolean difference = source.spec().minus().isPresent() || source.spec().derive().isPresent();
    return Conversion.between(to, from).map(by -> difference ? new Conversion(by.scale(), 0) : by);
  }

  /** The unit that a source's runs declare, whatever its scale. Counts have none. */
  public static String declared(SourceData source) {
    if (source.totals().hasUnit() && !source.takes(Statistic.Kind.COUNT)) {
      for (Trace run : source.runs()) {
        if (!run.series().unit().isEmpty()) {
          return run.series().unit();
        }
      }
    }
    return "";
  }

  /** Gives up on a source whose runs differ in their unit. */
  static void requireOneUnit(SourceData source) {
    String unit = declared(source);
    if (unit.isEmpty()) {
      return;
    }
    for (Trace run : source.runs()) {
      String other = run.series().unit();
      if (differ(unit, other)
          && !Conversion.between(unit, other).equals(Optional.of(Conversion.NONE))) {
        Trace first =
            source.runs().stream()
                .filter(one -> one.series().unit().equals(unit))
                .findFirst()
                .orElseThrow();
        throw new UndecidedException(
            "mixed-units",
            "'%s' is in '%s' in run %s, but in '%s' in run %s. Write all runs of a dataset in one unit."
                .formatted(source.data().name(), unit, first.run(), other, run.run()));
      }
    }
  }

  private static boolean differ(String unit, String other) {
    return !unit.isEmpty() && !other.isEmpty() && !unit.equals(other);
  }
}
