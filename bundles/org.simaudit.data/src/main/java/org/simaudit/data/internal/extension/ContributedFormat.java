package org.simaudit.data.internal.extension;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.simaudit.data.DataFile;
import org.simaudit.data.DataSink;
import org.simaudit.data.Format;
import org.simaudit.data.FormatException;

/** Somebody else's format. It is asked about every file, so its defects must not spoil them all. */
public final class ContributedFormat implements Format {
  private final Format format;
  private final String id;
  private final AtomicBoolean reported = new AtomicBoolean();

  private ContributedFormat(Format format) {
    this.format = format;
    this.id = format.id();
  }

  /** The built-in formats, and then the installed ones. */
  public static List<Format> addTo(List<Format> builtIn) {
    return Extensions.addTo(builtIn, Format.class, Format::id, ContributedFormat::new);
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public Fit detect(DataFile file) {
    try {
      return Objects.requireNonNull(format.detect(file), "no fit");
    } catch (CancellationException e) {
      throw e;
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      if (!reported.getAndSet(true)) {
        Extensions.report(
            "The format '%s' failed to judge '%s' (%s), and is passed over where it does. Mend or remove its extension."
                .formatted(id, file.path(), e));
      }
      return Fit.NONE;
    }
  }

  @Override
  public void read(DataFile file, DataSink sink) throws IOException {
    try {
      format.read(file, sink);
    } catch (LinkageError e) {
      throw new FormatException(
          0,
          "reader-failed",
          "The format '"
              + id
              + "' lacks some of its code ("
              + e
              + "). Install its extension anew.");
    } catch (AssertionError | StackOverflowError e) {
      throw new FormatException(
          0,
          "reader-failed",
          "The format '%s' failed (%s). Mend or remove its extension.".formatted(id, e));
    }
  }
}
