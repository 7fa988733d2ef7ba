package org.simaudit.data.internal.read;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.simaudit.data.internal.format.table.TableSink;
import org.simaudit.data.internal.query.FileInfo;

/** A sink that keeps what a format says of its file as a whole. */
public abstract class FileSink implements TableSink {
  private final Map<String, String> detected = new LinkedHashMap<>();
  private final Map<String, FileInfo.Skipped> skipped = new LinkedHashMap<>();
  private Facts facts = Facts.NONE;
  private long lastSkipped;

  protected FileSink() {}

  @Override
  public void skipped(long line, String kind) {
    lastSkipped = Math.max(lastSkipped, line);
    skipped.merge(
        kind,
        new FileInfo.Skipped(kind, 1, line),
        (old, one) -> new FileInfo.Skipped(kind, old.count() + 1, old.firstLine()));
  }

  @Override
  public void detected(String option, String value) {
    detected.put(option, value);
  }

  @Override
  public void found(Facts shown) {
    facts = shown;
  }

  /** The last line that was left out, or 0. */
  protected long lastSkipped() {
    return lastSkipped;
  }

  public boolean skippedTheSame(FileSink other) {
    return skipped.equals(other.skipped);
  }

  public boolean foundTheSame(FileSink other) {
    return detected.equals(other.detected) && facts.equals(other.facts);
  }

  protected void copyTo(FileSink other) {
    other.detected.putAll(detected);
    other.skipped.putAll(skipped);
    other.facts = facts;
  }

  FileInfo info(Path file, String format, boolean changed) {
    return new FileInfo(
        file,
        format,
        Collections.unmodifiableMap(detected),
        List.copyOf(skipped.values()),
        facts.labelColumns(),
        facts.offset(),
        changed);
  }
}
