package org.simaudit.report.internal;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.text.Numbers;

/** The figures of an outcome under names that a modeler can read. */
public final class FigureLabels {
  private static final int DIGITS = 4;
  private static final Pattern INNER_WORD = Pattern.compile("(?<=\\p{Ll})\\p{Lu}(?=\\p{Ll})");

  private static final Map<String, String> NAMES =
      Map.ofEntries(
          Map.entry("system", "Mean of the system"),
          Map.entry("model", "Mean of the model"),
          Map.entry("ofSystem", "Statistic of the system"),
          Map.entry("ofModel", "Statistic of the model"),
          Map.entry("needed", "Runs or values needed"),
          Map.entry("halfWidth", "Half-width of the interval"),
          Map.entry("estimate", "Estimate"),
          Map.entry("low", "Interval from"),
          Map.entry("high", "Interval to"),
          Map.entry("warmup", "Observations of warm-up"),
          Map.entry("warmupTime", "Time of warm-up"),
          Map.entry("level", "Mean after the warm-up"),
          Map.entry("drift", "Drift"),
          Map.entry("df", "Degrees of freedom"),
          Map.entry("p", "p-value"),
          Map.entry("dfDenominator", "Degrees of freedom, denominator"),
          Map.entry("sdSystem", "Standard deviation of the system"),
          Map.entry("sdModel", "Standard deviation of the model"),
          Map.entry("alpha", "Significance level"),
          Map.entry("detectable", "Caught 80% of the time"),
          Map.entry("runsToHalve", "Runs that would halve that"),
          Map.entry("nSystem", "Size of the system's sample"),
          Map.entry("nModel", "Size of the model's sample"),
          Map.entry("q2", "Share predicted (q2)"),
          Map.entry("lackOfFitF", "Lack of fit, F"),
          Map.entry("lackOfFitP", "Lack of fit, p-value"),
          Map.entry("r2", "Share explained (r2)"),
          Map.entry("rmse", "Root mean square error"),
          Map.entry("order", "Autoregressive order"),
          Map.entry("autocorrelation", "Correlation of neighbours"),
          Map.entry("scatterRatio", "Scatter, second half over first"),
          Map.entry("bandsDiffering", "Bands that differ"),
          Map.entry("systemChange", "Change of the system"),
          Map.entry("modelChange", "Change of the model"),
          Map.entry("missing", "Incomplete pairs"),
          Map.entry("outside", "Values beyond the tolerance"),
          Map.entry("sdRatio", "Ratio of the standard deviations"),
          Map.entry("meanRatio", "Ratio of the means"),
          Map.entry("culprit", "Suspected source, by position"),
          Map.entry("nmbe", "NMBE (%)"),
          Map.entry("cvrmse", "CV(RMSE) (%)"),
          Map.entry("largestGeh", "Largest GEH"),
          Map.entry("um", "Share of the error in the mean"),
          Map.entry("us", "Share of the error in the spread"),
          Map.entry("uc", "Share of the error in single points"),
          Map.entry("mae", "Mean absolute error"),
          Map.entry("m", "Degree of decimation"));

  private FigureLabels() {}

  /** A key that is not known here is split into its words. */
  public static String name(String key) {
    return NAMES.containsKey(key) ? NAMES.get(key) : Names.capitalised(words(key));
  }

  public static String value(double figure) {
    return Numbers.withDigits(figure, DIGITS);
  }

  private static String words(String key) {
    return INNER_WORD
        .matcher(key)
        .replaceAll(start -> " " + start.group().toLowerCase(Locale.ROOT));
  }
}
