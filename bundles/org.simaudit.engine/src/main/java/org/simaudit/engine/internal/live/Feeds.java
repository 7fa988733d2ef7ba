package org.simaudit.engine.internal.live;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongSupplier;

/** Remembers from audit to audit when each dataset last got further. */
final class Feeds {
  /**
   * A feed that writes in bursts may miss an audit or two, or pause a few times as long as ever.
   */
  private static final int PATIENCE = 3;

  private static final long SHORTEST_SILENCE = Duration.ofSeconds(5).toNanos();

  /**
   * One dataset's feed.
   *
   * @param since when its clock last moved, in nanoseconds
   * @param longestPause between two of its moves; negative until it has moved
   * @param missed the audits since then in which another dataset got further
   */
  private record Feed(double clock, long since, long longestPause, int missed) {
    boolean isOverdue(long now) {
      return longestPause >= 0 && now - since > Math.max(SHORTEST_SILENCE, PATIENCE * longestPause);
    }
  }

  private final Map<DatasetClocks.Clock, Feed> feeds = new HashMap<>();
  private final LongSupplier nanos;
  private long audited;

  Feeds(LongSupplier nanos) {
    this.nanos = nanos;
  }

  /** Takes the clocks of a new audit. */
  void update(Map<DatasetClocks.Clock, Double> clocks) {
    audited = nanos.getAsLong();
    feeds.keySet().retainAll(clocks.keySet());
    boolean anyMoved =
        feeds.entrySet().stream()
            .anyMatch(feed -> feed.getValue().clock() != clocks.get(feed.getKey()));
    clocks.forEach(
        (key, clock) ->
            feeds.merge(
                key,
                new Feed(clock, audited, -1, 0),
                (old, fresh) ->
                    old.clock() == clock
                        ? new Feed(
                            clock,
                            old.since(),
                            old.longestPause(),
                            old.missed() + (anyMoved ? 1 : 0))
                        : new Feed(
                            clock,
                            audited,
                            old.isOverdue(audited)
                                ? old.longestPause()
                                : Math.max(old.longestPause(), audited - old.since()),
                            0)));
  }

  /** Whether it has been seen to get further, and no other has since. */
  boolean isRunning(DatasetClocks.Clock clock) {
    Feed feed = feeds.get(clock);
    return feed.longestPause() >= 0 && feed.missed() == 0;
  }

  /** Whether it has stopped, by its own earlier pace. */
  boolean isOverdue(DatasetClocks.Clock clock) {
    return feeds.get(clock).isOverdue(audited);
  }

  /** Whether it has stood still while another ran on. */
  boolean isLeftBehind(DatasetClocks.Clock clock) {
    return feeds.get(clock).missed() >= PATIENCE;
  }

  /** Whether any has become overdue since the last audit. */
  boolean fellSilent() {
    long now = nanos.getAsLong();
    return feeds.values().stream()
        .anyMatch(feed -> feed.isOverdue(now) && !feed.isOverdue(audited));
  }
}
