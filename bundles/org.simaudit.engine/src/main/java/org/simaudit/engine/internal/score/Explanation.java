package org.simaudit.engine.internal.score;

import java.util.Locale;
import java.util.StringJoiner;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Finding;
import org.simaudit.engine.Severity;

/** A result in a few lines, for a program that embeds the engine and has no reports. */
public final class Explanation {
  private Explanation() {}

  /** The verdict, then the errors and warnings. */
  public static String of(AuditResult result) {
    StringJoiner lines = new StringJoiner("\n");
    lines.add(result.plan() + " is " + word(result.verdict()) + ".");
    if (result.thresholdExceeded()) {
      lines.add(
          "The failing AND variables weigh "
              + result.andWeight().toPlainString()
              + ", which is over the threshold of "
              + result.threshold().orElseThrow().toPlainString()
              + ".");
    }
    for (Finding finding : result.findings()) {
      if (finding.severity() != Severity.INFO) {
        lines.add(place(finding) + word(finding.severity()) + ": " + finding.message());
      }
    }
    return lines.toString();
  }

  private static String place(Finding finding) {
    int line = finding.position().line();
    return finding.file().map(file -> file + (line > 0 ? ":" + line : "") + ": ").orElse("");
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
