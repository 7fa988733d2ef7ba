package org.simaudit.report.internal.baseline;

import java.nio.file.Path;
import org.simaudit.report.internal.FindingLocations;

/** A file cannot serve as a baseline. The message has the place, the cause and the way out. */
public final class BaselineException extends Exception {
  private static final long serialVersionUID = 1L;

  BaselineException(Path file, int line, String cause) {
    super(
        FindingLocations.of(file, line)
            + ": The baseline "
            + cause
            + ". Give --baseline a file that 'simaudit audit PLAN --output FILE.json' wrote.");
  }
}
