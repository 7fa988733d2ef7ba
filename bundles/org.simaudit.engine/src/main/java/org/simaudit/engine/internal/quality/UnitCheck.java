package org.simaudit.engine.internal.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.simaudit.data.internal.unit.Conversion;
import org.simaudit.engine.Note;
import org.simaudit.engine.Remedy;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.internal.transform.NodeData;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.engine.internal.transform.UnitConversion;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.Statistic;

/** Holds the units that the files declare against each other, and tells what was converted. */
final class UnitCheck {
  /** A scale that was typed with three digits, such as 0.0167, counts as right. */
  private static final double ROUNDING = 0.005;

  private UnitCheck() {}

  static void apply(Comparison comparison, Doubts doubts) {
    for (NodeData.Counterparts sides : comparison.data().counterparts()) {
      SourceData system = sides.system();
      SourceData model = sides.model();
      String ours = UnitConversion.declared(system);
      String recorded = model.origin().series().unit();
      String theirs =
          recorded.isEmpty() || model.takes(Statistic.Kind.COUNT)
              ? UnitConversion.declared(model)
              : recorded;
      if (ours.isEmpty() || theirs.isEmpty() || ours.equals(theirs)) {
        continue;
      }
      String differ = "The system is in '" + ours + "' and the model in '" + theirs + "'";
      Optional<Conversion> known = UnitConversion.needed(ours, theirs, model);
      if (system.rescaled() || model.rescaled()) {
        known
            .filter(by -> !by.equals(Conversion.NONE))
            .ifPresent(by -> checkScale(differ, by, sides, doubts));
      } else if (known.isPresent()) {
        tell(differ, known.get(), model, doubts);
      } else if (Conversion.incompatible(ours, theirs)) {
        doubts.withholdVerdict(
            Check.DIFFERENT_UNITS,
            differ
                + ", which measure different things. Choose like series, or set the model's 'scale' if a constant turns one into the other.");
      } else {
        doubts.warn(
            Check.DIFFERENT_UNITS,
            differ
                + ", and no conversion is known. Check that they measure the same thing, and set the model's scale if they need one.");
      }
    }
  }

  private static void tell(String differ, Conversion by, SourceData model, Doubts doubts) {
    if (by.offset() != 0 && !model.takes(Statistic.Kind.SD)) {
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
      String differ, Conversion by, NodeData.Counterparts sides, Doubts doubts) {
    SourceSpec system = sides.system().spec();
    SourceSpec model = sides.model().spec();
    double zero = sides.model().takes(Statistic.Kind.SD) ? 0 : by.offset();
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
          new Remedy.Rescale(sides.model().index(), needed.scale(), needed.offset()));
    }
  }

  private static boolean near(double given, double needed) {
    return Math.abs(given - needed) <= ROUNDING * Math.abs(needed);
  }
}
