package org.simaudit.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.simaudit.data.internal.query.Summary;

/** Real files against figures that NumPy computed from them. */
class CorpusTest {
  @TestFactory
  Stream<DynamicTest> publicFilesReadAsExpected() throws IOException {
    String corpus = System.getenv("SIMAUDIT_CORPUS");
    assumeTrue(corpus != null, "Set SIMAUDIT_CORPUS to the folder of public data to run this test");
    List<String[]> rows =
        Files.readAllLines(Path.of(corpus, "expected.tsv")).stream()
            .map(line -> line.split("\t"))
            .filter(
                row ->
                    row[0].matches(
                        "(sumo|modelica|energyplus)/.*|(pairs|queues|omnetpp)/.*\\.(csv|tsv|sca|vec)"))
            .toList();
    assertThat(rows).isNotEmpty();
    return rows.stream()
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row[0] + " " + row[1], () -> check(Path.of(corpus, row[0]), row)));
  }

  private static void check(Path file, String[] row) {
    Summary summary =
        ReadingFixture.trace(
                ReadingFixture.only(
                    ReadingFixture.read(ReadingFixture.select(row[1]), Map.of(), file)))
            .summary();
    assertThat(summary.count()).isEqualTo(Long.parseLong(row[2]));
    double[] figures = {summary.mean(), summary.first(), summary.last()};
    for (int i = 3; i < row.length; i++) {
      double expected = Double.parseDouble(row[i]);
      assertThat(figures[i - 3]).isCloseTo(expected, within(1e-12 * Math.abs(expected)));
    }
  }
}
