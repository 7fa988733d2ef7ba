package org.simaudit.cli.internal.experiment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.simaudit.cli.internal.call.Action;
import org.simaudit.cli.internal.call.AttributeFlags;
import org.simaudit.cli.internal.call.CommandException;
import org.simaudit.cli.internal.call.Console;
import org.simaudit.cli.internal.call.DataFiles;
import org.simaudit.cli.internal.call.DatasetOptions;
import org.simaudit.cli.internal.call.ExitStatus;
import org.simaudit.cli.internal.call.ListFormat;
import org.simaudit.data.internal.query.Derivation;
import org.simaudit.data.internal.query.SeriesPattern;
import org.simaudit.engine.internal.read.FitSource;
import org.simaudit.engine.internal.techniques.inputs.FitRanking;
import org.simaudit.model.internal.rules.Attribute;
import org.simaudit.report.internal.Json;
import org.simaudit.stats.internal.fitting.Misfit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code simaudit fit}. */
@Command(
    name = "fit",
    description = "Rank the distributions that a series could be drawn from.",
    parameterListHeading = "%n",
    footer = {
      "",
      "Examples:",
      "  simaudit fit log.csv --series arrival --derive gaps",
      "  simaudit fit log.csv --series end --minus start --format json",
      "",
      "Exit status: 0 one fits, 1 none fits, 2 wrong call or bad data, 3 undecided."
    })
public final class FitCommand extends Action {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "A data file. Runs are pooled.")
  private List<String> files;

  @Option(names = "--series", paramLabel = "NAME", description = "Needed if there are several.")
  private Optional<String> series = Optional.empty();

  @Option(
      names = "--test",
      paramLabel = "ID",
      description = "The test that decides: ks (default), chi-square or anderson-darling.")
  private String test = Misfit.KS.id();

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
  private ListFormat format = ListFormat.TEXT;

  @Mixin private DatasetOptions dataset;
  private AttributeFlags log;

  @Spec
  void addFlags(CommandSpec command) {
    Set<String> names = Set.of("minus", "derive");
    log =
        AttributeFlags.add(
            command,
            Attribute.OF_SOURCE.stream().filter(each -> names.contains(each.name())).toList());
  }

  @Override
  public ExitStatus run(Console console) {
    FitRanking ranking = rank();
    if (format == ListFormat.JSON) {
      console.print(out -> Json.line(out, ranking, FitOutput::json));
    } else {
      console.print(FitOutput.text(ranking, console.terminal()));
    }
    return switch (ranking.verdict()) {
      case PASS -> ExitStatus.OK;
      case FAIL -> ExitStatus.INVALID;
      default -> ExitStatus.UNDECIDED;
    };
  }

  private FitRanking rank() {
    Misfit decisive =
        Stream.of(Misfit.values())
            .filter(one -> one.id().equals(test))
            .findFirst()
            .orElseThrow(
                () ->
                    new CommandException(
                        "--test must be ks, chi-square or anderson-darling, not '" + test + "'."));
    Optional<Derivation> derivation = derivation();
    FitSource source = new FitSource(DataFiles.of(files), dataset.checked(), Map.of());
    try {
      return source.rank(
          series.orElseGet(() -> source.onlySeries(() -> {})), derivation, decisive, () -> {});
    } catch (FitSource.Unreadable e) {
      throw new CommandException(e.getMessage(), e);
    }
  }

  private Optional<Derivation> derivation() {
    Optional<String> derive = Optional.ofNullable(log.values().get("derive"));
    Optional<String> minus = Optional.ofNullable(log.values().get("minus"));
    if (derive.isEmpty()) {
      return minus.map(name -> new Derivation.Minus(SeriesPattern.exact(name)));
    }
    if (minus.isPresent()) {
      throw new CommandException("--derive and --minus exclude each other. Give one of them.");
    }
    return Optional.of(new Derivation.GapsOf(derive.get().equals("axis-gaps")));
  }
}
