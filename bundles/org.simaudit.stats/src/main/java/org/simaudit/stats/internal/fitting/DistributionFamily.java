package org.simaudit.stats.internal.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;

/** A family of distributions that input data can be held against. */
public enum DistributionFamily {
  EXPONENTIAL("mean"),
  NORMAL("mean", "sd"),
  LOGNORMAL("mu", "sigma"),
  GAMMA("shape", "scale"),
  WEIBULL("shape", "scale"),
  UNIFORM("min", "max"),
  TRIANGULAR("min", "mode", "max"),
  POISSON("mean");

  private final List<String> parameters;

  DistributionFamily(String... parameters) {
    this.parameters = List.of(parameters);
  }

  /** Its name in a plan. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The names of its parameters, in the order of every array of them. */
  public List<String> parameters() {
    return parameters;
  }

  /** Whether it gives no negative values, whatever its parameters. */
  public boolean positive() {
    return this != NORMAL && this != UNIFORM && this != TRIANGULAR;
  }

  /** Whether these parameters make a distribution. */
  public boolean accepts(double[] p) {
    return Arrays.stream(p).allMatch(Double::isFinite)
        && switch (this) {
          case EXPONENTIAL -> p[0] > 0;
          case POISSON -> p[0] > 0 && p[0] <= 1e9;
          case NORMAL, LOGNORMAL -> p[1] > 0;
          case GAMMA, WEIBULL -> p[0] > 0 && p[1] > 0;
          case UNIFORM -> p[0] < p[1];
          case TRIANGULAR -> p[0] <= p[1] && p[1] <= p[2] && p[0] < p[2];
        };
  }

  /** The member with these parameters. */
  public Member with(double... p) {
    return switch (this) {
      case EXPONENTIAL -> Member.of(ExponentialDistribution.of(p[0]));
      case NORMAL -> Member.of(NormalDistribution.of(p[0], p[1]));
      case LOGNORMAL -> Member.of(LogNormalDistribution.of(p[0], p[1]));
      case GAMMA -> Member.of(GammaDistribution.of(p[0], p[1]));
      case WEIBULL -> Member.of(WeibullDistribution.of(p[0], p[1]));
      case UNIFORM -> Member.of(UniformContinuousDistribution.of(p[0], p[1]));
      case TRIANGULAR -> Member.of(TriangularDistribution.of(p[0], p[1], p[2]));
      case POISSON -> Member.of(PoissonDistribution.of(p[0]));
    };
  }

  /** One distribution, continuous or of counts. */
  public record Member(
      DoubleUnaryOperator cdf,
      DoubleUnaryOperator logDensity,
      DoubleUnaryOperator quantile,
      Function<UniformRandomProvider, DoubleSupplier> sampler) {
    static Member of(ContinuousDistribution law) {
      return new Member(
          law::cumulativeProbability,
          law::logDensity,
          law::inverseCumulativeProbability,
          random -> law.createSampler(random)::sample);
    }

    static Member of(PoissonDistribution law) {
      return new Member(
          x -> law.cumulativeProbability((int) Math.floor(x)),
          x -> law.logProbability((int) Math.rint(x)),
          law::inverseCumulativeProbability,
          random -> law.createSampler(random)::sample);
    }
  }
}
