package org.simaudit.cli.internal.audit;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.simaudit.cli.internal.call.CommandException;
import org.simaudit.cli.internal.call.OutputFile;
import org.simaudit.report.internal.ReportFile;
import org.simaudit.report.internal.ReportFormat;

/** A report that goes to a file, with the option that asked for it. */
record Destination(ReportFormat format, Path path, String option) {
  /** Reads the value of {@code --report}. */
  static Destination parse(String argument) {
    String[] parts = argument.split("=", 2);
    if (parts.length < 2 || parts[1].isEmpty()) {
      throw new CommandException(
          "--report takes FORMAT=FILE, as in junit=audit.xml, and not '" + argument + "'.");
    }
    try {
      return new Destination(format(parts[0]), Path.of(parts[1]), "--report");
    } catch (InvalidPathException e) {
      throw new CommandException("No file can be named '" + parts[1] + "'. Give another name.", e);
    }
  }

  private static ReportFormat format(String id) {
    List<String> ids = Arrays.stream(ReportFormat.values()).map(ReportFormat::id).toList();
    return Arrays.stream(ReportFormat.values())
        .filter(format -> format.id().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () ->
                new CommandException(
                    "There is no format '" + id + "'. Use one of " + String.join(", ", ids) + "."));
  }

  OutputFile file() {
    return new OutputFile(path, option);
  }

  /** The failure, and which of the files that it leaves unwritten hold an earlier report. */
  static CommandException unwritten(List<Destination> files, CommandException failure) {
    StringBuilder message = new StringBuilder(failure.getMessage());
    files.forEach(file -> message.append(new ReportFile(file.path).leftover()));
    return new CommandException(message.toString(), failure);
  }
}
