package org.simaudit.model.internal.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.simaudit.model.Statistic;
import org.simaudit.model.internal.ecore.Dataset;
import org.simaudit.model.internal.ecore.Source;

/** The rules of a system, model or input source. */
final class SourceRules {
  private static final List<String> SERIES_OPTIONS =
      List.of("minus", "derive", "from", "to", "warmup", "period", "statistic", "interpolation");

  private SourceRules() {}

  static void check(ElementCheck check) {
    origin(check);
    check.number("value");
    check.number("offset");
    if (check.number("scale").orElse(1.0) == 0) {
      check.report(
          "zero-scale", "scale", "A scale of 0 would erase the data. Write another, or remove it.");
    }
    if (check.has("value") && !check.has("dataset") && !check.has("series")) {
      SERIES_OPTIONS.stream().filter(check::has).forEach(option -> onLiteral(check, option));
    } else {
      derivation(check);
      window(check);
      datedWindow(check);
      reduction(check);
    }
  }

  private static void origin(ElementCheck check) {
    boolean dataset = check.has("dataset");
    boolean series = !check.text("series").orElse("").isBlank();
    if (check.has("value") && (dataset || check.has("series"))) {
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

  private static void onLiteral(ElementCheck check, String option) {
    check.report(
        "option-on-value",
        option,
        check.shown(option) + " applies to a series, and this source is one value. Remove it.");
  }

  private static void derivation(ElementCheck check) {
    Optional<String> minus = check.text("minus").map(String::strip);
    if (minus
        .filter(name -> name.isEmpty() || name.equals(check.text("series").orElse("").strip()))
        .isPresent()) {
      check.report(
          "bad-minus",
          "minus",
          check.shown("minus") + " names no other series. Name the one to subtract, or remove it.");
    } else if (minus.isPresent() && check.has("derive")) {
      check.report(
          "minus-and-derive",
          "derive",
          check.tag() + " has both minus and derive. Keep one of them.");
    }
  }

  /** A number would be read as a moment in 1970, and so cut nothing or everything. */
  private static void datedWindow(ElementCheck check) {
    Dataset dataset = ((Source) check.element()).getDataset();
    if (dataset == null || dataset.getStart() == null) {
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
    String wayOut = "Write a number, or a date such as 2024-03-31 or 2024-03-31T08:00.";
    Optional<Double> from = check.parsed("from", Values::axisPoint, "bad-axis-point", wayOut);
    Optional<Double> to = check.parsed("to", Values::axisPoint, "bad-axis-point", wayOut);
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

  private static void reduction(ElementCheck check) {
    check.parsed(
        "warmup",
        Values::warmup,
        "bad-warmup",
        "Write a count of observations, such as 100, or auto.");
    check.parsed(
        "period",
        Values::period,
        "bad-period",
        "Write a positive length on the axis, or a time such as 15min (ms, s, min, h, d or w).");
    if (check.has("statistic") && check.text("statistic").flatMap(Values::statistic).isEmpty()) {
      unknownStatistic(check);
    }
  }

  private static void unknownStatistic(ElementCheck check) {
    List<String> names =
        Arrays.stream(Statistic.Kind.values())
            .filter(kind -> kind != Statistic.Kind.PERCENTILE)
            .map(kind -> Statistic.of(kind).toString())
            .toList();
    check.reportUnknown(
        "bad-statistic",
        "statistic",
        check.shown("statistic") + " is not valid.",
        names,
        "Write " + String.join(", ", names) + ", or a percentile from p0 to p100.");
  }
}
