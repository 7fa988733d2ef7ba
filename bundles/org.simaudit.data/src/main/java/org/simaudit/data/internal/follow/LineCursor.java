package org.simaudit.data.internal.follow;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.CRC32C;
import org.simaudit.data.DataFile;
import org.simaudit.data.Format;
import org.simaudit.data.internal.files.PartialFile;

/**
 * How far a file of lines has been read. New lines are read after the file's {@link HeaderLines},
 * as if none lay between, by the same format that reads whole files.
 */
final class LineCursor {
  private static final int HEAD_BYTES = 1 << 14;
  private static final int MARK_BYTES = 1 << 12;

  private final Format format;
  private final RecordedNames interest;
  private final boolean declares;
  private final HeaderLines opening;
  private final Recording recording;
  private final CRC32C checksum = new CRC32C();
  private Optional<Recording> openingAlone = Optional.empty();
  private byte[] firstBytes = {};
  private byte[] lastBytes = {};
  private long end;

  /** Reads up to the end of a line. */
  LineCursor(Format format, RecordedNames interest, DataFile file, OpenFile open, long to)
      throws IOException {
    this.format = format;
    this.interest = interest;
    declares = format.id().equals("omnetpp");
    opening = new HeaderLines(Math.max(HEAD_BYTES, file.head().remaining()), declares);
    // The checksum comes first, so that a write during the read shows at the next look.
    advance(open, to);
    recording = record(file, () -> open.stream(0, to));
  }

  Recording recording() {
    return recording;
  }

  long end() {
    return end;
  }

  /** Whether the file starts and goes on as it did, which is how one that only grew is known. */
  boolean looksTheSame(OpenFile open) throws IOException {
    return Arrays.equals(firstBytes, open.bytes(0, firstBytes.length))
        && Arrays.equals(lastBytes, open.bytes(end - lastBytes.length, end));
  }

  boolean isTheSame(OpenFile open) throws IOException {
    CRC32C now = new CRC32C();
    open.scan(0, end, (bytes, length) -> now.update(bytes, 0, length));
    return now.getValue() == checksum.getValue();
  }

  /** Reads on to the end of a line. If that fails or gives false, this object is spoilt. */
  boolean readOn(DataFile file, OpenFile open, long to) throws IOException {
    Recording.Seam seam = opening.seam();
    if (!opening.suffices() || !recording.endsCleanly(seam.fileLines())) {
      return false;
    }
    byte[] first = opening.bytes();
    if (openingAlone.isEmpty()) {
      openingAlone = Optional.of(record(file, () -> new ByteArrayInputStream(first)));
    }
    Recording alone = openingAlone.get();
    long from = end;
    advance(open, to);
    if (opening.seam().openingLines() > seam.openingLines()) {
      openingAlone = Optional.empty();
    }
    Recording sequel =
        record(
            file,
            () -> new SequenceInputStream(new ByteArrayInputStream(first), open.stream(from, to)));
    boolean wide = !declares && file.option("names").isEmpty();
    return alone.endsCleanly(seam.openingLines()) && recording.append(sequel, alone, seam, wide);
  }

  private Recording record(DataFile file, Supplier<InputStream> content) throws IOException {
    return Recording.of(format, new PartialFile(file, content, opening.headSize()), interest);
  }

  private void advance(OpenFile open, long to) throws IOException {
    open.scan(
        end,
        to,
        (bytes, length) -> {
          checksum.update(bytes, 0, length);
          opening.see(bytes, length);
        });
    end = to;
    if (firstBytes.length < MARK_BYTES) {
      firstBytes = open.bytes(0, Math.min(end, MARK_BYTES));
    }
    lastBytes = open.bytes(Math.max(0, end - MARK_BYTES), end);
  }
}
