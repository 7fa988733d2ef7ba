package org.simaudit.engine.internal.quality;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The doubts that an audit can have about a verdict. A plan's {@code allow} takes their codes. */
public enum Check {
  DEAD_LINK,
  FILE_CHANGED,
  DIVERGED,
  STALLED,
  DIFFERENT_UNITS,
  SAME_DATA,
  ROW_ORDER,
  KNOWN_MARK,
  COVERAGE,
  UNLIKE_SPANS,
  PARTIAL_PERIOD,
  WILD_VALUE,
  BLOW_UP,
  CANCELLING_RUNS,
  UNSETTLED,
  MISSING_VALUES,
  PARTIAL_OVERLAP,
  UNMATCHED_KEYS,
  EMPTY_PERIODS,
  COARSE_MODEL,
  UNEQUAL_RUNS,
  RUNS_OUT_OF_STEP,
  UNLIKE_STEPS,
  ONE_ZONE,
  IDENTICAL_DATA,
  IDENTICAL_RUNS,
  HELD_STATE,
  LONG_HOLD,
  CALIBRATION_DATA,
  REUSED_DATA,
  DATA_LEFT_OUT,
  SILENT_FEED,
  UNREACHABLE_THRESHOLD,

  // A test raises these itself, since only it knows what it assumes.
  AUTOCORRELATED,
  TREND,
  NON_NORMAL,
  WEAK_EVIDENCE;

  private final String code = name().toLowerCase(Locale.ROOT).replace('_', '-');

  /** Its name in a plan, in a note and as a cause. */
  public String code() {
    return code;
  }

  /** All that {@code allow} takes. */
  public static List<String> codes() {
    return Arrays.stream(values()).map(Check::code).toList();
  }
}
