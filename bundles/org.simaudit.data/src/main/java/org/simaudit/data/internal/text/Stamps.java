package org.simaudit.data.internal.text;

/** What kind of time stamps a column holds, each in seconds. */
public enum Stamps {
  NONE,
  DATES,
  CLOCK_TIMES
}
