package org.simaudit.stats.internal.means;

import java.util.Arrays;
import java.util.List;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Rounding;

/** The difference of two changes of a mean, from four independent samples. */
public final class ChangeComparison {
  private ChangeComparison() {}

  /**
   * The change of x minus that of y. The error is the root of the four s²/n added up, on
   * Satterthwaite's (1946) degrees of freedom. A sample of one value counts as exact.
   */
  public static MeanDifference between(
      double[] xBefore, double[] xAfter, double[] yBefore, double[] yAfter) {
    List<double[]> samples = List.of(xBefore, xAfter, yBefore, yAfter);
    double[] errors =
        samples.stream()
            .mapToDouble(
                each -> each.length < 2 ? 0 : Descriptive.sd(each) / Math.sqrt(each.length))
            .toArray();
    double error = Arrays.stream(errors).reduce(0, Math::hypot);
    double inverseDf = 0;
    for (int i = 0; i < errors.length; i++) {
      inverseDf +=
          errors[i] == 0 ? 0 : Math.pow(errors[i] / error, 4) / (samples.get(i).length - 1);
    }
    double df =
        inverseDf > 0
            ? 1 / inverseDf
            : Math.max(1, samples.stream().mapToInt(each -> each.length - 1).sum());
    double magnitude = samples.stream().mapToDouble(Descriptive::magnitude).max().orElseThrow();
    double x = Rounding.difference(Descriptive.mean(xAfter), Descriptive.mean(xBefore));
    double y = Rounding.difference(Descriptive.mean(yAfter), Descriptive.mean(yBefore));
    return new MeanDifference(x, y, Rounding.difference(x, y, magnitude), error, df);
  }
}
