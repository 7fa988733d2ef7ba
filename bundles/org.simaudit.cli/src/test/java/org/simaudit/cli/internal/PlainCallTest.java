package org.simaudit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.simaudit.cli.internal.audit.AuditCommand;

/** The short cut past the parser must not be noticed. Arguments are separated by bars. */
class PlainCallTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "audit|a.simaudit",
        "audit|b.simaudit|a.simaudit|b.simaudit",
        "audit|my plans/../a,b=c.simaudit",
        "audit|@a.simaudit| -a.simaudit",
        "audit|${user.home}/a.simaudit",
        "audit|\"a\".simaudit|.simaudit"
      })
  void aPlainCallGivesTheCommandThatTheParserGives(String call) {
    String[] args = call.split("\\|");
    Object parsed =
        Commands.parserFor(args).parseArgs(args).subcommand().commandSpec().userObject();

    assertThat(AuditCommand.ofPlainCall(args).orElseThrow())
        .usingRecursiveComparison()
        .isEqualTo(parsed);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "audit",
        "watch|a.simaudit",
        "audit|a.simaudit|-v",
        "audit|a.simaudit|-o|b.simaudit",
        "audit|--output=b.simaudit|a.simaudit",
        "audit|--|a.simaudit",
        "audit|a.xml",
        "audit|a\0.simaudit"
      })
  void anyOtherCallIsLeftToTheParser(String call) {
    assertThat(AuditCommand.ofPlainCall(call.split("\\|"))).isEmpty();
  }
}
