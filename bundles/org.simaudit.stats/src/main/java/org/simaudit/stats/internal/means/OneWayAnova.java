package org.simaudit.stats.internal.means;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.FDistribution;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Require;
import org.simaudit.stats.internal.Sum;

/**
 * The one-way analysis of variance, which assumes independent normal values of one variance. It
 * works on the distances from one of the values, so that a common offset costs no digits.
 *
 * @param between the sum of squares between the groups
 * @param within the sum of squares within them
 */
public record OneWayAnova(double between, int dfBetween, double within, int dfWithin) {
  /** Takes at least two groups, none empty, and more values than groups. */
  public static OneWayAnova of(List<double[]> groups) {
    int count = groups.stream().mapToInt(group -> group.length).sum();
    Require.that(groups.size() > 1, "There must be at least two groups", groups.size());
    Require.that(count > groups.size(), "There must be more values than groups", count);
    double origin = Descriptive.mean(groups.get(0));
    double[] means = new double[groups.size()];
    Sum total = new Sum();
    Sum within = new Sum();
    for (int i = 0; i < means.length; i++) {
      double[] group = Arrays.stream(groups.get(i)).map(value -> value - origin).toArray();
      means[i] = Descriptive.mean(group);
      total.add(group.length * means[i]);
      within.add(group.length < 2 ? 0 : (group.length - 1) * Descriptive.variance(group));
    }
    Sum between = new Sum();
    for (int i = 0; i < means.length; i++) {
      double gap = means[i] - total.total() / count;
      between.add(groups.get(i).length * gap * gap);
    }
    return new OneWayAnova(between.total(), means.length - 1, within.total(), count - means.length);
  }

  /** The ratio of the mean squares: 0 for equal means, infinite for different constants. */
  public double statistic() {
    return between == 0 ? 0 : (between / dfBetween) / (within / dfWithin);
  }

  /** The p-value of equal means. */
  public double p() {
    return FDistribution.of(dfBetween, dfWithin).survivalProbability(statistic());
  }
}
