package org.simaudit.model.internal.rules;

import java.util.List;

/** The attributes of a dataset that say how to read its files. */
public final class ReadingOptions {
  public static final List<String> NAMES =
      List.of(
          "sheet",
          "run",
          "time",
          "start",
          "names",
          "values",
          "units",
          "format",
          "encoding",
          "separator",
          "decimal",
          "dateFormat",
          "missing");

  private ReadingOptions() {}
}
