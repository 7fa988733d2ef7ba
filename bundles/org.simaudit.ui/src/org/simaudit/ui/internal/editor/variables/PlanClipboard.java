package org.simaudit.ui.internal.editor.variables;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.simaudit.model.internal.ecore.Plan;
import org.simaudit.ui.internal.editor.edits.PlanExcerpt;

/** The system's clipboard, on which an excerpt is plain text. */
final class PlanClipboard {
  /** What the text alone does not tell: where it is from, and what in it was chosen. */
  private static Optional<PlanExcerpt> lastCopied = Optional.empty();

  private PlanClipboard() {}

  static void put(Display display, PlanExcerpt excerpt) {
    Clipboard clipboard = new Clipboard(display);
    try {
      clipboard.setContents(
          new Object[] {excerpt.text()}, new Transfer[] {TextTransfer.getInstance()});
      lastCopied = Optional.of(excerpt);
    } finally {
      clipboard.dispose();
    }
  }

  static Optional<PlanExcerpt> get(Display display, Plan target) {
    Clipboard clipboard = new Clipboard(display);
    try {
      String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
      return lastCopied
          .filter(excerpt -> excerpt.text().lines().toList().equals(text.lines().toList()))
          .or(() -> PlanExcerpt.read(text, target));
    } finally {
      clipboard.dispose();
    }
  }
}
