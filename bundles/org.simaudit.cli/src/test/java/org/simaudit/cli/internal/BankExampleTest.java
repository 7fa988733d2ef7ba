package org.simaudit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Auditor;
import org.simaudit.engine.Node;
import org.simaudit.engine.Verdict;

/** Checks what the example's README says in prose. ManualTest runs its commands. */
class BankExampleTest {
  private static final Path EXAMPLE = Path.of("../../examples/bank");

  @TempDir Path copy;

  @BeforeEach
  void copyAllButTheData() throws IOException {
    for (String name : List.of("Bank.java", "model.properties")) {
      Files.copy(EXAMPLE.resolve(name), copy.resolve(name));
    }
  }

  @Test
  void theFlawFailsTheWaitsAndShowsItsCause() {
    Path plan = EXAMPLE.resolve("bank.simaudit");
    AuditResult result = Auditor.standard().audit(plan);
    assertThat(result.nodes())
        .filteredOn(node -> node.verdict() != Verdict.PASS)
        .allMatch(node -> node.verdict() == Verdict.FAIL)
        .extracting(Node::id)
        .containsExactly("wait", "long-wait", "lunch");
    assertThat(result.count(Verdict.PASS)).isEqualTo(5);
  }

  @Test
  void theDataAreWhatTheSimulatorWrites() throws Exception {
    simulate("observed");
    simulate("model");
    for (String folder : List.of("observed", "results")) {
      assertThat(files(copy.resolve(folder))).isEqualTo(files(EXAMPLE.resolve(folder)));
    }
  }

  @Test
  void oneRunCanBeMadeWithItsOwnSeed() throws Exception {
    simulate("model", "--run", "3", "--seed", "7");
    Map<String, String> written = files(copy.resolve("results"));
    assertThat(written).containsOnlyKeys("Bank-3.sca", "Bank-3.vec");
    assertThat(written.get("Bank-3.vec").lines().skip(20).toList())
        .isNotEqualTo(
            Files.readString(EXAMPLE.resolve("results/Bank-3.vec")).lines().skip(20).toList());
  }

  private void simulate(String... args) throws IOException, InterruptedException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    List<String> command = new ArrayList<>(List.of(java.toString(), "Bank.java"));
    command.addAll(List.of(args));
    Process process =
        new ProcessBuilder(command).directory(copy.toFile()).redirectErrorStream(true).start();
    byte[] output = process.getInputStream().readAllBytes();
    assertThat(process.waitFor()).as(() -> new String(output)).isZero();
  }

  private static Map<String, String> files(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        contents.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return contents;
  }
}
