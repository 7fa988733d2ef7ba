package org.simaudit.engine.internal.selftest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.engine.internal.transform.NodeData;
import org.simaudit.engine.internal.transform.NodeOptions;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.model.Role;
import org.simaudit.model.SourceSpec;

/**
 * Deals the runs of a variable's model sources out to two sides.
 *
 * @param models all with the same number of runs
 * @param standIns how many runs play the system
 */
record Splitter(List<SourceData> models, NodeOptions options, int standIns) {
  private static final long SEED = 0x5e1f7e57L;

  List<SourceSpec> sources() {
    return models.stream().map(SourceData::spec).toList();
  }

  List<SeriesData> data() {
    return models.stream().map(SourceData::data).toList();
  }

  int runs() {
    return models.get(0).data().traces().size();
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
    List<SourceData> series = new ArrayList<>();
    for (SourceData model : models) {
      for (Role role : List.of(Role.SYSTEM, Role.MODEL)) {
        SourceSpec spec = model.spec().withRole(role);
        List<Integer> runs =
            role == Role.SYSTEM ? order.subList(0, standIns) : order.subList(standIns, runs());
        series.add(
            SourceData.of(specs.size(), spec, only(model.data(), runs)).withKey(model.key()));
        specs.add(spec);
      }
    }
    return NodeData.of(specs, series, options, NodeData.Rereader.NONE);
  }

  // In the order of the deal, so that a trend across the runs cannot look like dependence.
  private static SeriesData only(SeriesData all, List<Integer> runs) {
    return all.withTraces(runs.stream().map(all.traces()::get).toList());
  }
}
