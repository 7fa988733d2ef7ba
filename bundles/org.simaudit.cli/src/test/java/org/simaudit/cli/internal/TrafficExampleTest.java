package org.simaudit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Auditor;
import org.simaudit.engine.Node;
import org.simaudit.engine.Verdict;

/** Does what the example's README says, where ManualTest cannot. */
class TrafficExampleTest {
  private static final Path EXAMPLE = Path.of("../../examples/traffic");

  @Test
  void theCountsPassWhileTheTravelTimeFailsAndShowsItsCause() {
    Path plan = EXAMPLE.resolve("traffic.simaudit");
    AuditResult result = Auditor.standard().audit(plan);
    assertThat(result.nodes())
        .filteredOn(node -> node.verdict() != Verdict.PASS)
        .allMatch(node -> node.verdict() == Verdict.FAIL)
        .extracting(Node::id)
        .containsExactly("travel", "capacity");
    assertThat(result.count(Verdict.PASS)).isEqualTo(3);
  }

  @Test
  void theFixMakesThePlanValid(@TempDir Path folder) throws Exception {
    // Another version drives differently, and might fail the test of means by chance.
    assumeTrue(shell("-c", "sumo --version || :").contains(" 1.15."), "Needs SUMO 1.15");
    Path copy = folder.resolve("a copy");
    try (Stream<Path> files = Files.walk(EXAMPLE)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(EXAMPLE.relativize(file)));
      }
    }
    String fix =
        Files.readAllLines(copy.resolve("README.md")).stream()
            .filter(line -> line.startsWith("+<vType"))
            .map(line -> line.substring(1))
            .findFirst()
            .orElseThrow();
    Path drivers = copy.resolve("model/drivers.rou.xml");
    Files.writeString(drivers, Files.readString(drivers).replaceAll("<vType.*", fix));
    shell("--", copy.resolve("run").toString());
    assertThat(Call.of("audit", copy.resolve("traffic.simaudit")).status()).isZero();
  }

  private static String shell(String option, String argument) throws Exception {
    Process process = new ProcessBuilder("sh", option, argument).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
