package org.simaudit.cli.internal.audit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.simaudit.cli.internal.call.CommandException;
import org.simaudit.cli.internal.call.OutputFile;
import org.simaudit.report.internal.ReportFormat;
import picocli.CommandLine.Option;

/** How and where the results of an audit are to be written. */
final class ReportOptions {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "text, json, junit, sarif or html. Default: text, or what the ending of --output says.")
  private Optional<ReportFormat> format = Optional.empty();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the report to this file, and only the summary to standard error.")
  private Optional<Path> output = Optional.empty();

  @Option(
      names = "--report",
      paramLabel = "FORMAT=FILE",
      description = "Write a further report, as in junit=audit.xml. Repeat it for more.")
  private List<String> further = new ArrayList<>();

  /** Refuses at once what can be known to fail before the audit has taken its time. */
  ReportOutputs delivery(boolean verbose) {
    ReportFormat main =
        format.isPresent()
            ? format.get()
            : output.isPresent()
                ? ReportFormat.ofFile(output.get()).orElse(ReportFormat.TEXT)
                : ReportFormat.TEXT;
    List<Destination> files = new ArrayList<>();
    if (output.isPresent()) {
      files.add(new Destination(main, output.get(), "--output"));
    }
    for (String argument : further) {
      files.add(Destination.parse(argument));
    }
    List<OutputFile> earlier = new ArrayList<>();
    for (Destination destination : files) {
      try {
        destination.file().requireUsableBeside(earlier);
      } catch (CommandException e) {
        throw Destination.unwritten(files, e);
      }
      earlier.add(destination.file());
    }
    return new ReportOutputs(
        output.isPresent() ? Optional.empty() : Optional.of(main), files, verbose);
  }
}
