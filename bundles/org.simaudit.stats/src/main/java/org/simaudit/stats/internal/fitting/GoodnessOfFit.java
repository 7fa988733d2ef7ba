package org.simaudit.stats.internal.fitting;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.simaudit.stats.internal.Rounding;

/**
 * A distribution held against independent values. P-values come from a parametric bootstrap whose
 * samples are rounded and fitted as the data were, and which stops early as by Besag and Clifford
 * (1991).
 *
 * @param estimated whether the parameters come from the data
 */
public record GoodnessOfFit(
    Grouped data, DistributionFamily law, double[] parameters, boolean estimated) {
  /**
   * Beyond this size the standardized statistics have settled, so larger resamples add only time.
   */
  private static final int LARGEST_RESAMPLE = 1000;

  private static final int RESAMPLES = 999;
  private static final int MOST_RESAMPLES = 99_999;
  private static final int ENOUGH_AS_BAD = 100;
  private static final int COARSE_CELLS = 200;
  private static final int COARSE_TIES = 20;

  /**
   * One test's result.
   *
   * @param floor whether no resample was as far off, so that p is only an upper bound
   */
  public record Result(double statistic, double p, boolean floor) {}

  /** By maximum likelihood; nothing if the values do not determine a member of the family. */
  public static Optional<GoodnessOfFit> estimate(Grouped data, DistributionFamily law) {
    return estimate(data, law, coarse(data))
        .map(found -> new GoodnessOfFit(data, law, found, true));
  }

  private static Optional<double[]> estimate(Grouped data, DistributionFamily law, boolean coarse) {
    return Optional.of(Likelihood.estimate(law, data))
        .filter(law::accepts)
        .map(
            start ->
                coarse && law != DistributionFamily.POISSON
                    ? RoundedLikelihood.climb(law, data, start)
                    : start);
  }

  private static boolean coarse(Grouped data) {
    return data.step() > 0
        && (data.cells() <= COARSE_CELLS || data.size() / data.cells() >= COARSE_TIES);
  }

  /** Akaike's criterion: of several fits to the same values, the lowest is the best. */
  public double aic() {
    return (estimated ? 2 * parameters.length : 0)
        - 2 * RoundedLikelihood.of(law.with(parameters), data);
  }

  /** Runs the tests. Alpha only prolongs a bootstrap that could not yet have fallen below it. */
  public Map<Misfit, Result> test(
      Set<Misfit> tests, double alpha, long seed, Runnable checkCancelled) {
    DistributionFamily.Member member = law.with(parameters);
    int size = Math.min(data.size(), LARGEST_RESAMPLE);
    int classes =
        (int) Math.max(parameters.length + 2, Math.min(size / 5, 2 * Math.pow(size, 0.4)));
    Misfit.Places observed = Misfit.Places.of(data, member);
    List<Count> counts =
        tests.stream().map(test -> new Count(test, test.of(observed, classes))).toList();
    DoubleSupplier draw = member.sampler().apply(new SplittableRandom(seed)::nextLong);
    double[] values = new double[size];
    for (int i = 0;
        i < MOST_RESAMPLES && counts.stream().anyMatch(count -> count.open(alpha));
        i++) {
      checkCancelled.run();
      Arrays.setAll(values, j -> draw.getAsDouble());
      Grouped resample = Grouped.of(values, data.step());
      DistributionFamily.Member refitted =
          estimated ? estimate(resample, law, coarse(data)).map(law::with).orElse(member) : member;
      Misfit.Places places = Misfit.Places.of(resample, refitted);
      for (Count count : counts) {
        if (count.open(alpha)) {
          count.add(count.test.standardized(count.test.of(places, classes), size), data.size());
        }
      }
    }
    Map<Misfit, Result> results = new EnumMap<>(Misfit.class);
    counts.forEach(
        count -> results.put(count.test, new Result(count.statistic, count.p(), count.asBad == 0)));
    return results;
  }

  private static final class Count {
    private final Misfit test;
    private final double statistic;
    private int drawn;
    private int asBad;

    Count(Misfit test, double statistic) {
      this.test = test;
      this.statistic = statistic;
    }

    boolean open(double alpha) {
      return drawn < RESAMPLES ? asBad < ENOUGH_AS_BAD : asBad == 0 && p() >= alpha;
    }

    void add(double standardized, int size) {
      drawn++;
      if (Rounding.difference(standardized, test.standardized(statistic, size)) >= 0) {
        asBad++;
      }
    }

    double p() {
      return asBad == ENOUGH_AS_BAD ? (double) asBad / drawn : (asBad + 1.0) / (drawn + 1);
    }
  }
}
