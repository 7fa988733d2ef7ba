package org.simaudit.cli.internal.experiment;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.simaudit.cli.internal.call.CommandException;
import org.simaudit.stats.internal.regression.LatinHypercube;
import org.simaudit.stats.internal.regression.TwoLevelDesign;

/**
 * The settings of an experiment's runs.
 *
 * @param rows the factors' values, joined by commas
 * @param description whole lines on what the design can tell
 */
record DesignTable(List<DesignFactor> factors, List<String> rows, String description) {
  private static final List<String> ROMAN =
      List.of("III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI");

  static DesignTable full(List<DesignFactor> factors, int centre) {
    return twoLevel(factors, TwoLevelDesign.of(factors.size(), factors.size()), centre);
  }

  static DesignTable fraction(List<DesignFactor> factors, int runs, int centre) {
    int count = factors.size();
    int base = Integer.numberOfTrailingZeros(runs);
    if (Integer.bitCount(runs) != 1 || runs <= count || base > count) {
      throw new CommandException(
          "No two-level design has %s runs for these factors. Give --runs a power of two from %s to %s."
              .formatted(runs, 2 * Integer.highestOneBit(count), 1L << count));
    }
    if (!TwoLevelDesign.isAvailable(count, base)) {
      throw new CommandException(
          "A fraction takes up to 15 factors in 16 or 32 runs, and up to 11 in more. Drop some factors, or use lhs.");
    }
    return twoLevel(factors, TwoLevelDesign.of(count, base), centre);
  }

  static DesignTable latin(List<DesignFactor> factors, int runs, long seed) {
    return new DesignTable(
        factors,
        settings(factors, LatinHypercube.rows(runs, factors.size(), seed), DesignFactor::sample),
        "Latin hypercube sample with seed " + seed + ".\n");
  }

  /** Each replication is a whole copy, so that an experiment that stops early is still balanced. */
  void write(Writer out, int replications) throws IOException {
    out.write(
        "run," + factors.stream().map(DesignFactor::name).collect(Collectors.joining(",")) + "\n");
    for (long i = 0; i < (long) replications * rows.size(); i++) {
      out.write((i + 1) + "," + rows.get((int) (i % rows.size())) + "\n");
    }
  }

  private static DesignTable twoLevel(
      List<DesignFactor> factors, TwoLevelDesign design, int centre) {
    List<double[]> coded = new ArrayList<>(design.rows());
    coded.addAll(Collections.nCopies(centre, new double[factors.size()]));
    return new DesignTable(
        factors, settings(factors, coded, DesignFactor::level), describe(factors, design));
  }

  private static List<String> settings(
      List<DesignFactor> factors,
      List<double[]> coded,
      BiFunction<DesignFactor, Double, String> value) {
    return coded.stream()
        .map(
            row ->
                IntStream.range(0, row.length)
                    .mapToObj(i -> value.apply(factors.get(i), row[i]))
                    .collect(Collectors.joining(",")))
        .toList();
  }

  private static String describe(List<DesignFactor> factors, TwoLevelDesign design) {
    int count = factors.size();
    if (design.base() == count) {
      return "Full factorial design 2^" + count + ". No effect is aliased with another.\n";
    }
    StringBuilder text =
        new StringBuilder(
            "Fractional factorial design 2^(%s-%s) of resolution %s.\nGenerators:\n"
                .formatted(count, count - design.base(), ROMAN.get(design.resolution() - 3)));
    for (int i = design.base(); i < count; i++) {
      text.append(
          "  " + factors.get(i).name() + " = " + effect(factors, design.columns().get(i)) + "\n");
    }
    List<List<Integer>> aliases = design.aliases();
    text.append("Aliases among main effects and two-factor interactions:")
        .append(aliases.isEmpty() ? " none.\n" : "\n");
    for (List<Integer> group : aliases) {
      text.append(
          group.stream()
              .map(bits -> effect(factors, bits))
              .collect(Collectors.joining(" = ", "  ", "\n")));
    }
    return text.toString();
  }

  private static String effect(List<DesignFactor> factors, int bits) {
    return IntStream.range(0, factors.size())
        .filter(i -> (bits >> i & 1) == 1)
        .mapToObj(i -> factors.get(i).name())
        .collect(Collectors.joining("*"));
  }
}
