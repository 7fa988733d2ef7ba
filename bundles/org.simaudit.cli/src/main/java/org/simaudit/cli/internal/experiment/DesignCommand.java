package org.simaudit.cli.internal.experiment;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.simaudit.cli.internal.call.Action;
import org.simaudit.cli.internal.call.CommandException;
import org.simaudit.cli.internal.call.Console;
import org.simaudit.cli.internal.call.ExitStatus;
import org.simaudit.engine.internal.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code simaudit design}. */
@Command(
    name = "design",
    description = "Write the runs of an experiment as a CSV table.",
    parameterListHeading = "%n",
    footer = {
      "",
      "Examples:",
      "  simaudit design full load=0.5:0.9 tills=2:4 --replications 5 > design.csv",
      "  simaudit design fractional a=0:1 b=0:1 c=0:1 d=0:1 --runs 8 --centre 3",
      "  simaudit design lhs load=0.5:0.9 tills=2:6:int --runs 100 --seed 7"
    })
public final class DesignCommand extends Action {
  private static final int MOST_RUNS = 100_000;
  private static final int MOST_IN_FULL = 16;

  /** The kinds of design. */
  enum Kind {
    FULL,
    FRACTIONAL,
    LHS
  }

  @Parameters(
      index = "0",
      paramLabel = "KIND",
      description = "full or fractional (two levels), or lhs (Latin hypercube).")
  private Kind kind = Kind.FULL;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FACTOR",
      description = "NAME=LOW:HIGH, with :int after it for whole numbers.")
  private List<String> factors = List.of();

  @Option(names = "--runs", paramLabel = "N", description = "The size of a fraction or a sample.")
  private Optional<Integer> runs = Optional.empty();

  @Option(
      names = "--centre",
      paramLabel = "N",
      description = "Add centre points to a two-level design.")
  private Optional<Integer> centre = Optional.empty();

  @Option(
      names = "--replications",
      paramLabel = "N",
      description = "Copies of the whole design (default 1).")
  private int replications = 1;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of a sample (default 1).")
  private Optional<Long> seed = Optional.empty();

  @Override
  public ExitStatus run(Console console) {
    within("--replications", replications, 1);
    DesignTable table = table(parsed());
    console.print(out -> table.write(out, replications));
    console.usage(
        Numbers.count((long) replications * table.rows().size(), "run")
            + ". "
            + table.description());
    return ExitStatus.OK;
  }

  private DesignTable table(List<DesignFactor> all) {
    refuse(kind == Kind.FULL && runs.isPresent(), "--runs");
    refuse(kind == Kind.LHS && centre.isPresent(), "--centre");
    refuse(kind != Kind.LHS && seed.isPresent(), "--seed");
    if (kind == Kind.FULL && all.size() > MOST_IN_FULL) {
      throw new CommandException(
          "A full design takes up to " + MOST_IN_FULL + " factors. Drop some, or use lhs.");
    }
    int points = within("--centre", centre.orElse(0), 0);
    return switch (kind) {
      case FULL -> DesignTable.full(all, points);
      case FRACTIONAL -> DesignTable.fraction(all, size(), points);
      case LHS -> DesignTable.latin(all, size(), seed.orElse(1L));
    };
  }

  private List<DesignFactor> parsed() {
    List<DesignFactor> all = factors.stream().map(DesignFactor::parse).toList();
    Set<String> names = new HashSet<>();
    for (DesignFactor factor : all) {
      if (!names.add(factor.name())) {
        throw new CommandException(
            "The factor '" + factor.name() + "' is given twice. Remove one.");
      }
    }
    return all;
  }

  private int size() {
    return within(
        "--runs",
        runs.orElseThrow(() -> new CommandException("This design needs a size. Give --runs.")),
        2);
  }

  private void refuse(boolean given, String option) {
    if (given) {
      throw new CommandException(
          "The design '"
              + kind.name().toLowerCase(Locale.ROOT)
              + "' has no use for "
              + option
              + ". Leave it out.");
    }
  }

  private static int within(String option, int value, int least) {
    if (value < least || value > MOST_RUNS) {
      throw new CommandException(
          option + " must be from " + least + " to " + MOST_RUNS + ", not " + value + ".");
    }
    return value;
  }
}
