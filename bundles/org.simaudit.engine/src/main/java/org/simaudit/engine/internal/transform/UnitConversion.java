package org.simaudit.engine.internal.transform;

import java.util.List;
import java.util.Optional;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.unit.Conversion;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.Statistic.Kind;

/** Puts a model into the units of its system, since 10 s is not 10 min. */
public final class UnitConversion {
  private UnitConversion() {}

  /** The model, with its values and its axis converted where that is known to be right. */
  static SourceData of(NodeData.Counterparts sides) {
    SourceData system = sides.system();
    SourceData model = sides.model();
    Axis axis = system.axis();
    if (axis.kind() == model.axis().kind()
        && model.runs().stream().anyMatch(run -> differ(axis.unit(), run.series().axis().unit()))) {
      model = model.map(run -> onAxis(run, axis));
    }
    if (system.takes(Kind.INTEGRAL) && model.takes(Kind.INTEGRAL)) {
      model =
          convert(
              model,
              Quantity.of(system, declared(system)),
              Quantity.of(model, declared(model)),
              false);
    }
    return to(Quantity.of(system), model);
  }

  /** The model, with the numbers that are compared in the unit of the system's. */
  static SourceData to(Quantity system, SourceData model) {
    return convert(model, system, Quantity.of(model), true);
  }

  private static SourceData convert(SourceData model, Quantity to, Quantity from, boolean reduced) {
    Optional<Conversion> needed = from.automaticallyInto(to);
    if (needed.isEmpty()) {
      return model;
    }
    Conversion by = needed.get();
    Axis axis = model.axis();
    if (model.takes(Kind.TIME_OF_MAX)) {
      Axis other = new Axis(axis.kind(), axis.name(), to.unit());
      return axis.kind() == Axis.Kind.DATE ? model : model.map(run -> run.onAxis(by, other));
    }
    String unit =
        reduced && model.takes(Kind.INTEGRAL)
            ? to.unit() + "/" + RunStatistic.timeUnit(axis)
            : to.unit();
    return model.map(run -> run.rescaled(by, unit));
  }

  /** The one source of the system, where it or a model source is an exact value with a unit. */
  public static Optional<Quantity> systemOfExactValues(NodeData node) {
    boolean stated = false;
    for (SourceSpec source : node.specs()) {
      stated |=
          source.origin() instanceof SourceSpec.Literal && source.options().containsKey("unit");
    }
    List<Quantity> systems = stated ? Quantity.in(node, Role.SYSTEM) : List.of();
    return systems.size() == 1 ? Optional.of(systems.get(0)) : Optional.empty();
  }

  /** An exact value of a node, in the system's unit if it is the model's. */
  public static SourceSpec exact(NodeData node, int index) {
    SourceSpec source = node.specs().get(index);
    Optional<Quantity> system =
        systemOfExactValues(node).filter(any -> source.role() == Role.MODEL);
    double value = ((SourceSpec.Literal) source.origin()).value();
    return system
        .flatMap(Quantity.exact(index, source)::automaticallyInto)
        .map(
            by ->
                SourceSpec.of(Role.MODEL, new SourceSpec.Literal(by.apply(value)))
                    .withLabel(source.label())
                    .withOption("unit", system.get().unit()))
        .orElse(source);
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

  /** The unit that a source's runs declare, whatever its scale. Counts have none. */
  public static String declared(SourceData source) {
    if (source.totals().hasUnit() && !source.takes(Kind.COUNT)) {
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
