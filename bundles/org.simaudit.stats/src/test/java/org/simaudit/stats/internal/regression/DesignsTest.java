package org.simaudit.stats.internal.regression;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignsTest {
  // The best resolution and the fewest shortest words, by exhaustive search of all generators.
  @ParameterizedTest
  @CsvSource({
    "3,2,3,1",
    "4,3,4,1",
    "5,3,3,2",
    "6,3,3,4",
    "7,3,3,7",
    "5,4,5,1",
    "6,4,4,3",
    "7,4,4,7",
    "8,4,4,14",
    "9,4,3,4",
    "10,4,3,8",
    "11,4,3,12",
    "15,4,3,35",
    "6,5,6,1",
    "7,5,4,1",
    "8,5,4,3",
    "9,5,4,6",
    "10,5,4,10",
    "11,5,4,25",
    "15,5,4,105",
    "7,6,7,1",
    "8,6,5,2",
    "9,6,4,1",
    "10,6,4,2",
    "11,6,4,4",
    "8,7,8,1",
    "9,7,6,3",
    "10,7,5,3",
    "11,7,5,6"
  })
  void fractionsAreThePublishedOnes(int factors, int base, int resolution, int shortestWords) {
    TwoLevelDesign design = TwoLevelDesign.of(factors, base);
    List<double[]> rows = design.rows();
    assertThat(design.resolution()).isEqualTo(resolution);
    // From the rows alone: the product of a word's columns is constant.
    assertThat(
            IntStream.range(1, 1 << factors)
                .filter(word -> Integer.bitCount(word) <= resolution)
                .filter(word -> rows.stream().allMatch(row -> product(row, word) == 1))
                .map(Integer::bitCount))
        .hasSize(shortestWords)
        .containsOnly(resolution);
  }

  @Property(tries = 50, seed = "1")
  void eachStratumHasOneValue(@ForAll @IntRange(min = 2, max = 60) int runs, @ForAll long seed) {
    List<double[]> rows = LatinHypercube.rows(runs, 2, seed);
    for (int factor : new int[] {0, 1}) {
      assertThat(
              rows.stream()
                  .mapToInt(row -> (int) ((row[factor] + 1) / 2 * runs))
                  .sorted()
                  .toArray())
          .isEqualTo(IntStream.range(0, runs).toArray());
    }
  }

  private static double product(double[] row, int word) {
    return IntStream.range(0, row.length)
        .filter(i -> (word >> i & 1) == 1)
        .mapToDouble(i -> row[i])
        .reduce(1, (a, b) -> a * b);
  }
}
