package org.simaudit.cli.internal.call;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class ProgressLineTest {
  private final StringWriter shown = new StringWriter();
  private final PrintWriter terminal = new PrintWriter(shown);

  @Test
  void shortWorkShowsNothing() {
    String result = ProgressLine.during(terminal, "Auditing", Duration.ofHours(1), done -> "ok");

    assertThat(result).isEqualTo("ok");
    assertThat(shown.toString()).isEmpty();
  }

  @Test
  void longWorkShowsItsShareAndIsErasedEvenIfItFails() {
    assertThatIllegalStateException()
        .isThrownBy(
            () -> ProgressLine.during(terminal, "Auditing", Duration.ZERO, this::failHalfway));

    assertThat(shown.toString())
        .contains("\rAuditing [##########----------] 50%, ")
        .matches("(?s).*\r {40,}\r")
        .doesNotContain("\n");
  }

  private String failHalfway(DoubleConsumer done) {
    done.accept(0.5);
    while (!shown.toString().contains("50%") && !Thread.currentThread().isInterrupted()) {
      LockSupport.parkNanos(1_000_000);
    }
    throw new IllegalStateException();
  }
}
