package org.simaudit.engine.internal.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.unit.Conversion;
import org.simaudit.engine.Note;
import org.simaudit.engine.Remedy;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.internal.transform.NodeData;
import org.simaudit.engine.internal.transform.Quantity;
import org.simaudit.engine.internal.transform.RunStatistic;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.engine.internal.transform.UnitConversion;
import org.simaudit.model.Role;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.Statistic.Kind;

/** Holds the units that the files declare against each other, and tells what was converted. */
final class UnitCheck {
  /** A scale that was typed with three digits, such as 0.0167, counts as right. */
  private static final double ROUNDING = 0.005;

  private UnitCheck() {}

  static void apply(Comparison comparison, Doubts doubts) {
    NodeData node = comparison.data();
    for (NodeData.Counterparts sides : node.counterparts()) {
      SourceData system = sides.system();
      SourceData model = sides.model();
      if (system.takes(Kind.INTEGRAL) && model.takes(Kind.INTEGRAL)) {
        check(
            Quantity.of(system, UnitConversion.declared(system)),
            Quantity.of(model, recorded(model)),
            doubts);
      } else {
        check(Quantity.of(system), asRead(model), doubts);
      }
      checkTimes(sides, doubts);
    }
    UnitConversion.systemOfExactValues(node).ifPresent(system -> checkExact(system, node, doubts));
  }

  private static void checkExact(Quantity system, NodeData node, Doubts doubts) {
    Quantity.in(node, Role.MODEL).stream()
        .filter(Quantity::isExact)
        .forEach(model -> check(system, model, doubts));
    if (system.isExact()) {
      for (SourceData model : node.series(Role.MODEL)) {
        check(system, asRead(model), doubts);
        requireSeconds(system, model, doubts);
      }
    }
  }

  private static String recorded(SourceData model) {
    String unit = model.origin().series().unit();
    return unit.isEmpty() ? UnitConversion.declared(model) : unit;
  }

  private static Quantity asRead(SourceData model) {
    return Quantity.of(
        model, model.statistic().unit(recorded(model), model.origin().series().axis()));
  }

  private static void check(Quantity system, Quantity model, Doubts doubts) {
    if (!model.differsFrom(system)) {
      if (!system.unit().equals(model.unit())) {
        checkLone(system, model, doubts);
        checkLone(model, system, doubts);
      }
      return;
    }
    String differ = differ(system.unit(), model.unit());
    Optional<Conversion> known = model.into(system);
    if (system.rescaled() || model.rescaled()) {
      known
          .filter(by -> !by.equals(Conversion.NONE))
          .ifPresent(by -> checkScale(differ, by, system.spec(), model, doubts));
    } else if (known.isPresent()) {
      tell(differ, known.get(), model, doubts);
    } else if (Conversion.incompatible(system.unit(), model.unit())) {
      doubts.withholdVerdict(
          Check.DIFFERENT_UNITS,
          differ
              + ", which measure different things. Choose like series, or set the model's 'scale' if a constant turns one into the other.");
    } else {
      doubts.warn(
          Check.DIFFERENT_UNITS,
          differ
              + ", and no conversion is known. State what each means with the source's 'unit', such as °C or min, or set the model's 'scale'.");
    }
  }

  private static String differ(String ours, String theirs) {
    return "The system is in '" + ours + "' and the model in '" + theirs + "'";
  }

  /** Whoever states a unit or writes a formula may count on a conversion. */
  private static void checkLone(Quantity without, Quantity with, Doubts doubts) {
    boolean expected =
        with.spec().options().containsKey("unit")
            || without.spec().options().containsKey("formula");
    if (without.unit().isEmpty() && expected && !without.rescaled() && !with.rescaled()) {
      doubts.advise(
          Check.DIFFERENT_UNITS,
          "The %s has no unit, and was taken to be in '%s'. If it is not, set its 'unit'."
              .formatted(Names.of(without.spec().role()), with.unit()));
    }
  }

  /** A time or an integral also rests on the axis, which cannot always be converted. */
  private static void checkTimes(NodeData.Counterparts sides, Doubts doubts) {
    SourceData system = sides.system();
    SourceData model = sides.model();
    requireSeconds(Quantity.of(system), model, doubts);
    if (system.takes(Kind.INTEGRAL) && model.takes(Kind.INTEGRAL)) {
      String ours = RunStatistic.timeUnit(system.axis());
      String theirs = RunStatistic.timeUnit(model.axis());
      boolean converted = !system.unit().isEmpty() && system.unit().equals(model.unit());
      if (!converted && !Conversion.between(ours, theirs).equals(Optional.of(Conversion.NONE))) {
        doubts.withholdVerdict(
            Check.DIFFERENT_UNITS,
            "The system is integrated over '%s' and the model over '%s'. State the 'unit' of both, or give both dates with the dataset's 'start'."
                .formatted(ours, theirs));
      }
    }
  }

  private static void requireSeconds(Quantity system, SourceData model, Doubts doubts) {
    if (model.takes(Kind.TIME_OF_MAX)
        && model.axis().kind() == Axis.Kind.DATE
        && Conversion.between(system.unit(), "s")
            .filter(by -> !by.equals(Conversion.NONE))
            .isPresent()) {
      doubts.withholdVerdict(
          Check.DIFFERENT_UNITS,
          differ(system.unit(), "s")
              + ", as it has dates. Give the system's time in seconds, or give it dates with the dataset's 'start'.");
    }
  }

  private static void tell(String differ, Conversion by, Quantity model, Doubts doubts) {
    if (by.offset() != 0 && !model.ignoresZero()) {
      doubts.warn(
          Check.DIFFERENT_UNITS,
          differ
              + ", so the model was converted as a temperature. If it is a difference of temperatures, its zero must not move: set its 'scale' and 'offset'.",
          new Remedy.Rescale(model.index(), by.scale(), by.offset()));
    } else if (!by.equals(Conversion.NONE)) {
      doubts.add(
          Note.info(
              "converted-units",
              differ
                  + ", so the model's values were multiplied by "
                  + Numbers.withDigits(by.scale(), 6)
                  + "."));
    }
  }

  /** The plan converts by itself, and may have it wrong. */
  private static void checkScale(
      String differ, Conversion by, SourceSpec system, Quantity quantity, Doubts doubts) {
    SourceSpec model = quantity.spec();
    double zero = quantity.ignoresZero() ? 0 : by.offset();
    Conversion needed =
        new Conversion(by.scale() * system.scale(), zero * system.scale() + system.offset());
    List<String> settings = new ArrayList<>();
    if (!near(model.scale(), needed.scale())) {
      settings.add("scale=\"" + Numbers.withDigits(needed.scale(), 14) + "\"");
    }
    if (!near(model.offset(), needed.offset())) {
      settings.add("offset=\"" + Numbers.withDigits(needed.offset(), 14) + "\"");
    }
    if (!settings.isEmpty()) {
      doubts.warn(
          Check.DIFFERENT_UNITS,
          differ
              + ", so the verdict compares unlike numbers. Set "
              + String.join(" and ", settings)
              + " on the model's source.",
          new Remedy.Rescale(quantity.index(), needed.scale(), needed.offset()));
    }
  }

  private static boolean near(double given, double needed) {
    return Math.abs(given - needed) <= ROUNDING * Math.abs(needed);
  }
}
