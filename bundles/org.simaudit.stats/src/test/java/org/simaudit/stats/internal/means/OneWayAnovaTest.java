package org.simaudit.stats.internal.means;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OneWayAnovaTest {
  // The digits are limited by how well a double holds the decimal data.
  @ParameterizedTest
  @CsvSource({"SiRstv,13", "AtmWtAg,10", "SmLs07,4"})
  void agreesWithTheCertifiedValuesOfNist(String name, int digits) throws IOException {
    String corpus = System.getenv("SIMAUDIT_CORPUS");
    assumeTrue(corpus != null, "Set SIMAUDIT_CORPUS to check against NIST's reference data.");
    List<String[]> rows =
        Files.readAllLines(Path.of(corpus, "nist-strd", name + ".dat")).stream()
            .map(line -> line.strip().split(" +"))
            .toList();
    List<double[]> groups =
        rows.stream()
            .skip(60)
            .filter(row -> row.length == 2)
            .collect(Collectors.groupingBy(row -> row[0]))
            .values()
            .stream()
            .map(group -> group.stream().mapToDouble(row -> Double.parseDouble(row[1])).toArray())
            .toList();
    OneWayAnova anova = OneWayAnova.of(groups);

    var tolerance = withinPercentage(100 * Math.pow(10, -digits));
    assertThat(anova.between()).isCloseTo(certified(rows, "Between", 3), tolerance);
    assertThat(anova.within()).isCloseTo(certified(rows, "Within", 3), tolerance);
    assertThat(anova.statistic()).isCloseTo(certified(rows, "Between", 5), tolerance);
  }

  @Test
  void aHugeOffsetCostsNothing() {
    OneWayAnova anova =
        OneWayAnova.of(List.of(new double[] {1e15, 1e15 + 1, 1e15 + 1}, new double[] {1e15 + 4}));
    assertThat(anova.statistic()).isCloseTo(25, withinPercentage(1e-11));
  }

  @Test
  void constantsAreEqualOrCertainlyNot() {
    double[] fives = {5, 5};
    assertThat(OneWayAnova.of(List.of(fives, fives)).p()).isOne();
    assertThat(OneWayAnova.of(List.of(fives, new double[] {9, 9})).p()).isZero();
  }

  private static double certified(List<String[]> rows, String source, int column) {
    return Double.parseDouble(
        rows.stream().filter(row -> row[0].equals(source)).findFirst().orElseThrow()[column]);
  }
}
