package org.simaudit.report.internal.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineReaderTest {
  private static final String RESULT =
      """
      {"later": {"plan": [1]}, "plan": "Café", "verdict": "invalid",
       "variables": [
        {"id": "w", "name": "Wait", "technique": "welch",
         "verdict": "fail",
         "figures": {"estimate": 1.5, "p": null}}]}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void itReadsWhatShellsAndJqMakeOfAResult(String encoding) throws Exception {
    for (String text : new String[] {RESULT + RESULT, "\ufeff[" + RESULT + "," + RESULT + "]"}) {
      Path file = folder.resolve("r.json");
      Files.writeString(file, text.replace("\n", "\r\n"), Charset.forName(encoding));
      assertThat(new BaselineReader(file).read())
          .hasSize(2)
          .allSatisfy(
              plan -> {
                assertThat(plan.plan()).isEqualTo("Café");
                assertThat(plan.nodes().get(0).figures()).isEqualTo(Map.of("estimate", 1.5));
              });
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "\"fail\"|\"failed\"|:4: The baseline has a variable with the unknown verdict 'failed'",
        "\"id\"|\"key\"|:3: The baseline has a variable without 'id'",
        "1.5|\"1,5\"|:5: The baseline has '1,5' in place of the number 'estimate'",
        "\"variables\"|\"runs\"|:1: The baseline has a result without 'variables'",
        "\"welch\",|\"welch\"|:4: The baseline is not JSON",
        "}}]}|}}|:6: The baseline ends in the middle of a result"
      })
  void aMistakeIsNamedWithItsLineAndTheWayOut(String right, String wrong, String message)
      throws IOException {
    assertThatThrownBy(() -> read(RESULT.replace(right, wrong)))
        .hasMessageContaining("r.json" + message)
        .hasMessageContaining("Give --baseline a file that");
  }

  @Test
  void noResultThatIsCutShortIsRead() {
    for (int length = 0; length < RESULT.strip().length(); length++) {
      String cut = RESULT.substring(0, length);
      assertThat(catchThrowable(() -> read(cut))).as(cut).isInstanceOf(BaselineException.class);
    }
  }

  private void read(String text) throws IOException, BaselineException {
    Baseline.read(Files.writeString(folder.resolve("r.json"), text));
  }
}
