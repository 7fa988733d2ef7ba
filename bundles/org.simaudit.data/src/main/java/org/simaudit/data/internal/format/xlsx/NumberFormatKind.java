package org.simaudit.data.internal.format.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** What a cell's number format makes of its number. Nothing else marks a date in a workbook. */
enum NumberFormatKind {
  NUMBER,
  DATE,
  TIME,
  DURATION;

  private static final int MAX_STYLES = 1 << 20;
  private static final int MAX_CODE = 1000;
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general|am/pm");

  /** Those of a workbook's cell styles, in their order. */
  static List<NumberFormatKind> ofStyles(Part part) throws IOException {
    Map<Integer, NumberFormatKind> custom = new HashMap<>();
    List<NumberFormatKind> styles = new ArrayList<>();
    while (part.nextIn(0)) {
      boolean formats = part.is("numFmts");
      if (!formats && !part.is("cellXfs")) {
        continue;
      }
      for (int own = part.depth(); part.nextIn(own); ) {
        if (custom.size() + styles.size() > MAX_STYLES
            || part.attribute("formatCode").length() > MAX_CODE) {
          throw Archive.damaged();
        }
        int id = CellText.index(part.attribute("numFmtId"));
        if (formats) {
          custom.put(id, ofCode(part.attribute("formatCode")));
        } else if (part.is("xf")) {
          styles.add(custom.getOrDefault(id, builtIn(id)));
        }
      }
    }
    return styles;
  }

  /** By ECMA-376 part 1, 18.8.30, with its East Asian formats. */
  private static NumberFormatKind builtIn(int id) {
    if (id == 46) {
      return DURATION;
    }
    if ((id >= 18 && id <= 21) || id == 32 || id == 33 || id == 45 || id == 47) {
      return TIME;
    }
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)
        ? DATE
        : NUMBER;
  }

  private static NumberFormatKind ofCode(String code) {
    String bare = LITERAL.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    if (bare.contains("[")) {
      return DURATION;
    }
    // Some libraries leave a unit unquoted, as in 0.0 ms. Only fractions of seconds have zeros.
    if (bare.contains("#") || bare.replaceAll("s\\.0+", "").contains("0")) {
      return NUMBER;
    }
    if (bare.contains("y") || bare.contains("d")) {
      return DATE;
    }
    if (bare.contains("h") || bare.contains("s")) {
      return TIME;
    }
    return bare.contains("m") ? DATE : NUMBER;
  }
}
