package org.simaudit.report.internal;

import java.util.ArrayList;
import java.util.List;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.report.internal.Terminal.Style;
import org.simaudit.report.internal.baseline.Change;
import org.simaudit.report.internal.baseline.Changes;

/** The changes since a baseline, for a person. */
final class ChangesText {
  private static final int MARGIN = "incomparable ".length();

  private ChangesText() {}

  static String of(Changes changes, Terminal terminal) {
    StringBuilder text = new StringBuilder(terminal.paragraph(0, changes.summary()));
    for (Change.Kind kind : Change.Kind.values()) {
      List<String> lines =
          new ArrayList<>(changes.told(kind).stream().map(Change::message).toList());
      List<String> rest = changes.named(kind).stream().map(Change::name).toList();
      if (!rest.isEmpty()) {
        lines.add(
            rest.size()
                + " more: "
                + (kind == Change.Kind.WORSE ? String.join(", ", rest) : Names.some(rest))
                + ".");
      }
      lines.forEach(line -> text.append(terminal.labelled(style(kind), kind.word(), MARGIN, line)));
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
