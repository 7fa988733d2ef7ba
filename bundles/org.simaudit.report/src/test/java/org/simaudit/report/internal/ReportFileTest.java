package org.simaudit.report.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.simaudit.engine.Verdict;

class ReportFileTest {
  @TempDir Path folder;

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void whileAReportIsRenderedThereIsNoFileThatAKillCouldLeave() throws IOException {
    String text = "é".repeat(100_000);
    new ReportFile(folder.resolve("r.txt"))
        .write(
            out -> {
              out.write(text);
              out.flush();
              assertThat(folder).isEmptyDirectory();
            });

    assertThat(folder.toFile().list()).containsExactly("r.txt");
    assertThat(Files.readString(folder.resolve("r.txt"))).isEqualTo(text);
  }

  @Test
  void aFailureKeepsTheEarlierReportAndSaysSo() throws IOException {
    ReportFile file = new ReportFile(folder.resolve("r.txt"));
    assertThat(file.leftover()).isEmpty();
    String valid =
        Results.render(ReportFormat.TEXT, Results.result("Bank", Results.or("a", Verdict.PASS)));
    file.write(out -> out.write(valid));

    assertThatIOException()
        .isThrownBy(
            () ->
                file.write(
                    out -> {
                      out.write("half");
                      throw new IOException("No space left on device");
                    }));

    assertThat(folder.toFile().list()).containsExactly("r.txt");
    assertThat(file.file()).hasContent(valid);
    assertThat(file.leftover()).contains("r.txt still holds an earlier report");
  }
}
