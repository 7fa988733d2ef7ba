package org.simaudit.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simaudit.cli.internal.call.Console;
import org.simaudit.engine.Auditor;
import org.simaudit.engine.technique.Declaration;

class MainTest {
  @Test
  void everyCommandIsListedAndHasHelp() {
    for (String name : Commands.names()) {
      assertThat(Call.of("--help").out()).contains("\n  " + name + " ");
      Call call = Call.of(name, "--help");
      assertThat(call.out()).startsWith("Usage: simaudit " + name);
      assertThat(call.status()).isZero();
    }
    assertThat(Call.of("--version").out()).startsWith("SimAudit ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          adit                    | Did you mean 'audit'?
          bank.simaudit           | Put 'audit' before
          audit                   | PLAN
          audit a --failfast      | Did you mean '--fail-fast'?
          audit a --format yaml   | yaml
          compare --system a      | --model
          techniques welsh        | Did you mean 'welch'?
          inspect a --encoding zz | zz
          """)
  void aWrongCallGetsOneLine(String args, String cause) {
    Call call = Call.of((Object[]) args.split(" "));
    assertThat(call.err()).contains(cause).hasLineCount(1);
    assertThat(call.out()).isEmpty();
    assertThat(call.status()).isEqualTo(2);
  }

  @Test
  void noCommandIsAWrongCall() {
    assertThat(Call.of().status()).isEqualTo(2);
    assertThat(Call.of().err()).startsWith("Usage:");
  }

  @Test
  void everyTechniqueIsDescribed() {
    assertThat(Auditor.standard().techniques()).isNotEmpty();
    for (Declaration technique : Auditor.standard().techniques()) {
      assertThat(Call.of("techniques").out()).contains(technique.rule());
      assertThat(Call.of("techniques", "--format", "json").out())
          .contains("\"id\":\"" + technique.id() + "\"");
      String text = Call.of("techniques", technique.id()).out();
      technique.parameters().forEach(parameter -> assertThat(text).contains(parameter.help()));
    }
  }

  @Test
  void noFailureLooksLikeAVerdict() {
    assertThat(
            errorWhenWriting(
                () -> {
                  throw new IOException("Disk full");
                }))
        .contains("Disk full");
    assertThat(
            errorWhenWriting(
                () -> {
                  throw new OutOfMemoryError();
                }))
        .contains("-Xmx");
    assertThat(
            errorWhenWriting(
                () -> {
                  throw new IllegalStateException("Bug");
                }))
        .contains("Bug", "SIMAUDIT_DEBUG");
  }

  private interface Failure {
    void happen() throws IOException;
  }

  private static String errorWhenWriting(Failure failure) {
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            failure.happen();
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(Main.run(new Console(out, err, Map.of(), false), "techniques")).isEqualTo(2);
    assertThat(err.toString(UTF_8)).doesNotContain("\tat ");
    return err.toString(UTF_8);
  }
}
