package org.simaudit.data.internal.read;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import org.simaudit.data.DataFile;
import org.simaudit.data.Format;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.files.DiskFile;
import org.simaudit.data.internal.files.Encoding;
import org.simaudit.data.internal.files.FileStamp;
import org.simaudit.data.internal.files.Source;
import org.simaudit.data.internal.format.table.Dialect;
import org.simaudit.data.internal.text.ClockTimes;
import org.simaudit.data.internal.text.Dates;
import org.simaudit.data.internal.text.Excerpt;
import org.simaudit.data.internal.transform.Start;

/** Has each file read by the format that fits it, and turns every failure into a problem. */
final class Formats {
  private final List<Format> formats;
  private final boolean growing;

  /** Takes whether files are expected to grow, which is then no change. */
  Formats(List<Format> formats, boolean growing) {
    this.growing = growing;
    this.formats = List.copyOf(formats);
  }

  Map<String, String> check(Map<String, String> options) {
    Map<String, String> messages = new TreeMap<>();
    options.forEach(
        (name, value) -> {
          try {
            check(name, value);
          } catch (IllegalArgumentException e) {
            messages.put(
                name, Excerpt.of(value) + " is not a valid " + name + ": " + e.getMessage() + ".");
          }
        });
    if (options.containsKey("until") && options.getOrDefault("stamps", "").strip().equals("end")) {
      messages.put(
          "stamps",
          "With until, the stamps start their intervals. Remove stamps, and name the column of starts with time.");
    }
    return messages;
  }

  private void check(String name, String value) {
    switch (name) {
      case "format" -> named(value);
      case "encoding" -> Encoding.named(value);
      case "separator" -> Dialect.separator(value);
      case "decimal" -> Dialect.decimal(value);
      case Start.OPTION -> Start.check(value);
      case "dateFormat" -> checkDateFormat(value);
      default -> {}
    }
  }

  private static void checkDateFormat(String pattern) {
    try {
      if (!ClockTimes.isPattern(pattern)) {
        Dates.of(pattern);
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "use a pattern with a year, a month and a day, such as dd/MM/yyyy HH:mm", e);
    }
  }

  private Format named(String id) {
    return formats.stream()
        .filter(format -> format.id().equalsIgnoreCase(id.strip()))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("use one of " + ids()));
  }

  List<Format> all() {
    return formats;
  }

  private String ids() {
    return formats.stream().map(Format::id).sorted().collect(Collectors.joining(", "));
  }

  FileData read(Source source, Demand demand, Runnable checkCancelled, LongConsumer bytesRead) {
    FileCollector collector = new FileCollector(source, demand);
    Optional<FileStamp> before = FileStamp.of(source.file());
    Optional<FormatException> fault = Optional.empty();
    try {
      read(source, collector, checkCancelled, bytesRead);
    } catch (CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // A library may have wrapped the cancellation, or an interrupt may have closed the file.
      checkCancelled.run();
      fault = Optional.of(explain(e));
    }
    return collector.finish(fault, changedSince(before, source.file()));
  }

  private boolean changedSince(Optional<FileStamp> before, Path file) {
    if (FileStamp.of(file).equals(before)) {
      return false;
    }
    // An append sets the times before the size, so the size is taken at a second look.
    return !growing
        || before.isEmpty()
        || FileStamp.of(file)
            .filter(now -> now.key().equals(before.get().key()) && now.size() > before.get().size())
            .isEmpty();
  }

  private void read(
      Source source, FileCollector collector, Runnable checkCancelled, LongConsumer bytesRead)
      throws IOException {
    Map<String, String> badOptions = check(source.options());
    if (!badOptions.isEmpty()) {
      throw new FormatException(0, "bad-option", String.join(" ", badOptions.values()));
    }
    DiskFile file = new DiskFile(source, checkCancelled);
    file.reportTo(bytesRead);
    Optional<String> id = file.option("format");
    Format format = id.isPresent() ? named(id.get()) : detect(file);
    collector.readAs(format.id());
    collector.detected("encoding", file.encoding().name());
    format.read(file, collector);
    // A legacy byte may first turn up anywhere in the file.
    collector.detected("encoding", file.encoding().name());
    if (!collector.hasRuns()) {
      throw new FormatException(
          0,
          "no-runs",
          "The file holds no run. If it is still being written, wait for it; otherwise take it out of the dataset.");
    }
  }

  private Format detect(DataFile file) throws FormatException {
    return formats.stream()
        .map(format -> Map.entry(format, format.detect(file)))
        .filter(fit -> fit.getValue() != Format.Fit.NONE)
        .reduce((best, next) -> next.getValue().compareTo(best.getValue()) > 0 ? next : best)
        .map(Map.Entry::getKey)
        .orElseThrow(
            () ->
                new FormatException(
                    0,
                    "unknown-format",
                    "The file is in none of the known formats ("
                        + ids()
                        + "). Export it as CSV, or set the dataset's format or encoding attribute."));
  }

  private static FormatException explain(Exception e) {
    if (e instanceof FormatException fault) {
      return fault;
    }
    if (e instanceof NoSuchFileException) {
      return new FormatException(
          0, "missing-file", "The file does not exist. Create it, or correct the path.");
    }
    if (e instanceof AccessDeniedException) {
      return new FormatException(
          0, "unreadable-file", "The file may not be read. Check its permissions.");
    }
    if (e instanceof CharacterCodingException) {
      return new FormatException(
          0,
          "bad-encoding",
          "The file has bytes that are not text in its encoding. Save it as UTF-8, or set the dataset's encoding attribute, for example to windows-1252.");
    }
    return e instanceof IOException
        ? new FormatException(
            0,
            "unreadable-file",
            "The file cannot be read ("
                + e.getMessage()
                + "). Check that no other program locks it.")
        : new FormatException(
            0,
            "reader-failed",
            "The reader of this format failed (" + e + "). Please report this, with the file.");
  }
}
