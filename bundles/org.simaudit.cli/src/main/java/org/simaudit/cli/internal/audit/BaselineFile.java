package org.simaudit.cli.internal.audit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.simaudit.cli.internal.call.CommandException;
import org.simaudit.cli.internal.call.Console;
import org.simaudit.report.internal.ReportFile;
import org.simaudit.report.internal.ReportFormat;
import org.simaudit.report.internal.baseline.Baseline;
import org.simaudit.report.internal.baseline.BaselineException;

/** The file that {@code --baseline} names, which the same call may replace with its own result. */
final class BaselineFile {
  private BaselineFile() {}

  /** Empty in the first round of a loop, where the call is yet to write the file. */
  static Optional<Baseline> read(Path file, ReportOutputs delivery, Console console) {
    if (isRenewed(file, delivery) && Files.notExists(file)) {
      console.error("There is no baseline yet. This audit writes " + file + " for the next.");
      return Optional.empty();
    }
    try {
      return Optional.of(Baseline.read(file));
    } catch (BaselineException e) {
      throw Destination.unwritten(delivery.files(), new CommandException(e.getMessage(), e));
    }
  }

  private static boolean isRenewed(Path file, ReportOutputs delivery) {
    for (Destination destination : delivery.files()) {
      if (isSame(file, destination.path())) {
        if (destination.format() != ReportFormat.JSON) {
          throw new CommandException(
              "Nothing was written, as "
                  + file
                  + " is the baseline, which only JSON may replace. Give "
                  + destination.option()
                  + " another file.");
        }
        return true;
      }
    }
    return false;
  }

  private static boolean isSame(Path file, Path output) {
    try {
      return new ReportFile(output).isSameAs(new ReportFile(file));
    } catch (IOException e) {
      throw new CommandException(file + " cannot be read (" + e.getMessage() + ").", e);
    }
  }
}
