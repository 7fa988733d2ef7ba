package org.simaudit.engine.internal.align;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.simaudit.data.internal.query.RowNotes;
import org.simaudit.data.internal.query.RunInfo;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.internal.read.FoundSeries;
import org.simaudit.model.VariableSpec;

/**
 * Makes one source of the series that a variable's {@code over} matches. Each becomes a run with
 * the placeholder as an attribute, so that the sides pair on it as on a key.
 */
public final class Channels {
  /** The attribute that tells the system's runs apart, where each has all channels. */
  static final String RUN = "{run}";

  private Channels() {}

  /** The runs of all the series, by the placeholder's value for each. */
  public static FoundSeries merge(Map<String, FoundSeries> channels) {
    FoundSeries first = channels.values().iterator().next();
    List<Trace> traces = new ArrayList<>();
    List<Trace> partial = new ArrayList<>();
    channels.forEach(
        (value, found) -> {
          found
              .series()
              .traces()
              .forEach(run -> traces.add(renamed(run, name(value, run.wholeRun(), first))));
          found
              .series()
              .partialPeriods()
              .forEach(run -> partial.add(renamed(run, name(value, run.wholeRun(), first))));
        });
    return new FoundSeries(
        first.request(),
        first.dataset(),
        new SeriesData(
            first.request().selection().series().text(),
            List.copyOf(channels.keySet()),
            traces,
            List.of(),
            List.of(),
            List.of(),
            partial,
            channels.values().stream()
                .map(one -> one.series().notes())
                .reduce(RowNotes.NONE, RowNotes::plus)));
  }

  /** The runs of a source by their names, which under {@code over} are those of its channels. */
  static Map<String, RunInfo> runsOf(
      FoundSeries series, VariableSpec variable, List<FoundSeries> all) {
    Map<String, RunInfo> runs = new HashMap<>();
    List<RunInfo> own = series.dataset().runs();
    if (!variable.options().containsKey("over")) {
      own.forEach(run -> runs.put(run.name(), run));
      return runs;
    }
    List<String> leading = all.get(0).dataset().runs().stream().map(RunInfo::name).toList();
    RunMatch match = RunMatch.of(own.stream().map(RunInfo::name).toList(), leading);
    // Against one run of the system, and in a group of its own, a model's run is a replication.
    boolean replications = leading.size() == 1 || variable.options().containsKey("by");
    for (int i = 0; i < own.size(); i++) {
      RunInfo run = own.get(i);
      for (String value : series.series().placeholders()) {
        Map<String, String> attributes = new HashMap<>(run.attributes());
        attributes.put(variable.options().get("over").strip(), value);
        attributes.put(
            RUN,
            replications
                ? "1"
                : match.partners()[i] < 0 ? run.name() : Integer.toString(match.partners()[i] + 1));
        String name = name(value, run.name(), series);
        runs.put(name, new RunInfo(name, run.files(), attributes, run.ownName()));
      }
    }
    return runs;
  }

  private static String name(String value, String run, FoundSeries series) {
    return series.dataset().runs().size() == 1 ? value : value + " of " + run;
  }

  private static Trace renamed(Trace run, String name) {
    return new Trace(
        name + run.run().substring(run.wholeRun().length()),
        run.series(),
        run.summary(),
        run.points(),
        name,
        run.periodStart());
  }
}
