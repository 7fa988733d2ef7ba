package org.simaudit.stats.internal.fitting;

import org.apache.commons.numbers.gamma.Digamma;

/**
 * Maximum likelihood estimates (Law, Simulation Modeling and Analysis, chapter 6), with the origin
 * at zero.
 */
final class Likelihood {
  private static final int ROUNDS = 100;
  private static final double CLOSE = 1e-9;

  private Likelihood() {}

  /** Takes the values as exact, except that a rounded zero lies amid what is rounded to it. */
  static double[] estimate(DistributionFamily law, Grouped sample) {
    Grouped data =
        law.positive() && law != DistributionFamily.POISSON && sample.min() == 0
            ? sample.map(x -> Math.max(x, sample.step() / 4))
            : sample;
    double half = data.step() / 2;
    return switch (law) {
      case EXPONENTIAL, POISSON -> new double[] {data.mean(x -> x)};
      case NORMAL -> moments(data);
      case LOGNORMAL -> moments(data.map(Math::log));
      case GAMMA -> gamma(data);
      case WEIBULL -> weibull(data.map(Math::log));
      case UNIFORM -> new double[] {data.min() - half, data.max() + half};
      case TRIANGULAR -> TriangleFit.of(data);
    };
  }

  private static double[] moments(Grouped data) {
    double mean = data.mean(x -> x);
    return new double[] {mean, Math.sqrt(data.mean(x -> (x - mean) * (x - mean)))};
  }

  // Solves log k - digamma k = s. The left side is close to a multiple of 1/k.
  private static double[] gamma(Grouped data) {
    double mean = data.mean(x -> x);
    double s = data.mean(x -> x / mean - 1 - Math.log(x / mean));
    double shape = 0.5 / s;
    double factor = 0;
    for (int i = 0; i < ROUNDS && shape < 1e5 && Math.abs(factor - 1) > CLOSE; i++) {
      factor = (Math.log(shape) - Digamma.value(shape)) / s;
      shape *= factor;
    }
    return new double[] {shape, mean / shape};
  }

  // Newton's method on the profile, with logarithms taken from the largest so that no power
  // overflows.
  private static double[] weibull(Grouped logs) {
    double[] moments = moments(logs);
    double shape = Math.PI / Math.sqrt(6) / moments[1];
    double total = 0;
    for (int round = 0; round < ROUNDS; round++) {
      total = 0;
      double first = 0;
      double second = 0;
      for (int i = 0; i < logs.cells(); i++) {
        double y = logs.values()[i] - logs.max();
        double weight = logs.counts()[i] * Math.exp(shape * y);
        total += weight;
        first += weight * y;
        second += weight * y * y;
      }
      first /= total;
      double move =
          (first - 1 / shape - moments[0] + logs.max())
              / (second / total - first * first + 1 / (shape * shape));
      if (!(Math.abs(move) > CLOSE * shape)) {
        break;
      }
      shape = Math.max(shape / 2, shape - move);
    }
    return new double[] {shape, Math.exp(logs.max() + Math.log(total / logs.size()) / shape)};
  }
}
