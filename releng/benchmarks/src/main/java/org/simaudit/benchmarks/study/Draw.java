package org.simaudit.benchmarks.study;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The random numbers of one trial, in independent streams. Each is made when first asked for, and
 * does not depend on which others are, so a new technique leaves the rates of the rest as they
 * were.
 */
final class Draw {
  private final Setting setting;
  private final long seed;
  private final Map<Integer, Runs> streams = new HashMap<>();

  Draw(Setting setting, long seed) {
    this.setting = setting;
    this.seed = seed;
  }

  static UniformRandomProvider random(long seed) {
    return new SplittableRandom(seed)::nextLong;
  }

  Setting setting() {
    return setting;
  }

  /** The seed of a stream. */
  long seed(int stream) {
    return random(seed + stream).nextLong();
  }

  /** The system's runs of its first, second, ... variable, from 0. */
  Runs system(int variable) {
    return runs(2 * variable, setting.size().systemRuns());
  }

  /** Likewise for a correct model. */
  Runs model(int variable) {
    return runs(2 * variable + 1, setting.size().modelRuns());
  }

  private Runs runs(int stream, int count) {
    return streams.computeIfAbsent(
        stream,
        unused -> {
          UniformRandomProvider random = random(seed(stream));
          Population population = setting.population();
          Function<UniformRandomProvider, DoubleSupplier> start =
              stream % 2 == 0 ? population.start() : population.modelStart();
          return Runs.of(count, run -> Runs.take(start.apply(random), setting.length()));
        });
  }
}
