package org.simaudit.data.internal.query;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a file was read.
 *
 * @param format the id of its format; empty if none was recognised
 * @param detected what was found out about it, by the name of the dataset attribute that overrides
 *     it: {@code separator}, {@code encoding}, {@code time} and so on
 * @param labelColumns the columns of a table that may name its rows
 * @param offset the first that the dates on its axis state
 * @param changed whether it was written to or removed while it was read, unless it is followed and
 *     only grew
 */
public record FileInfo(
    Path file,
    String format,
    Map<String, String> detected,
    List<Skipped> skipped,
    List<String> labelColumns,
    Optional<ZoneOffset> offset,
    boolean changed) {
  /** A file with nothing more to tell. */
  public FileInfo(Path file, String format, Map<String, String> detected, List<Skipped> skipped) {
    this(file, format, detected, skipped, List.of(), Optional.empty(), false);
  }

  /** The rows of one kind that were left out. */
  public record Skipped(String kind, long count, long firstLine) {
    /** Whether they may hold observations, unlike the rows that only frame or sum up the data. */
    public boolean mayBeData() {
      return LeftOut.of(kind).map(known -> known.mayBeData).orElse(true);
    }

    /** The words that follow the count. An extension gives only their singular. */
    public String noun() {
      return count == 1
          ? kind
          : LeftOut.of(kind).map(known -> known.plural).orElse("of the kind '" + kind + "'");
    }
  }
}
