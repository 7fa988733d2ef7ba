package org.simaudit.engine.internal.selftest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.engine.internal.transform.NodeData;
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

  /** The split with this number, in place of the real data. */
  NodeData split(int split) {
    // Each run draws its own key, so variables with unequal numbers of runs still split alike.
    double[] keys = new SplittableRandom(SEED + split).doubles(runs()).toArray();
    List<Integer> order =
        IntStream.range(0, runs())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> keys[i]))
            .toList();
    List<SourceSpec> specs = new ArrayList<>();
    List<SeriesData> series = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      series.add(only(data.get(i), order.subList(0, standIns)));
      specs.add(sources.get(i).withRole(Role.SYSTEM));
      series.add(only(data.get(i), order.subList(standIns, runs())));
      specs.add(sources.get(i));
    }
    return NodeData.of(specs, series);
  }

  // In the order of the deal, so that a trend across the runs cannot look like dependence.
  private static SeriesData only(SeriesData all, List<Integer> runs) {
    return all.withTraces(runs.stream().map(all.traces()::get).toList());
  }
}
