package org.simaudit.stats.internal.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Require;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.means.MeanComparisons;
import org.simaudit.stats.internal.means.MeanDifference;

/**
 * Six tests of whether the differences x - y are independent noise around zero, with one p-value by
 * Bonferroni's bound.
 *
 * @param offset the paired t procedure
 * @param shapes what the differences do around their mean; none if they are constant
 * @param order that of the autoregression which fits them
 */
public record ResidualPatterns(MeanDifference offset, List<Shape> shapes, int order) {
  /** The number of tests that share alpha. */
  public static final int TESTS = 6;

  public static final int FEWEST_PAIRS = 8;

  /** What the differences do, and what the size of that is. */
  public enum Kind {
    /** They follow the level. The swings of x over those of y. */
    GAIN(1),
    /** They vanish if y is shifted. The values by which y is late. It has no test of its own. */
    LAG(0.98),
    /** They follow the axis. Their change from its start to its end. */
    DRIFT(0.96),
    /** They repeat. The period, in values. */
    PERIOD(0.9),
    /** They resemble those before them. The correlation of neighbours. */
    AUTOCORRELATION(0.5),
    /** Their scatter follows the axis. Its mean in the second half over that in the first. */
    SPREAD(0.5);

    /** A wrong gain also looks periodic, and every pattern autocorrelated: causes go first. */
    private final double preference;

    Kind(double preference) {
      this.preference = preference;
    }
  }

  /** A pattern, with the share of the differences' variance that it explains. */
  public record Shape(Kind kind, double size, double share, double p) {}

  private record Slope(double perUnit, double share, double p) {}

  /** For finite pairs with finite differences, at these places on an axis. */
  public static ResidualPatterns of(double[] at, double[] x, double[] y, Runnable checkCancelled) {
    Require.atLeast(FEWEST_PAIRS, x);
    MeanDifference offset = MeanComparisons.paired(x, y).orElseThrow();
    double sd = offset.standardError() * Math.sqrt(x.length);
    if (Rounding.isNoise(sd, Math.max(Descriptive.rms(x), Descriptive.rms(y)))) {
      return new ResidualPatterns(offset, List.of(), 0);
    }
    double[] z = Rounding.differences(x, y);
    Arrays.setAll(z, i -> (z[i] - offset.estimate()) / sd);
    List<Shape> shapes =
        new ArrayList<>(List.of(gain(x, y, z, sd), drift(at, z, sd), spread(at, z)));
    checkCancelled.run();
    Cycle cycle = Cycle.strongest(z);
    shapes.add(new Shape(Kind.PERIOD, cycle.period(), cycle.share(), cycle.p()));
    checkCancelled.run();
    Autoregression memory = Autoregression.of(z);
    shapes.add(new Shape(Kind.AUTOCORRELATION, memory.first(), memory.share(), memory.p()));
    Lag lag = Lag.of(x, y, sd);
    if (lag.share() > 0.5) {
      // It only explains what another test has found.
      double p = shapes.stream().mapToDouble(Shape::p).min().orElseThrow();
      shapes.add(new Shape(Kind.LAG, lag.steps(), lag.share(), p));
    }
    return new ResidualPatterns(offset, List.copyOf(shapes), memory.order());
  }

  public double p() {
    return Math.min(1, TESTS * shapes.stream().mapToDouble(Shape::p).reduce(offset.p(), Math::min));
  }

  public boolean hasOffset(double alpha) {
    return TESTS * offset.p() < alpha;
  }

  /** The significant shape that explains the differences best. */
  public Optional<Shape> shape(double alpha) {
    return shapes.stream()
        .filter(shape -> TESTS * shape.p() < alpha)
        .max(Comparator.comparingDouble(shape -> shape.share() * shape.kind().preference));
  }

  // Noise in y tilts the slope on y down, and noise in x tilts that on x up. So only a rising slope
  // on y or a falling one on x shows a gain, whichever side is noisy.
  private static Shape gain(double[] x, double[] y, double[] z, double sd) {
    Slope onY = slope(y, z);
    if (onY.perUnit() > 0) {
      return new Shape(Kind.GAIN, 1 + onY.perUnit() * sd, onY.share(), onY.p());
    }
    Slope onX = slope(x, z);
    if (onX.perUnit() < 0) {
      return new Shape(Kind.GAIN, 1 / (1 - onX.perUnit() * sd), onX.share(), onX.p());
    }
    return new Shape(Kind.GAIN, 1, 0, 1);
  }

  private static Shape drift(double[] at, double[] z, double sd) {
    Slope slope = slope(at, z);
    DoubleSummaryStatistics range = Arrays.stream(at).summaryStatistics();
    double change = slope.perUnit() * (range.getMax() - range.getMin()) * sd;
    return new Shape(Kind.DRIFT, change, slope.share(), slope.p());
  }

  // Glejser's (1969) test: the absolute deviations against the axis.
  private static Shape spread(double[] at, double[] z) {
    double[] sizes = Arrays.stream(z).map(Math::abs).toArray();
    double middle = Descriptive.mean(at);
    double[] sums = new double[2];
    int[] counts = new int[2];
    for (int i = 0; i < at.length; i++) {
      int half = at[i] > middle ? 1 : 0;
      sums[half] += sizes[i];
      counts[half]++;
    }
    Slope slope = slope(at, sizes);
    return new Shape(
        Kind.SPREAD, sums[1] * counts[0] / (sums[0] * counts[1]), slope.share(), slope.p());
  }

  // Only a slope is needed, which this finds several times faster than a general fit.
  private static Slope slope(double[] regressor, double[] response) {
    if (!Rounding.varies(regressor) || !Rounding.varies(response)) {
      return new Slope(0, 0, 1);
    }
    double scale = Descriptive.scaleOf(regressor);
    double centre = Descriptive.mean(regressor) / scale;
    SimpleRegression line = new SimpleRegression();
    for (int i = 0; i < response.length; i++) {
      line.addData(regressor[i] / scale - centre, response[i]);
    }
    double slope = line.getSlope();
    MeanDifference test =
        MeanDifference.fromZero(slope, line.getSlopeStdErr(), response.length - 2);
    return new Slope(slope / scale, line.getRSquare(), test.p());
  }
}
