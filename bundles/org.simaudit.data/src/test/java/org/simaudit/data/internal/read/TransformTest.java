package org.simaudit.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.query.Transform;

class TransformTest extends ReadingFixture {
  private static Transform every(Transform.Period period) {
    return new Transform(1, 0, -ALWAYS, ALWAYS, 0, Optional.of(period));
  }

  @Test
  void anEventRepeatsATimeStamp() {
    Summary summary = trace("t,v\n0,0\n1,0\n1,10\n2,10\n", "v").summary();
    assertThat(summary)
        .extracting(Summary::timeMean, Summary::linearTimeMean)
        .containsExactly(5.0, 5.0);
  }

  @Test
  void scaleThenWindowThenWarmup() {
    Transform transform = new Transform(2, 1, 1, 3, 1, Optional.empty());
    assertThat(values(trace(series("t,v\n0,1\n1,2\n2,3\n3,4\n4,5\n", "v", transform))))
        .containsExactly(7, 9);
  }

  @Test
  void aWindowStartsInTheStateHeldOnEnteringIt() {
    String content = "t,v\n0,0\n4,8\n8,0\n";
    assertThat(trace(series(content, "v", window(2, 6))).summary())
        .extracting(Summary::mean, Summary::timeMean, Summary::linearTimeMean)
        .containsExactly(8.0, 4.0, 6.0);
    assertThat(trace(series(content, "v", window(5, 7))).summary())
        .extracting(Summary::count, Summary::timeMean)
        .containsExactly(0L, 8.0);
    assertThat(trace(series(content, "v", window(0, 16))).summary().timeMean()).isEqualTo(2);
    assertThat(trace(series(content, "v", window(20, 30))).summary().timeMean()).isNaN();
  }

  @Test
  void daysStartAtMidnightAndEmptyOnesAreKept() {
    String content =
        "Date,v\n2025-03-01 09:00,1\n2025-03-01 23:00,3\n2025-03-03 00:00,5\n2025-03-03 17:00,7\n";
    assertThat(series(content, "v", every(new Transform.Time(Duration.ofDays(1)))).traces())
        .extracting(Trace::run, t -> t.summary().count(), t -> t.summary().sum())
        .containsExactly(
            tuple("a 2025-03-01", 2L, 4.0),
            tuple("a 2025-03-02", 0L, 0.0),
            tuple("a 2025-03-03", 2L, 12.0));
  }

  @Test
  void theStubAtTheEndIsNoPeriod() {
    String content =
        IntStream.rangeClosed(0, 40)
            .mapToObj(i -> i / 100.0 + "," + i + "\n")
            .collect(Collectors.joining("", "t,v\n", ""));
    assertThat(series(content, "v", every(new Transform.Length(0.1))).traces())
        .extracting(Trace::run, t -> t.summary().mean())
        .containsExactly(
            tuple("a from 0", 4.5),
            tuple("a from 0.1", 14.5),
            tuple("a from 0.2", 24.5),
            tuple("a from 0.3", 34.5));
  }

  @Test
  void aStateCarriesIntoTheNextPeriod() {
    assertThat(
            series(
                    "time_s,v\n0,2\n90,4\n170,4\n",
                    "v",
                    every(new Transform.Time(Duration.ofMinutes(1))))
                .traces())
        .extracting(t -> t.summary().timeMean())
        .containsExactly(2.0, 3.0, 4.0);
  }

  @Test
  void impossiblePeriodsAreObstacles() {
    assertThat(series("t,v\n0,1\n", "v", every(new Transform.Time(Duration.ofDays(1)))).obstacles())
        .singleElement()
        .asString()
        .contains("unit");
    assertThat(series("t,v\n0,1\n1e12,1\n", "v", every(new Transform.Length(1))).obstacles())
        .singleElement()
        .asString()
        .contains("longer");
  }

  @Test
  void largeLevelsCostNoDigits() {
    // numpy.std([4, 7, 13, 16], ddof=1) ** 2 is 30, and math.fsum([1e16, 1, -1e16]) is 1.
    assertThat(
            trace(
                    "v\n1000000000000004\n1000000000000007\n1000000000000013\n1000000000000016\n",
                    "v")
                .summary()
                .sd())
        .isCloseTo(Math.sqrt(30), within(1e-14));
    assertThat(trace("v\n1e16\n1\n-1e16\n", "v").summary().sum()).isEqualTo(1);
  }
}
