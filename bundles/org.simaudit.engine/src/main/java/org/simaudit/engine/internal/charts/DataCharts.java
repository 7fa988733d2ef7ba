package org.simaudit.engine.internal.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Layer;
import org.simaudit.engine.chart.Meaning;
import org.simaudit.engine.chart.Scale;
import org.simaudit.engine.internal.text.AxisText;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Series;
import org.simaudit.engine.technique.Side;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;

/** What data there are, for a node that a technique could not decide. */
public final class DataCharts {
  private record Run(String name, Meaning meaning, Series series) {
    Layer layer() {
      return series.held()
          ? new Layer.Steps(name, meaning, series.at(), series.values())
          : new Layer.Line(name, meaning, series.at(), series.values());
    }

    String span() {
      return name
          + ": "
          + AxisText.span(series.axis(), series.at()[0], series.at()[series.size() - 1])
          + ".";
    }
  }

  private DataCharts() {}

  /** The lone runs as curves, where a lack of overlap shows, and each side's runs on a row. */
  public static List<Chart> of(Evidence evidence) {
    List<Group> groups = new ArrayList<>();
    List<Run> runs = new ArrayList<>();
    for (Role role : Role.values()) {
      for (Side side : evidence.sides(role)) {
        String name =
            evidence.sides(role).size() > 1 ? side.label() : Names.capitalised(Names.of(role));
        Meaning meaning = Captions.meaning(role);
        ifAny(side::perRun).ifPresent(sample -> groups.add(new Group(name, meaning, sample)));
        ifAny(side::series)
            .filter(series -> series.size() > 1)
            .ifPresent(series -> runs.add(new Run(name, meaning, series)));
      }
    }
    Scale quantity = Captions.quantity(evidence);
    List<Chart> charts = new ArrayList<>();
    runs.stream()
        .map(run -> run.series().axis().kind())
        .distinct()
        .forEach(
            kind ->
                charts.add(
                    curves(
                        runs.stream().filter(run -> run.series().axis().kind() == kind).toList(),
                        quantity)));
    if (runs.size() < groups.size()) {
      charts.add(0, new SampleCharts(quantity, groups).rows());
    }
    return charts;
  }

  private static Chart curves(List<Run> runs, Scale quantity) {
    return new Chart(
        "As recorded",
        runs.stream().map(Run::span).collect(Collectors.joining(" ")),
        Scale.of(runs.get(0).series().axis()),
        quantity,
        runs.stream().map(Run::layer).toList());
  }

  private static <T> Optional<T> ifAny(Supplier<T> data) {
    try {
      return Optional.of(data.get());
    } catch (UndecidedException notInThisForm) {
      return Optional.empty();
    }
  }
}
