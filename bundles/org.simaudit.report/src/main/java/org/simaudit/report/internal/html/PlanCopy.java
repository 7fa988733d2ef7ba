package org.simaudit.report.internal.html;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.simaudit.model.LoadedPlan;
import org.simaudit.model.Position;
import org.simaudit.model.internal.PlanDocument;
import org.simaudit.model.internal.xml.PlanText;
import org.simaudit.model.internal.xml.Refusal;

/**
 * A plan file as it was audited.
 *
 * @param text empty for a file that is no plan, since it could be anything
 * @param attributes those of each element as they are written, by its position
 */
record PlanCopy(
    FileDigest fingerprint, String text, Map<Position, Map<String, String>> attributes) {
  static final PlanCopy NONE = new PlanCopy(FileDigest.UNREADABLE, "", Map.of());

  /** Reads the file once, and vouches for the bytes only if they give the plan to be audited. */
  static PlanCopy of(Path file, LoadedPlan audited) {
    boolean loaded =
        audited.problems().stream().noneMatch(problem -> problem.code().equals("unreadable-plan"));
    if (!loaded || (Files.exists(file) && !Files.isRegularFile(file))) {
      return NONE;
    }
    PlanCopy changed = new PlanCopy(FileDigest.CHANGED, "", Map.of());
    try {
      byte[] bytes = Files.readAllBytes(file);
      PlanDocument document = PlanDocument.parse(bytes);
      boolean meant = audited.plan().isPresent() || file.toString().endsWith(".simaudit");
      return document.loaded().equals(audited)
          ? new PlanCopy(FileDigest.of(bytes), meant ? decode(bytes) : "", document.attributes())
          : changed;
    } catch (IOException goneMeanwhile) {
      return changed;
    }
  }

  private static String decode(byte[] bytes) {
    try {
      return PlanText.decode(bytes).replaceFirst("^" + PlanText.BYTE_ORDER_MARK, "");
    } catch (Refusal reportedByTheAudit) {
      return "";
    }
  }

  Map<String, String> at(Position element) {
    return attributes.getOrDefault(element, Map.of());
  }

  String notes(Position element) {
    return at(element).getOrDefault("notes", "").strip();
  }
}
