package org.simaudit.cli.internal.authoring;

import java.util.ArrayList;
import java.util.List;
import org.simaudit.cli.internal.call.Action;
import org.simaudit.cli.internal.call.Console;
import org.simaudit.cli.internal.call.DataFiles;
import org.simaudit.cli.internal.call.DatasetOptions;
import org.simaudit.cli.internal.call.ExitStatus;
import org.simaudit.cli.internal.call.ListFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code simaudit inspect}. */
@Command(
    name = "inspect",
    description = "Show the runs and series of data files, as an audit reads them.",
    parameterListHeading = "%n",
    footer = {
      "",
      "Examples:",
      "  simaudit inspect examples/bank/results/Bank-0.vec",
      "  simaudit inspect log.csv --run day --series wait --format json",
      "",
      "Exit status: 0, or 2 if a file or a series cannot be read."
    })
public final class InspectCommand extends Action {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "A data file.")
  private List<String> files;

  @Option(
      names = "--series",
      paramLabel = "NAME",
      description = "Show only this series. Repeat it for more.")
  private List<String> series = new ArrayList<>();

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
  private ListFormat format = ListFormat.TEXT;

  @Mixin private DatasetOptions dataset;

  @Override
  public ExitStatus run(Console console) {
    List<Inspection> found =
        DataFiles.of(files).stream().map(file -> Inspection.of(file, series, dataset)).toList();
    if (format == ListFormat.JSON) {
      console.print(out -> InspectionJson.write(found, out));
    } else {
      console.print(out -> new InspectionText(console.terminal()).write(found, out));
    }
    return found.stream().allMatch(file -> file.problems().isEmpty())
        ? ExitStatus.OK
        : ExitStatus.ERROR;
  }
}
