package org.simaudit.data.internal.query;

import java.util.List;

/** Where an audit gets its data. */
@FunctionalInterface
public interface DataSupply {
  /**
   * Answers the queries, in their order. Whatever is wrong with the data is a problem in the
   * answer.
   *
   * @param checkCancelled is called often, from several threads, and stops the work by throwing a
   *     {@link java.util.concurrent.CancellationException}
   */
  List<DatasetData> read(List<DatasetQuery> queries, Runnable checkCancelled);

  /** Answers a further question within one audit. It reports no progress, and notes no news. */
  default List<DatasetData> readAgain(List<DatasetQuery> queries, Runnable checkCancelled) {
    return read(queries, checkCancelled);
  }

  /**
   * Says that a window has moved on. Of each series, the supply may forget what lies before the
   * earliest {@code from} of the selections that match it, except the last such observation, which
   * is the state on entering the window.
   */
  default void keepOnly(List<DatasetQuery> queries) {}

  /** Whether it has this dataset in memory, and is to be asked by its id and not for its files. */
  default boolean holds(String dataset) {
    return false;
  }
}
