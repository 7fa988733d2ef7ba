package org.simaudit.ui.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.ui.testing.Problems;
import org.simaudit.ui.testing.TestWorkspace;

/** The checks leave real measurements their verdict, and their markers. */
class MeasurementsTest {
  private static final String PLAN =
      """
      <plan xmlns="urn:simaudit:plan:1">
        <dataset id="s" files="%1$s/measured-*"/><dataset id="m" files="%1$s/%3$s"/>
        <comparison id="c" technique="nse"/>
        <condition name="C" type="OR"><variable id="v" name="V" comparison="c">
          <system dataset="s" series="%2$s"/><model dataset="m" series="%4$s"/>
        </variable></condition>
      </plan>
      """;

  @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

  // The figures are NumPy's, with numpy.interp at the measured points inside the common span.
  @ParameterizedTest
  @CsvSource({
    "fire-cfast-vtt, T_upper, sim-*, ULT_1, 0.951321",
    "fire-fds-panel, HRR, sim-*2_cm*, HRR2, 0.630526",
    "fire-fds-panel, HRR, sim-*1_cm*, HRR2, -0.735985",
    "cfd-helium-plume, Y He, sim-*, YHEp2, 0.828498",
    "llm-throughput, throughput, sim-*, throughput, 0.958631"
  })
  void areAuditedOnSave(String pair, String system, String files, String model, double nse)
      throws Exception {
    String corpus = System.getenv("SIMAUDIT_CORPUS");
    assumeTrue(corpus != null, "Set SIMAUDIT_CORPUS to audit real measurements.");
    String text = PLAN.formatted(Path.of(corpus, "pairs", pair), system, files, model);
    if (pair.startsWith("cfd")) {
      text =
          text.replace("id=\"s\"", "id=\"s\" time=\"x (m)\"")
              .replace("id=\"m\"", "id=\"m\" time=\"x\"");
    }
    IFile plan = workspace.plan("run.csv");
    workspace.save(plan.getProject(), plan.getName(), text);

    Outcome outcome = workspace.audits().latest(plan).orElseThrow().nodes().get(0).outcome();
    assertThat(outcome.figures().get("statistic")).isCloseTo(nse, withinPercentage(0.001));
    assertThat(outcome.verdict()).isEqualTo(nse > 0.5 ? Verdict.PASS : Verdict.FAIL);
    assertThat(Problems.kinds(plan).contains("error fail")).isEqualTo(nse <= 0.5);
  }
}
