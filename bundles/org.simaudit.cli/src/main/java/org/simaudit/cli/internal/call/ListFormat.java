package org.simaudit.cli.internal.call;

/** The formats of the commands that list things and give no verdict. */
public enum ListFormat {
  TEXT,
  JSON
}
