package org.simaudit.cli.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simaudit.cli.internal.Call;

class FitCommandTest {
  @TempDir Path folder;

  @Test
  void itSaysWhenNothingFitsAndWhatToCorrect() throws IOException {
    Path log =
        Files.writeString(
            folder.resolve("log.csv"),
            IntStream.range(0, 60)
                .mapToObj(i -> i + "," + (i + 1 + i / 30 * 50 + Math.sqrt(i) / 9))
                .collect(Collectors.joining("\n", "a,b\n", "\n")));
    Call call = Call.of("fit", log, "--series", "b", "--minus", "a", "--format", "json");
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.out()).contains("None of the distributions fits", "\"warning\"");
    assertThat(Call.of("fit", log).err()).contains("Name the series", "'b'");
  }
}
