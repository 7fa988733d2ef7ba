package org.simaudit.builder.internal.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.simaudit.data.internal.files.FileStamp;

class AuditDebouncerTest {
  private static final long POLL = 250_000_000;
  private static final Path DATA = Path.of("run.csv");

  private final AuditDebouncer pace = new AuditDebouncer();

  private static Inputs inputs(long planSize, long dataSize) {
    return new Inputs(
        Optional.of(stamp(planSize)), Map.of(DATA, stamp(dataSize)), Set.of(), Set.of());
  }

  private static FileStamp stamp(long size) {
    return new FileStamp(size, FileTime.fromMillis(0), Optional.empty(), "", 0);
  }

  @Test
  void aChangeIsDueOnceWhenItPauses() {
    assertThat(pace.isDue(inputs(1, 1), 0, false, 0)).isFalse();
    assertThat(pace.isDue(inputs(1, 1), POLL, false, 0)).isTrue();
    assertThat(pace.accept(inputs(1, 1))).containsExactly(DATA);
    assertThat(pace.isDue(inputs(1, 1), 100 * POLL, false, 0)).isFalse();
  }

  @Test
  void endlessWritingIsAuditedEverySecondWithRestsAfterLongAudits() {
    assertThat(auditsIn(40, 0)).isEqualTo(10);
    assertThat(auditsIn(40, 19 * POLL)).isEqualTo(2);
  }

  private int auditsIn(int polls, long auditTime) {
    int audits = 0;
    for (int i = 0; i < polls; i++) {
      if (pace.isDue(inputs(1, i), i * POLL, false, auditTime)) {
        pace.accept(inputs(1, i));
        audits++;
      }
    }
    return audits;
  }

  @Test
  void onlyAnEditOfThePlanIsDueDuringAnAudit() {
    pace.accept(inputs(1, 1));
    pace.isDue(inputs(1, 2), 0, true, 0);
    assertThat(pace.isDue(inputs(1, 2), 10 * POLL, true, 0)).isFalse();
    pace.isDue(inputs(2, 2), 11 * POLL, true, 0);
    assertThat(pace.isDue(inputs(2, 2), 12 * POLL, true, 0)).isTrue();
  }
}
