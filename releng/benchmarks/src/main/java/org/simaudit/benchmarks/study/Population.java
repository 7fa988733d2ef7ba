package org.simaudit.benchmarks.study;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;

/**
 * A stationary process that synthetic runs are drawn from.
 *
 * @param sd the standard deviation of one observation
 * @param independent whether the observations of a run are independent of each other
 * @param start begins a run in the steady state, and gives its observations one by one
 * @param modelStart the same for a correct model, which may differ in all but the mean
 */
record Population(
    String name,
    double mean,
    double sd,
    boolean gaussian,
    boolean independent,
    Function<UniformRandomProvider, DoubleSupplier> start,
    Function<UniformRandomProvider, DoubleSupplier> modelStart) {
  static final Population NORMAL = of("Normal", NormalDistribution.of(10, 1));
  static final Population LOGNORMAL = of("Lognormal", LogNormalDistribution.of(0, 1));
  static final Population COUNTS = poisson("Tied counts", 1);
  static final Population AR_90 = autoregressive(0.9);
  static final Population AR_99 = autoregressive(0.99);
  static final Population QUEUE = queue("M/M/1", 0.8);

  private static final int PILOT_RUNS = 4000;

  Population(
      String name,
      double mean,
      double sd,
      boolean gaussian,
      boolean independent,
      Function<UniformRandomProvider, DoubleSupplier> start) {
    this(name, mean, sd, gaussian, independent, start, start);
  }

  /** This system with a model of the same mean. Its standard deviation is the larger one. */
  Population against(Population model) {
    return new Population(
        name + " / " + model.name,
        mean,
        Math.max(sd, model.sd),
        gaussian && model.gaussian,
        independent,
        start,
        model.start);
  }

  /** As measured by a sensor with normal errors. */
  Population withNoise(double noise) {
    return new Population(
        name + " with noise",
        mean,
        Math.hypot(sd, noise),
        gaussian,
        independent,
        random -> {
          DoubleSupplier values = start.apply(random);
          ZigguratSampler errors = ZigguratSampler.NormalizedGaussian.of(random);
          return () -> values.getAsDouble() + noise * errors.sample();
        });
  }

  static Population of(String name, ContinuousDistribution law) {
    return new Population(
        name,
        law.getMean(),
        Math.sqrt(law.getVariance()),
        law instanceof NormalDistribution,
        true,
        random -> law.createSampler(random)::sample);
  }

  static Population poisson(String name, double mean) {
    PoissonDistribution law = PoissonDistribution.of(mean);
    return new Population(
        name, mean, Math.sqrt(mean), false, true, random -> law.createSampler(random)::sample);
  }

  /** The waits in an M/M/1 queue whose customers arrive at rate 1. */
  static Population queue(String name, double load) {
    return new Population(
        name,
        load * load / (1 - load),
        load * Math.sqrt(load * (2 - load)) / (1 - load),
        false,
        false,
        random -> Queue.waits(load, random, random));
  }

  private static Population autoregressive(double phi) {
    double mean = 10;
    double sd = 1 / Math.sqrt(1 - phi * phi);
    return new Population(
        "AR(1) " + phi,
        mean,
        sd,
        true,
        false,
        random -> {
          ZigguratSampler noise = ZigguratSampler.NormalizedGaussian.of(random);
          double[] state = {sd * noise.sample()};
          return () -> {
            state[0] = phi * state[0] + noise.sample();
            return mean + state[0];
          };
        });
  }

  double[] run(UniformRandomProvider random, int length) {
    return Runs.take(start.apply(random), length);
  }

  /** The standard deviation of a run's mean: exact without memory, else from seeded pilot runs. */
  double sdOfMean(int length) {
    if (independent) {
      return sd / Math.sqrt(length);
    }
    UniformRandomProvider random = Draw.random(name.hashCode());
    double squares = 0;
    for (int i = 0; i < PILOT_RUNS; i++) {
      squares += Math.pow(Arrays.stream(run(random, length)).sum() / length - mean, 2);
    }
    return Math.sqrt(squares / PILOT_RUNS);
  }
}
