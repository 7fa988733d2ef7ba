package org.simaudit.data;

/**
 * Takes one series of one run: observations in file order, or one scalar, or one summary.
 *
 * <p>Only SimAudit implements this interface, which may gain methods.
 */
public interface SeriesSink {
  /** Whether anybody asked for the series. If not, its values need not be parsed. */
  boolean wanted();

  /**
   * Adds an observation.
   *
   * @param axis a finite number
   * @param value NaN for a missing value
   */
  void add(double axis, double value);

  /** Gives the single value of a series that stands for the whole run. */
  void scalar(double value);

  /** Gives a series of which the file has only figures. A figure that it lacks is NaN. */
  void summary(long count, double mean, double sd, double min, double max, double sum);

  /**
   * Reports text in place of a number. That spoils the series, but a series of nothing but words is
   * an error only to those who ask for it by name.
   */
  void notANumber(long line, String text);

  /** Reports another fault that spoils this series alone, with its cause and the way out. */
  void problem(long line, String code, String message);
}
