package org.simaudit.data.internal.text;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;

/** Time zones, as a plan names them. */
public final class Zones {
  private Zones() {}

  /** The zone that a dataset's options state, if it is a known one. */
  public static Optional<ZoneId> of(Map<String, String> options) {
    try {
      return Optional.ofNullable(options.get("zone")).map(text -> ZoneId.of(text.strip()));
    } catch (DateTimeException unknown) {
      return Optional.empty();
    }
  }
}
