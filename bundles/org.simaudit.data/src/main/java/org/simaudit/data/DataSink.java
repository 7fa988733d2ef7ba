package org.simaudit.data;

/**
 * Takes what a format finds in one file.
 *
 * <p>Only SimAudit implements this interface, which may gain methods.
 */
public interface DataSink {
  /**
   * The run of this name, which no other file has a part in. Runs are listed as they are first
   * asked for, or by number if all are named by numbers.
   */
  RunSink run(String name);

  /** The run of this id, which is the same run in every file that has the id. */
  RunSink sharedRun(String id);

  /** Whether runs are chosen by this attribute, so that it is worth an effort to find it. */
  boolean wantsAttribute(String name);

  /**
   * Counts a row that is left out although it is not empty, so that the user hears of it.
   *
   * @param kind the same few words for all rows of its kind, in the singular: "totals row"
   */
  void skipped(long line, String kind);

  /** Records what was found out, under the name of the dataset attribute that overrides it. */
  void detected(String option, String value);
}
