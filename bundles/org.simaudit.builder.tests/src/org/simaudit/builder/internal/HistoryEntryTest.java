package org.simaudit.builder.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.simaudit.engine.PlanVerdict;

class HistoryEntryTest {
  @Test
  void aLongQuietTimeDoesNotPushAChangeOut() {
    List<HistoryEntry> timeline = List.of(at(0, PlanVerdict.INVALID));
    for (int second = 1; second <= 1000; second++) {
      timeline = at(second, PlanVerdict.VALID).after(timeline);
    }

    assertThat(timeline)
        .containsExactly(
            at(0, PlanVerdict.INVALID),
            new HistoryEntry(
                Instant.ofEpochSecond(1),
                Instant.ofEpochSecond(1000),
                1000,
                PlanVerdict.VALID,
                false,
                ""));
  }

  @Test
  void keepsOnlyTheLatestChanges() {
    List<HistoryEntry> timeline = List.of();
    for (int second = 1; second <= 1000; second++) {
      timeline = at(second, PlanVerdict.values()[second % 2]).after(timeline);
    }

    assertThat(timeline).hasSize(HistoryEntry.KEPT).endsWith(at(1000, PlanVerdict.VALID));
  }

  private static HistoryEntry at(int second, PlanVerdict verdict) {
    Instant time = Instant.ofEpochSecond(second);
    return new HistoryEntry(time, time, 1, verdict, false, "");
  }
}
