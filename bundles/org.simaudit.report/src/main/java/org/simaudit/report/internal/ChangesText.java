package org.simaudit.report.internal;

import org.simaudit.report.internal.Terminal.Style;
import org.simaudit.report.internal.baseline.Change;
import org.simaudit.report.internal.baseline.Changes;

/** The changes since a baseline, for a person. */
final class ChangesText {
  private static final int MARGIN = "incomparable ".length();

  private ChangesText() {}

  static String of(Changes changes, Terminal terminal) {
    StringBuilder text = new StringBuilder(terminal.paragraph(0, changes.summary()));
    for (Change change : changes.variables()) {
      text.append(
          terminal.labelled(style(change.kind()), change.kind().word(), MARGIN, change.message()));
    }
    for (String caveat : changes.caveats()) {
      text.append(terminal.labelled(Style.DOUBTFUL, "note", MARGIN, caveat));
    }
    return text + "\n";
  }

  private static Style style(Change.Kind kind) {
    return switch (kind) {
      case WORSE, FURTHER -> Style.BAD;
      case UNCHECKED, REMOVED, INCOMPARABLE -> Style.DOUBTFUL;
      case NEW, DECIDED -> Style.STRONG;
      case CLOSER, BETTER -> Style.GOOD;
    };
  }
}
