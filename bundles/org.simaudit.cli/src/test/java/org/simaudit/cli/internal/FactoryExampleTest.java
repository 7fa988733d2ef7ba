package org.simaudit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FactoryExampleTest {
  private static final Path EXAMPLE = Path.of("../../examples/factory");

  @Test
  void theSimulatorWritesTheShippedResults(@TempDir Path folder) throws Exception {
    Files.copy(EXAMPLE.resolve("Factory.java"), folder.resolve("Factory.java"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "Factory.java"));
    command.addAll(List.of("sweep", "--run", "1", "--rate", "4", "--minutes", "8"));
    assertThat(new ProcessBuilder(command).directory(folder.toFile()).start().waitFor()).isZero();
    assertThat(folder.resolve("sweep/run-1.csv"))
        .hasSameTextualContentAs(EXAMPLE.resolve("sweep/run-1.csv"));
  }
}
