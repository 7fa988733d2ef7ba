package org.simaudit.engine.internal.quality;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.internal.transform.NodeData;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.engine.internal.transform.Totals;
import org.simaudit.model.Role;

/** Judges again with a partial first or last period, if something happened in it. */
final class PartialPeriodCheck {
  /** In ranges of the whole periods, from which on a value is a record worth a second look. */
  private static final double NOTABLE = 0.25;

  /** Likewise, from which on the other side has to show the event too. */
  private static final double EXTREME = 3;

  private PartialPeriodCheck() {}

  static void apply(Comparison comparison, Doubts doubts) {
    if (!comparison.passes()) {
      return;
    }
    for (SourceData source : comparison.data().series()) {
      for (Trace partial : source.data().partialPeriods()) {
        if (excess(partial, source) > NOTABLE) {
          judge(comparison, source, partial, doubts);
          return;
        }
      }
    }
  }

  private static void judge(
      Comparison comparison, SourceData source, Trace partial, Doubts doubts) {
    NodeData all = comparison.data();
    boolean echoed = true;
    for (SourceData other : comparison.data().series()) {
      all = all.with(other.with(withPartialPeriods(other.data())));
      echoed &=
          other.role() == Role.INPUT
              || other.data().partialPeriods().stream()
                  .anyMatch(own -> excess(own, other) > NOTABLE);
    }
    Outcome again = comparison.judge().apply(all);
    String cause =
        "The partial period '%s' was left out, but the %s reaches %s in it, beyond all other periods"
            .formatted(
                partial.run(),
                source.subject(),
                Numbers.amount(
                    partial.summary().max() > source.totals().max()
                        ? partial.summary().max()
                        : partial.summary().min(),
                    source.unit()));
    String wayOut = " Record the whole period, or leave it out on purpose with 'from' and 'to'.";
    if (again.verdict() != Verdict.PASS) {
      doubts.withholdPass(
          Check.PARTIAL_PERIOD,
          cause + ". With it the variable " + Doubts.result(again) + "." + wayOut);
    } else if (!echoed && excess(partial, source) > EXTREME) {
      doubts.withholdPass(
          Check.PARTIAL_PERIOD, cause + ", and the other side shows nothing like it." + wayOut);
    } else {
      doubts.advise(Check.PARTIAL_PERIOD, cause + ". With it the variable passes too.");
    }
  }

  /** How far a period's values lie beyond those of the whole ones, in their range. */
  private static double excess(Trace partial, SourceData source) {
    Totals rest = source.totals();
    double beyond =
        Math.max(partial.summary().max() - rest.max(), rest.min() - partial.summary().min());
    return beyond > 0 ? beyond / (rest.max() - rest.min()) : 0;
  }

  private static List<Trace> withPartialPeriods(SeriesData data) {
    List<Trace> all =
        Stream.concat(data.traces().stream(), data.partialPeriods().stream()).toList();
    Map<String, Integer> runs = new HashMap<>();
    all.forEach(period -> runs.putIfAbsent(period.wholeRun(), runs.size()));
    return data.partialPeriods().isEmpty()
        ? data.traces()
        : all.stream()
            .sorted(
                Comparator.<Trace>comparingInt(period -> runs.get(period.wholeRun()))
                    .thenComparingDouble(period -> period.periodStart().orElseThrow()))
            .toList();
  }
}
