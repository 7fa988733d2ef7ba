package org.simaudit.data;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Objects;

/**
 * What the observations of a series are laid out along.
 *
 * @param name the column's name; empty for row numbers
 * @param unit as the file declares it; empty if it does not
 * @param zone the one in which dates are shown
 */
public record Axis(Kind kind, String name, String unit, ZoneId zone) {
  /** The axis of a series that has none: its row numbers, from 1. */
  public static final Axis ROWS = new Axis(Kind.ROW, "", "");

  /** The meaning of the numbers on an axis. */
  public enum Kind {
    /** Row numbers, from 1. */
    ROW,
    /** Simulation time, a position or another number. */
    NUMBER,
    /** Seconds since 1970. */
    DATE
  }

  public Axis {
    Objects.requireNonNull(kind, "kind");
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(unit, "unit");
    Objects.requireNonNull(zone, "zone");
  }

  /** An axis whose dates, if it has any, are shown in UTC. */
  public Axis(Kind kind, String name, String unit) {
    this(kind, name, unit, ZoneOffset.UTC);
  }
}
