package org.simaudit.engine.internal.selftest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.internal.align.NodeEvidence;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.model.Role;
import org.simaudit.model.SourceSpec;

/**
 * Deals the runs of a variable's model sources out to two sides.
 *
 * @param data that of each source, all with the same number of runs
 * @param standIns how many runs play the system
 */
record Splitter(List<SourceSpec> sources, List<SeriesData> data, int standIns) {
  private static final long SEED = 0x5e1f7e57L;

  int runs() {
    return data.get(0).traces().size();
  }

  int others() {
    return runs() - standIns;
  }

  /** How many different splits there are. */
  double distinct() {
    double ways = 1;
    for (int i = 1; i <= standIns; i++) {
      ways = ways * (others() + i) / i;
    }
    return ways;
  }

  /** The split with this number, in place of the real evidence. */
  Evidence evidence(int split, Evidence real) {
    // Each run draws its own key, so variables with unequal numbers of runs still split alike.
    double[] keys = new SplittableRandom(SEED + split).doubles(runs()).toArray();
    List<Integer> order =
        IntStream.range(0, runs())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> keys[i]))
            .toList();
    List<SourceSpec> specs = new ArrayList<>();
    Map<Integer, SeriesData> series = new HashMap<>();
    for (int i = 0; i < sources.size(); i++) {
      series.put(specs.size(), only(data.get(i), order.subList(0, standIns)));
      specs.add(asSystem(sources.get(i)));
      series.put(specs.size(), only(data.get(i), order.subList(standIns, runs())));
      specs.add(sources.get(i));
    }
    return new NodeEvidence(
        specs, series, real.arguments(), real.seed() + split, real::checkCancelled);
  }

  // In the order of the deal, so that a trend across the runs cannot look like dependence.
  private static SeriesData only(SeriesData all, List<Integer> runs) {
    List<Trace> traces = runs.stream().map(all.traces()::get).toList();
    return new SeriesData(
        all.name(), all.placeholders(), traces, all.absentFrom(), all.problems(), all.obstacles());
  }

  private static SourceSpec asSystem(SourceSpec model) {
    return new SourceSpec(
        Role.SYSTEM,
        model.origin(),
        model.label(),
        model.minus(),
        model.derive(),
        model.scale(),
        model.offset(),
        model.from(),
        model.to(),
        model.warmup(),
        model.period(),
        model.statistic(),
        model.interpolation(),
        model.position());
  }
}
