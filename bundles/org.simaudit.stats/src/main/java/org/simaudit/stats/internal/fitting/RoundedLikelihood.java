package org.simaudit.stats.internal.fitting;

import java.util.stream.IntStream;

/**
 * The likelihood of values that each stand for an interval, climbed as by Berndt, Hall, Hall and
 * Hausman (1974).
 */
final class RoundedLikelihood {
  private static final int ROUNDS = 20;
  private static final double NUDGE = 1e-5;
  private static final double NEGLIGIBLE = 1e-3;

  /** A difference of two probabilities that is smaller has too few digits left. */
  private static final double RESOLVED = 1e-11;

  private RoundedLikelihood() {}

  /** The log-likelihood on the scale of a density, so that it compares across steps. */
  static double of(DistributionFamily.Member member, Grouped data) {
    return data.mean(x -> logDensity(member, x, data.step())) * data.size();
  }

  private static double logDensity(DistributionFamily.Member member, double x, double step) {
    double mass =
        step == 0
            ? 0
            : member.cdf().applyAsDouble(x + step / 2) - member.cdf().applyAsDouble(x - step / 2);
    return mass > RESOLVED
        ? Math.log(mass / step)
        : member.logDensity().applyAsDouble(x == 0 ? step / 4 : x);
  }

  /** Parameters that are at least as likely as those to start from. */
  static double[] climb(DistributionFamily law, Grouped data, double[] start) {
    double[] best = start;
    double height = of(law.with(best), data);
    for (int round = 0; round < ROUNDS; round++) {
      double[] move = direction(law, data, best);
      double before = height;
      for (double share = 1; share > 0.01 && height == before; share /= 2) {
        double[] next = best.clone();
        for (int j = 0; j < next.length; j++) {
          next[j] += share * move[j];
        }
        double there = law.accepts(next) ? of(law.with(next), data) : Double.NaN;
        if (there > height) {
          height = there;
          best = next;
        }
      }
      if (!(height - before > NEGLIGIBLE)) {
        break;
      }
    }
    return best;
  }

  private static double[] direction(DistributionFamily law, Grouped data, double[] at) {
    int k = at.length;
    DistributionFamily.Member here = law.with(at);
    double[] base = data.map(x -> logDensity(here, x, data.step())).values();
    double[][] scores = new double[k][base.length];
    for (int j = 0; j < k; j++) {
      double[] nudged = at.clone();
      double size =
          law == DistributionFamily.LOGNORMAL
              ? at[1]
              : law.positive() ? at[j] : data.max() - data.min();
      nudged[j] += NUDGE * size;
      DistributionFamily.Member there = law.with(law.accepts(nudged) ? nudged : at);
      for (int i = 0; i < base.length; i++) {
        scores[j][i] =
            (logDensity(there, data.values()[i], data.step()) - base[i]) / (NUDGE * size);
      }
    }
    // The regression of 1 on the scores, by Gauss-Jordan on its normal equations.
    double[][] rows = new double[k][k + 1];
    for (int i = 0; i < base.length; i++) {
      for (int cell = 0; cell < k * (k + 1); cell++) {
        int column = cell / k;
        rows[cell % k][column] +=
            data.counts()[i] * scores[cell % k][i] * (column == k ? 1 : scores[column][i]);
      }
    }
    for (int pivot = 0; pivot < k; pivot++) {
      for (int row = 0; row < k; row++) {
        double factor =
            row == pivot || rows[pivot][pivot] == 0 ? 0 : rows[row][pivot] / rows[pivot][pivot];
        for (int column = 0; column <= k; column++) {
          rows[row][column] -= factor * rows[pivot][column];
        }
      }
    }
    return IntStream.range(0, k)
        .mapToDouble(j -> rows[j][j] == 0 ? 0 : rows[j][k] / rows[j][j])
        .toArray();
  }
}
