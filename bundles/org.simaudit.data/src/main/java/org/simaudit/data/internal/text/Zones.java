package org.simaudit.data.internal.text;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.Map;
import java.util.Optional;

/** Time zones, as a plan names them. */
public final class Zones {
  /** Within the years that Java can count. */
  private static final double FAR = 1e16;

  private Zones() {}

  /** The instant at which a zone's clocks first show a time, or jump past it. Both in seconds. */
  public static double instant(double local, ZoneId zone) {
    LocalDateTime time = asTime(local);
    ZoneOffsetTransition change = zone.getRules().getTransition(time);
    return change != null && change.isGap()
        ? change.toEpochSecond()
        : local - zone.getRules().getOffset(time).getTotalSeconds();
  }

  /** What a zone's clocks show at an instant. */
  public static double local(double instant, ZoneId zone) {
    return instant
        + zone.getRules().getOffset(asTime(instant).toInstant(ZoneOffset.UTC)).getTotalSeconds();
  }

  /** Seconds since 1970 as a date and a time, to the whole second. */
  public static LocalDateTime asTime(double seconds) {
    return LocalDateTime.ofEpochSecond(
        (long) Math.floor(Math.max(-FAR, Math.min(FAR, seconds))), 0, ZoneOffset.UTC);
  }

  /** The zone that a dataset's options state, if it is a known one. */
  public static Optional<ZoneId> of(Map<String, String> options) {
    try {
      return Optional.ofNullable(options.get("zone")).map(text -> ZoneId.of(text.strip()));
    } catch (DateTimeException unknown) {
      return Optional.empty();
    }
  }
}
