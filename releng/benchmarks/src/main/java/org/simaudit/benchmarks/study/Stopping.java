package org.simaudit.benchmarks.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.plan.ConfiguredTechnique;
import org.simaudit.engine.internal.techniques.precision.PrecisionTechnique;
import org.simaudit.engine.internal.techniques.precision.RunCounts;
import org.simaudit.engine.technique.Arguments;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.model.Role;

/** Measures how often the interval at which {@code replicate} stops holds the true mean. */
final class Stopping {
  static final String ID = "stopping";

  private static final Technique PRECISION = new PrecisionTechnique();
  private static final List<Population> POPULATIONS =
      List.of(Population.NORMAL, Population.COUNTS, Population.LOGNORMAL);

  /** The half-width is in standard deviations of a run's result. */
  private record Demand(String method, double halfWidth) {}

  private static final List<Demand> DEMANDS =
      List.of(
          new Demand("normal", 1),
          new Demand("normal", 0.5),
          new Demand("normal", 0.2),
          new Demand("chebyshev", 0.5));

  private Stopping() {}

  static String markdown(int trials) {
    StringBuilder table =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "Percent of %,d trials, with the mean number of runs in brackets.\n\n| Half-width asked for |",
                trials));
    POPULATIONS.forEach(population -> table.append(" " + population.name() + " |"));
    table.append("\n|" + "---|".repeat(POPULATIONS.size() + 1) + "\n");
    for (Demand demand : DEMANDS) {
      table.append("| " + demand.halfWidth() + " sd, `" + demand.method() + "` |");
      POPULATIONS.forEach(
          population -> table.append(" " + cell(population, demand, trials) + " |"));
      table.append('\n');
    }
    return table.toString();
  }

  private static String cell(Population population, Demand demand, int trials) {
    Arguments arguments = with(Arguments.NONE, parameter("method"), demand.method());
    ConfiguredTechnique method =
        new ConfiguredTechnique(
            PRECISION,
            with(
                arguments,
                parameter("absolute"),
                Double.toString(demand.halfWidth() * population.sd())));
    UniformRandomProvider random =
        Draw.random((population.name() + demand.method() + demand.halfWidth()).hashCode());
    int covered = 0;
    double runs = 0;
    for (int trial = 0; trial < trials; trial++) {
      Outcome last = stop(method, population.start().apply(random));
      double error = Math.abs(last.figures().get("model") - population.mean());
      covered += error <= last.figures().get("halfWidth") ? 1 : 0;
      runs += last.figures().get("nModel");
    }
    return String.format(Locale.ROOT, "%.0f (%.0f)", 100.0 * covered / trials, runs / trials);
  }

  private static Outcome stop(ConfiguredTechnique method, DoubleSupplier result) {
    List<double[]> runs = new ArrayList<>();
    int target = RunCounts.FEWEST;
    while (true) {
      while (runs.size() < target) {
        runs.add(new double[] {result.getAsDouble()});
      }
      Outcome outcome =
          new Sources().with(Role.MODEL, "", Runs.of(target, runs::get)).judge(method, 0);
      if (outcome.verdict() == Verdict.PASS) {
        return outcome;
      }
      target = RunCounts.nextCheck(target, outcome);
    }
  }

  private static Parameter<?> parameter(String name) {
    return PRECISION.declaration().parameter(name).orElseThrow();
  }

  private static <T> Arguments with(Arguments arguments, Parameter<T> parameter, String value) {
    return arguments.with(parameter, parameter.domain().parse(value).orElseThrow());
  }
}
