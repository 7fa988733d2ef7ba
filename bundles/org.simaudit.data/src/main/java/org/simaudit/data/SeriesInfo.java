package org.simaudit.data;

import java.util.Objects;

/**
 * A series as its file declares it.
 *
 * @param unit empty if the file declares none
 * @param held whether each value is a state that lasts until the next, as a queue length does
 */
public record SeriesInfo(String name, String unit, Axis axis, boolean held) {

  public SeriesInfo {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(unit, "unit");
    Objects.requireNonNull(axis, "axis");
  }
}
