package org.simaudit.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.simaudit.cli.manual.Block;
import org.simaudit.cli.manual.Page;

/** Holds the example's README to the output of its program. */
class LiveExampleTest {
  private static final Path EXAMPLE = Path.of("../../examples/live");
  private static final Path PROGRAM = EXAMPLE.resolve("LiveQueue.java");

  @Test
  void theAuditNoticesTheNewServerAndTheRebuiltModelIsValid() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), PROGRAM.toString())
            .start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(process.getErrorStream()).isEmpty();
    assertThat(process.waitFor()).isZero();
    assertThat(out)
        .containsSubsequence(
            "14:00  valid",
            "opens a server",
            "15:00  invalid, structural",
            "3 servers",
            "17:00  valid");
    assertThat(Page.read(Path.of("examples/live/README.md")).blocks())
        .filteredOn(block -> block.language().equals("text"))
        .extracting(Block::text)
        .containsExactly(out);
  }
}
