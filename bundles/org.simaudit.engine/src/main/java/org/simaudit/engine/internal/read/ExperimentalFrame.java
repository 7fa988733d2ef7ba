package org.simaudit.engine.internal.read;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.RunInfo;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.internal.text.AxisText;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.text.Numbers;

/** The conditions that a dataset's runs cover, in words. */
final class ExperimentalFrame {
  /** Attributes that tell runs apart without being conditions of the experiment. */
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "(?i).*seed.*|id|.?run.?(number.?)?|repetition|replication|datetimef?|processid|measurement|iterationvars.?|resultdir");

  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d*\\.?\\d+([eE][-+]?\\d{1,2})?");

  private ExperimentalFrame() {}

  static Map<String, String> factors(List<RunInfo> runs) {
    Map<String, Set<String>> levels = new HashMap<>();
    for (RunInfo run : runs) {
      run.attributes()
          .forEach(
              (name, value) ->
                  levels.computeIfAbsent(name, key -> new LinkedHashSet<>()).add(value));
    }
    return levels.entrySet().stream()
        .filter(
            entry -> entry.getValue().size() > 1 && !BOOKKEEPING.matcher(entry.getKey()).matches())
        .collect(Collectors.toMap(Map.Entry::getKey, entry -> range(entry.getValue())));
  }

  static String span(DatasetData data) {
    Map<Axis, DoubleSummaryStatistics> ends = new LinkedHashMap<>();
    for (List<SeriesData> matches : data.series().values()) {
      for (SeriesData series : matches) {
        series.traces().forEach(trace -> extend(ends, trace));
      }
    }
    return ends.entrySet().stream()
        .map(end -> AxisText.span(end.getKey(), end.getValue().getMin(), end.getValue().getMax()))
        .sorted()
        .collect(Collectors.joining(", "));
  }

  private static void extend(Map<Axis, DoubleSummaryStatistics> ends, Trace trace) {
    Axis axis = trace.series().axis();
    if (axis.kind() != Axis.Kind.ROW && Double.isFinite(trace.summary().start())) {
      DoubleSummaryStatistics seen =
          ends.computeIfAbsent(axis, key -> new DoubleSummaryStatistics());
      seen.accept(trace.summary().start());
      seen.accept(trace.summary().end());
    }
  }

  private static String range(Set<String> levels) {
    if (!levels.stream().allMatch(NUMBER.asMatchPredicate())) {
      return Names.some(List.copyOf(levels));
    }
    DoubleSummaryStatistics all =
        levels.stream().mapToDouble(Double::parseDouble).summaryStatistics();
    return Numbers.exact(all.getMin()) + " to " + Numbers.exact(all.getMax());
  }
}
