package org.simaudit.data;

/**
 * Takes the attributes and series of one run.
 *
 * <p>Only SimAudit implements this interface, which may gain methods.
 */
public interface RunSink {
  /**
   * Sets a factor, a seed or the like; of several values, the first counts. Attributes that come
   * before the series save reading a run that the dataset leaves out.
   */
  void attribute(String name, String value);

  /**
   * Declares a series. Declare each one once, wanted or not, so that it can be suggested.
   *
   * @param line where the file declares it, from 1; 0 if the file has no lines
   */
  SeriesSink series(SeriesInfo series, long line);

  /** Says that the run lasted at least until this point of the axis. */
  void reached(double axis);

  /** Says where the run ended, if the file states that. No state is held beyond it. */
  void endedAt(double axis);
}
