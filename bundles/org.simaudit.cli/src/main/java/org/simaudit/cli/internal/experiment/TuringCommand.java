package org.simaudit.cli.internal.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.simaudit.cli.internal.call.Action;
import org.simaudit.cli.internal.call.CommandException;
import org.simaudit.cli.internal.call.CommonSeries;
import org.simaudit.cli.internal.call.Console;
import org.simaudit.cli.internal.call.DataFiles;
import org.simaudit.cli.internal.call.ExitStatus;
import org.simaudit.cli.internal.call.OutputFile;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.internal.draft.DraftPlan;
import org.simaudit.engine.internal.draft.FileSet;
import org.simaudit.engine.internal.turing.Lineup;
import org.simaudit.engine.internal.turing.Lineups;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.report.internal.html.TuringPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code simaudit turing}. */
@Command(
    name = "turing",
    customSynopsis = {
      "simaudit turing PLAN [OPTIONS]",
      "       simaudit turing --system FILE... --model FILE... [OPTIONS]"
    },
    description = "Make a page of shuffled real and simulated reports for a judge.",
    parameterListHeading = "%n",
    footer = {
      "",
      "Give the judge the page, and keep the key. The technique turing scores the",
      "answers. Neither file may exist yet.",
      "",
      "Examples:",
      "  simaudit turing examples/bank/bank.simaudit",
      "  simaudit turing --system day-*.csv --model run-*.csv --series wait",
      "",
      "Exit status: 0 written, 2 wrong call, broken plan or unfit data."
    })
public final class TuringCommand extends Action {
  private static final int MOST_REPORTS = 100;

  @Parameters(paramLabel = "PLAN", arity = "0..1", description = "A .simaudit file.")
  private Optional<Path> plan = Optional.empty();

  @Option(
      names = "--variable",
      paramLabel = "ID",
      description = "A variable of the plan to show. Repeat it for more.")
  private List<String> variables = new ArrayList<>();

  @Option(
      names = "--system",
      arity = "1..*",
      paramLabel = "FILE",
      hideParamSyntax = true,
      description = "Measurements of the real system, in place of a plan.")
  private List<String> system = new ArrayList<>();

  @Option(
      names = "--model",
      arity = "1..*",
      paramLabel = "FILE",
      hideParamSyntax = true,
      description = "Output of the model.")
  private List<String> model = new ArrayList<>();

  @Option(
      names = "--series",
      paramLabel = "NAME",
      description = "A series of the files. Default: all whose names match.")
  private List<String> series = new ArrayList<>();

  @Option(names = "--real", paramLabel = "N", description = "Real reports. Default: 5.")
  private int real = 5;

  @Option(names = "--simulated", paramLabel = "N", description = "Simulated reports. Default: 5.")
  private int simulated = 5;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The page. Default: turing.html.")
  private Path page = Path.of("turing.html");

  @Option(names = "--key", paramLabel = "FILE", description = "The key. Default: turing-key.csv.")
  private Path key = Path.of("turing-key.csv");

  @Override
  public ExitStatus run(Console console) {
    if (Math.min(real, simulated) < 1 || Math.max(real, simulated) > MOST_REPORTS) {
      throw new CommandException(
          "Give --real and --simulated a number from 1 to " + MOST_REPORTS + ".");
    }
    if (page.toAbsolutePath().normalize().equals(key.toAbsolutePath().normalize())) {
      throw new CommandException("The page and the key need a file each. Give --key another.");
    }
    requireNew(key, "--key");
    requireNew(page, "--output");
    Lineup lineup;
    try {
      lineup = Lineups.of(request(console), variables, real, simulated);
    } catch (UndecidedException e) {
      throw new CommandException("Nothing was written, as " + e.getMessage(), e);
    }
    lineup.remarks().forEach(console::error);
    write(lineup);
    console.print(
        "Page: %s (%s real and %s simulated reports). Give it to the judge.\nKey:  %s. Keep it from the judge.\nScore the answers with a plan: see 'simaudit techniques turing'.\n"
            .formatted(page, real, simulated, key));
    return ExitStatus.OK;
  }

  private AuditRequest request(Console console) {
    if (plan.isPresent() && system.isEmpty() && model.isEmpty() && series.isEmpty()) {
      return AuditRequest.of(plan.get());
    }
    if (plan.isPresent() || system.isEmpty() || model.isEmpty() || !variables.isEmpty()) {
      throw new CommandException(
          "Give either a plan, with any --variable, or --system and --model, with any --series.");
    }
    FileSet observed = FileSet.unread("system", DataFiles.existing(system), Map.of());
    FileSet modelled = FileSet.unread("model", DataFiles.existing(model), Map.of());
    List<DraftPlan.Entry> entries =
        series.isEmpty()
            ? CommonSeries.of(observed.read(), modelled.read(), console).matches().stream()
                .map(match -> DraftPlan.Entry.of(match, "auto"))
                .toList()
            : series.stream()
                .distinct()
                .map(name -> DraftPlan.Entry.named(name, name, "auto"))
                .toList();
    return new DraftPlan(
            "Turing test",
            "",
            List.of(observed, modelled),
            entries,
            Map.of("auto", Map.of()),
            false)
        .request();
  }

  private static void requireNew(Path file, String option) {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new CommandException(
          "Nothing was written, as "
              + file
              + " exists, and a judge's answers may depend on it. Remove it, or give "
              + option
              + " another file.");
    }
  }

  // The key comes first, since a page without one would waste the judge's time.
  private void write(Lineup lineup) {
    new OutputFile(page).requireApartFrom(List.of(lineup.audit()));
    new OutputFile(key).requireApartFrom(List.of(lineup.audit()));
    String html = TuringPage.of(lineup.page());
    try {
      Files.createDirectories(page.toAbsolutePath().getParent());
      Files.createDirectories(key.toAbsolutePath().getParent());
      Files.writeString(key, lineup.key(), StandardOpenOption.CREATE_NEW);
    } catch (IOException e) {
      throw new CommandException(
          e.getMessage() + " cannot be written. Give --output or --key another file.", e);
    }
    new OutputFile(page).write(out -> out.write(html));
  }
}
