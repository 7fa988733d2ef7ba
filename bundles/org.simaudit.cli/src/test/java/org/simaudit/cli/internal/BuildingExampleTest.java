package org.simaudit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simaudit.engine.Auditor;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;

class BuildingExampleTest {
  // NumPy on zoneinfo's instants, with e = system - model: 100 * e.sum() / (n - 1) / system.mean()
  // and 100 * np.sqrt((e**2).sum() / (n - 1)) / system.mean().
  @ParameterizedTest
  @CsvSource({"0, 4.690215506, 11.076351852", "1, -3.012635820, 15.838016408"})
  void theFiguresAreNumPys(int node, double bias, double error) {
    Outcome outcome =
        Auditor.standard()
            .audit(Path.of("../../examples/building/building.simaudit"))
            .nodes()
            .get(node)
            .outcome();
    assertThat(outcome.verdict()).as(outcome.message()).isEqualTo(Verdict.PASS);
    assertThat(outcome.figures().get("nmbe")).isCloseTo(bias, within(1e-4));
    assertThat(outcome.figures().get("cvrmse")).isCloseTo(error, within(1e-4));
  }
}
