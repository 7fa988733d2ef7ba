package org.simaudit.cli.internal.watch;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.simaudit.cli.internal.call.Action;
import org.simaudit.cli.internal.call.CommandException;
import org.simaudit.cli.internal.call.Console;
import org.simaudit.cli.internal.call.ExitStatus;
import org.simaudit.cli.internal.call.ListFormat;
import org.simaudit.cli.internal.call.StrictOption;
import org.simaudit.engine.Problem;
import org.simaudit.engine.internal.live.LiveAuditStep;
import org.simaudit.report.internal.FindingLocations;
import org.simaudit.report.internal.WatchLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code simaudit watch}. */
@Command(
    name = "watch",
    description = "Audit a running experiment whenever its data or its plan change.",
    parameterListHeading = "%n",
    footer = {
      "",
      "Examples:",
      "  simaudit watch examples/bank/bank.simaudit",
      "  simaudit watch twin.simaudit --window 2h --patience 3 --on-invalid ./refit",
      "",
      "It prints one line for each audit, and runs until Ctrl+C."
    })
public final class WatchCommand extends Action {
  @Parameters(paramLabel = "PLAN", description = "A .simaudit file.")
  private Path plan;

  @Option(
      names = "--interval",
      paramLabel = "TIME",
      description = "How often to look for changes (default: 1s).")
  private String interval = "1s";

  @Option(
      names = "--window",
      paramLabel = "LENGTH",
      description =
          "Compare only the latest data: a time such as 2h, or a number in the unit of the axis.")
  private String window;

  @Option(
      names = "--patience",
      paramLabel = "K",
      description = "The invalid audits in a row that call for remodelling (default: 1).")
  private int patience = 1;

  @Option(
      names = "--on-invalid",
      paramLabel = "COMMAND",
      description = "A shell command to run then, with the result as JSON on its standard input.")
  private String onInvalid;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
  private ListFormat format = ListFormat.TEXT;

  @Mixin private StrictOption strict = new StrictOption();

  private ExitStatus status = ExitStatus.UNDECIDED;

  @Override
  public ExitStatus run(Console console) {
    try (FixedSchedule metronome = new FixedSchedule(Lengths.time("--interval", interval))) {
      return run(console, metronome);
    }
  }

  /** Looks once, and again whenever the pace says so. */
  ExitStatus run(Console console, Schedule pace) {
    if (patience < 1) {
      throw new CommandException("--patience must be at least 1, not " + patience + ".");
    }
    Watch watch =
        new Watch(
            plan,
            Optional.ofNullable(window).map(text -> Lengths.of("--window", text)),
            patience,
            strict.isSet());
    Optional<OnInvalidCommand> remodeller =
        Optional.ofNullable(onInvalid).map(command -> new OnInvalidCommand(command, console));
    boolean heard = true;
    do {
      long start = System.nanoTime();
      Optional<LiveAuditStep> look = watch.look(pace::isStopped);
      if (look.isPresent()) {
        Duration took = Duration.ofNanos(System.nanoTime() - start);
        heard =
            report(
                new WatchLine(
                    look.get(),
                    OffsetDateTime.now(),
                    took,
                    pace.interval(),
                    patience,
                    watch.waiting()),
                remodeller,
                console);
      }
    } while (heard && status != ExitStatus.ERROR && pace.awaitNext());
    remodeller.ifPresent(commands -> commands.await(pace::isStopped));
    return status;
  }

  /** Gives false once nobody reads the output any more. */
  private boolean report(WatchLine line, Optional<OnInvalidCommand> remodeller, Console console) {
    LiveAuditStep look = line.look();
    status = ExitStatus.of(List.of(look.result()));
    for (Problem problem :
        status == ExitStatus.ERROR ? look.result().problems() : List.<Problem>of()) {
      console.error(
          FindingLocations.of(problem.file().orElse(plan), problem.position().line())
              + ": "
              + problem.message());
    }
    if (look.remodel()) {
      remodeller.ifPresent(commands -> commands.start(line::writeJson));
    }
    try {
      console.print(
          format == ListFormat.JSON
              ? line::writeJson
              : out -> out.write(line.text(console.terminal())));
      return true;
    } catch (CommandException e) {
      if (e.getCause() instanceof IOException cause
          && String.valueOf(cause.getMessage()).contains("pipe")) {
        return false;
      }
      throw e;
    }
  }
}
