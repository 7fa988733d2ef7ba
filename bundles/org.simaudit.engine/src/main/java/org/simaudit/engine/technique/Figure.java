package org.simaudit.engine.technique;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.simaudit.engine.internal.text.Names;

/**
 * A number that a technique may give with {@code Outcome.withFigure}.
 *
 * @param name its key in an outcome and in JSON
 * @param label its name for people, as within a sentence
 * @param inDataUnit whether it has the unit of the compared values
 * @param better which way it moves as the model comes closer, by which a baseline tells progress
 */
public record Figure(String name, String label, boolean inDataUnit, Better better) {
  public static final Figure SYSTEM = amount("system", "mean of the system");
  public static final Figure MODEL = amount("model", "mean of the model");
  public static final Figure DIFFERENCE =
      amount("estimate", "system minus model").withBetter(Better.NEARER_ZERO);
  public static final Figure LOW = amount("low", "interval from");
  public static final Figure HIGH = amount("high", "interval to");

  /** The difference that passes. */
  public static final Figure TOLERANCE = amount("tolerance", "tolerance");

  public static final Figure LIMIT = number("limit", "limit");
  public static final Figure STATISTIC = number("statistic", "statistic");
  public static final Figure DF = number("df", "degrees of freedom");
  public static final Figure P = number("p", "p-value");

  /** What Holm's correction leaves a test of its alpha. The audit adds it. */
  public static final Figure ALPHA = number("alpha", "significance level");

  public static final Figure DETECTABLE = amount("detectable", "caught 80% of the time");
  public static final Figure N_SYSTEM = number("nSystem", "size of the system's sample");
  public static final Figure N_MODEL = number("nModel", "size of the model's sample");
  public static final Figure SD_SYSTEM = amount("sdSystem", "standard deviation of the system");

  /** For a technique that compares scatter, and gives {@link #SD_SYSTEM} too. */
  public static final Figure SD_MODEL =
      amount("sdModel", "standard deviation of the model")
          .withBetter(
              (sd, all) -> Math.abs(Math.log(sd / all.getOrDefault(SD_SYSTEM.name, Double.NaN))));

  private static final List<Figure> COMMON =
      List.of(
          SYSTEM,
          MODEL,
          LOW,
          HIGH,
          DF,
          P,
          ALPHA,
          DETECTABLE,
          N_SYSTEM,
          N_MODEL,
          SD_SYSTEM,
          SD_MODEL);

  private static final Pattern INNER_WORD = Pattern.compile("(?<=\\p{Ll})\\p{Lu}(?=\\p{Ll})");

  /**
   * Which way a figure is better. A p-value is better {@link #NEITHER} way, as fewer runs raise it
   * too.
   */
  public interface Better {
    Better NEITHER = (value, all) -> Double.NaN;
    Better LOWER = (value, all) -> value;
    Better HIGHER = (value, all) -> -value;
    Better NEARER_ZERO = (value, all) -> Math.abs(value);

    /**
     * A number that grows as the model gets worse; NaN where the figure does not tell.
     *
     * @param all the figures of the same outcome
     */
    double distance(double value, Map<String, Double> all);
  }

  public Figure {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(label, "label");
    Objects.requireNonNull(better, "better");
  }

  /** A figure in the unit of the data, which is better neither way. */
  public static Figure amount(String name, String label) {
    return new Figure(name, label, true, Better.NEITHER);
  }

  /** Any other, such as a count or a ratio. */
  public static Figure number(String name, String label) {
    return new Figure(name, label, false, Better.NEITHER);
  }

  /**
   * What stands in for a declaration: the label of the constant with this name, or the name's
   * words.
   */
  public static Figure undeclared(String name) {
    for (Figure common : COMMON) {
      if (common.name.equals(name)) {
        return common.withBetter(Better.NEITHER);
      }
    }
    return number(
        name,
        INNER_WORD.matcher(name).replaceAll(start -> " " + start.group().toLowerCase(Locale.ROOT)));
  }

  /** The same figure, better in this way. */
  public Figure withBetter(Better way) {
    return new Figure(name, label, inDataUnit, way);
  }

  /** The label, fit to stand alone. */
  public String title() {
    return label.startsWith("-", 1) ? label : Names.capitalised(label);
  }
}
