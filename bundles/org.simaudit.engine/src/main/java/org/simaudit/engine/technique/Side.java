package org.simaudit.engine.technique;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.simaudit.model.Role;
import org.simaudit.model.Statistic;

/**
 * The data of one source. It has at least one run. A run may be empty, but asking for values that
 * are not there throws {@link UndecidedException}.
 *
 * <p>Only SimAudit implements this interface, which may gain methods.
 */
public interface Side {
  /**
   * The length of a run.
   *
   * @param span from the first observation to the last; empty if the series has no axis
   */
  record Extent(long count, OptionalDouble span) {}

  Role role();

  /** Its place among the variable's sources, from 0, as a {@code Remedy} names it. */
  int index();

  /** The source's label, else the name of its series. */
  String label();

  /** What its numbers are, such as "p90 of wait". */
  String quantity();

  /** The statistic by which the plan reduces each run to one number, if it does. */
  Optional<Statistic> statistic();

  /** Whether it has no such statistic, and a run whose values are not all the same. */
  boolean variesWithinRuns();

  /** The unit of its numbers, or the empty string. */
  String unit();

  /** The number, if the source is an exact value and no series. */
  OptionalDouble literal();

  /** The length of each run. An exact value counts as one run of one observation. */
  List<Extent> runs();

  /**
   * The source's statistic of each run. Without one: the runs' means, or the values of a lone run.
   */
  Sample sample();

  /** The source's statistic of each run. Without one: the runs' means, also for a lone run. */
  Sample perRun();

  /** The source's statistic of each run. Without one: the values of all runs together. */
  Sample pooled();

  /** The observations of a lone run, in order. */
  Series series();

  /** The observations of each run, whatever the statistic. */
  List<Series> observations();

  /**
   * The means of equal batches of a lone run, the remainder dropped at the start. A held state is
   * cut into equal times instead.
   */
  Sample batches(int count);
}
