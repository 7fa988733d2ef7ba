package org.simaudit.stats.internal.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A regular two-level design of minimum aberration (Fries and Hunter, 1980). An effect or a word is
 * a set of factors, written as bits.
 *
 * @param base the first so many factors form a full factorial
 * @param columns for each factor, the base factors whose product it is
 */
public record TwoLevelDesign(int base, List<Integer> columns) {
  /** Whether the search for this design is quick. */
  public static boolean isAvailable(int factors, int base) {
    return factors == base || factors <= (base <= 5 ? 15 : 11);
  }

  /** The best design of 2^base runs, which takes from base to 2^base - 1 factors. */
  public static TwoLevelDesign of(int factors, int base) {
    List<Integer> columns = new ArrayList<>();
    IntStream.range(0, base).forEach(i -> columns.add(1 << i));
    if (factors > base) {
      Arrays.stream(new Search(factors, base).best()).sorted().forEach(columns::add);
    }
    return new TwoLevelDesign(base, List.copyOf(columns));
  }

  /** The settings, -1 or 1, in standard order. */
  public List<double[]> rows() {
    return IntStream.range(0, 1 << base)
        .mapToObj(
            row ->
                columns.stream()
                    .mapToDouble(bits -> 1 - 2 * (Integer.bitCount(bits & ~row) % 2))
                    .toArray())
        .toList();
  }

  /** The length of the shortest word of the defining relation; 0 for a full factorial. */
  public int resolution() {
    return IntStream.range(1, 1 << columns.size())
        .filter(word -> column(word) == 0)
        .map(Integer::bitCount)
        .min()
        .orElse(0);
  }

  /** The groups of main effects and two-factor interactions that cannot be told apart. */
  public List<List<Integer>> aliases() {
    Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
    IntStream.range(1, 1 << columns.size())
        .filter(effect -> Integer.bitCount(effect) <= 2)
        .boxed()
        .sorted(Comparator.comparing(Integer::bitCount).thenComparing(Integer::lowestOneBit))
        .forEach(
            effect -> groups.computeIfAbsent(column(effect), key -> new ArrayList<>()).add(effect));
    return groups.values().stream().filter(group -> group.size() > 1).toList();
  }

  private int column(int effect) {
    return IntStream.range(0, columns.size())
        .filter(i -> (effect >> i & 1) == 1)
        .map(columns::get)
        .reduce(0, (a, b) -> a ^ b);
  }

  /** Branch and bound: a further generator only adds words, so a worse start is never mended. */
  private static final class Search {
    private final int base;
    private final int[] candidates;
    private final int[] words;
    private final int[] chosen;
    private int[] best = {};
    private int[] bestLengths;

    Search(int factors, int base) {
      this.base = base;
      candidates =
          IntStream.range(1, 1 << base)
              .filter(bits -> Integer.bitCount(bits) > 1)
              .boxed()
              .sorted(Comparator.comparing(bits -> -Integer.bitCount(bits)))
              .mapToInt(Integer::intValue)
              .toArray();
      chosen = new int[factors - base];
      words = new int[1 << chosen.length];
      bestLengths = new int[factors + 1];
      bestLengths[0] = 1;
    }

    int[] best() {
      extend(0, 0, new int[bestLengths.length]);
      return best;
    }

    private void extend(int depth, int from, int[] lengths) {
      if (depth == chosen.length) {
        best = chosen.clone();
        bestLengths = lengths;
        return;
      }
      for (int c = from; c <= candidates.length - chosen.length + depth; c++) {
        chosen[depth] = candidates[c];
        // Renaming the base factors turns any first generator into a product of the leading ones.
        if (depth == 0 && Integer.bitCount(candidates[c] + 1) > 1) {
          continue;
        }
        int[] more = lengths.clone();
        for (int i = 0; i < 1 << depth; i++) {
          int word = words[i] ^ candidates[c] ^ 1 << (base + depth);
          words[(1 << depth) + i] = word;
          more[Integer.bitCount(word)]++;
        }
        if (Arrays.compare(more, bestLengths) < 0) {
          extend(depth + 1, c + 1, more);
        }
      }
    }
  }
}
