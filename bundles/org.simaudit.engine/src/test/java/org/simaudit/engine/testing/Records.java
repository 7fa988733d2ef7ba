package org.simaudit.engine.testing;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tables of the columns time and v, as a logger writes them. */
public final class Records {
  private Records() {}

  /** Rows so many minutes apart from a time in UTC, with stamps that state no zone. */
  public static String table(String first, int minutes, int rows, IntToDoubleFunction value) {
    return local("UTC", first, minutes, rows, value);
  }

  /** The same instants, as the clocks of a zone show them. */
  public static String local(
      String zone, String first, int minutes, int rows, IntToDoubleFunction value) {
    Instant start = Instant.parse(first + ":00Z");
    return IntStream.range(0, rows)
        .mapToObj(
            i ->
                LocalDateTime.ofInstant(start.plusSeconds(60L * minutes * i), ZoneId.of(zone))
                    + ","
                    + value.applyAsDouble(i)
                    + "\n")
        .collect(Collectors.joining("", "time,v\n", ""));
  }

  /** The table with an offset on each stamp. */
  public static String stating(String offset, String table) {
    return table.replaceAll("(:\\d\\d),", "$1" + offset + ",");
  }

  /** The table without the rows that start so. */
  public static String without(String start, String table) {
    return table.replaceAll("(?m)^" + start + ".*\n", "");
  }
}
