package org.simaudit.model.internal.rules;

import java.util.List;
import java.util.Optional;
import org.simaudit.model.internal.ecore.Dataset;
import org.simaudit.model.internal.ecore.Source;

/** The rules of a source that go beyond what its attributes declare. */
final class SourceRules {
  private SourceRules() {}

  static void check(ElementCheck check) {
    origin(check);
    if (check.number("scale").orElse(1.0) == 0) {
      check.report(
          "zero-scale", "scale", "A scale of 0 would erase the data. Write another, or remove it.");
    }
    if (!isValue(check)) {
      difference(check);
      window(check);
      datedWindow(check);
    }
  }

  static boolean isValue(ElementCheck check) {
    return check.has("value") && !check.has("dataset") && !check.has("series");
  }

  private static void origin(ElementCheck check) {
    boolean dataset = check.has("dataset");
    boolean named = !check.text("series").orElse("").isBlank();
    boolean series = named || check.has("formula");
    if (named && check.has("formula")) {
      check.report(
          "series-and-formula",
          "formula",
          check.tag() + " has both series and formula. Keep one of them.");
    } else if (check.has("value") && (dataset || check.has("series"))) {
      check.report(
          "ambiguous-source",
          "value",
          check.tag()
              + " has both a value and a series. Keep either value, or dataset and series.");
    } else if (!check.has("value") && !(dataset && series)) {
      String missing = dataset ? "series" : "dataset";
      check.report(
          "incomplete-source",
          missing,
          check.tag() + " has no " + missing + ". Set both dataset and series, or else a value.");
    }
  }

  private static void difference(ElementCheck check) {
    String series = check.text("series").orElse("").strip();
    if (check
        .text("minus")
        .filter(name -> !name.isBlank() && name.strip().equals(series))
        .isPresent()) {
      check.report(
          "bad-minus",
          "minus",
          check.shown("minus") + " names no other series. Name the one to subtract, or remove it.");
    }
  }

  /** A number would be read as a moment in 1970, and so cut nothing or everything. */
  private static void datedWindow(ElementCheck check) {
    Dataset dataset = ((Source) check.element()).getDataset();
    // A program gives dates as numbers.
    if (!check.inFile() || dataset == null || dataset.getStart() == null) {
      return;
    }
    for (String end : List.of("from", "to")) {
      if (check.text(end).flatMap(Values::number).isPresent()) {
        check.report(
            "bad-axis-point",
            end,
            check.shown(end)
                + " is a number, but the dataset's start makes its axis dates. Write a date such as 2024-03-31T08:00.");
      }
    }
  }

  private static void window(ElementCheck check) {
    Optional<Double> from = check.text("from").flatMap(Values::axisPoint);
    Optional<Double> to = check.text("to").flatMap(Values::axisPoint);
    if (from.isPresent() && to.isPresent() && from.get() > to.get()) {
      check.report(
          "empty-window",
          "from",
          check.shown("from")
              + " is after "
              + check.shown("to")
              + ", so nothing is kept. Swap them.");
    }
  }
}
