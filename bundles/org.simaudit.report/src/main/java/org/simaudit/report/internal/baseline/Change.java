package org.simaudit.report.internal.baseline;

/**
 * What became of one node since the baseline.
 *
 * @param account a sentence that follows the name and a colon
 */
public record Change(String id, String name, Kind kind, String account) {
  /** The name and the account. */
  public String message() {
    return name + ": " + account;
  }

  /** In the order in which reports list them. Only the last two speak for the model. */
  public enum Kind {
    /** It passed, and fails now. */
    WORSE,
    /** Its figure moved away from agreement. */
    FURTHER,
    /** It had a verdict, and has none now. */
    UNCHECKED,
    REMOVED,
    /** The check or its evidence changed, so the two verdicts say nothing of the model. */
    INCOMPARABLE,
    NEW,
    /** It had no verdict, and has one now. */
    DECIDED,
    /** Its figure moved towards agreement. */
    CLOSER,
    /** It failed, and passes the same check now. */
    BETTER;

    public String word() {
      return Settings.word(this);
    }
  }
}
