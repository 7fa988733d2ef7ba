package org.simaudit.report.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.simaudit.data.internal.files.Glob;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.AuditResult;
import org.simaudit.model.DatasetSpec;
import org.simaudit.model.PlanSpec;

/** The file that a report goes to. Ask for its {@link #clash} before writing it. */
public record ReportFile(Path file) {
  /**
   * What the file is, such as "a plan", if a report must not take its place: it is a plan, or one
   * of these audits reads it or would read it next time.
   */
  public Optional<String> clash(List<AuditResult> results) throws IOException {
    if (isNamedAsPlan()) {
      return Optional.of("a plan");
    }
    for (AuditResult result : results) {
      if (isAmong(result.datasets().stream().flatMap(d -> d.files().stream()).toList())) {
        return Optional.of("an input");
      }
      Optional<String> role =
          result.file().isPresent()
              ? clash(AuditRequest.of(result.file().get()))
              : Optional.empty();
      if (role.isPresent()) {
        return role;
      }
    }
    return Optional.empty();
  }

  /** Looks at a plan itself, since a result lists only the datasets that were read. */
  public Optional<String> clash(AuditRequest request) throws IOException {
    if (isNamedAsPlan() || isAmong(request.file().stream().toList())) {
      return Optional.of("a plan");
    }
    Optional<PlanSpec> spec = request.plan().plan();
    if (spec.isEmpty()) {
      // Which files such a plan means is unknown, so only an earlier report is safe to replace.
      return Files.isRegularFile(target()) && !isStream() && !holdsReport()
          ? Optional.of("perhaps an input of the unreadable plan")
          : Optional.empty();
    }
    for (DatasetSpec dataset : spec.get().datasets()) {
      for (Glob glob : globs(dataset, request)) {
        if (glob.matches(file) || glob.matches(target())) {
          return Optional.of("an input of dataset '" + dataset.id() + "'");
        }
      }
    }
    return Optional.empty();
  }

  private boolean isNamedAsPlan() throws IOException {
    return target().toString().toLowerCase(Locale.ROOT).endsWith(".simaudit");
  }

  private boolean holdsReport() throws IOException {
    try (Stream<String> lines = Files.lines(target(), StandardCharsets.ISO_8859_1)) {
      return Files.size(target()) == 0 || lines.anyMatch(SummaryLine::occursIn);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static List<Glob> globs(DatasetSpec dataset, AuditRequest request) {
    try {
      return Glob.parse(dataset.files(), request.locator());
    } catch (InvalidPathException noFileHasSuchAName) {
      return List.of();
    }
  }

  private boolean isAmong(List<Path> others) throws IOException {
    Path target = target();
    for (Path other : others) {
      if (Files.exists(target) && Files.exists(other) && Files.isSameFile(target, other)) {
        return true;
      }
    }
    return false;
  }

  /** Whether writing one would replace the other, however each is spelt. */
  public boolean isSameAs(ReportFile other) throws IOException {
    return !isStream() && (isAmong(List.of(other.file)) || target().equals(other.target()));
  }

  /** Throws if it is plain already that writing would fail. Changes nothing. */
  public void requireWritable() throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(null, null, "it is a folder");
    }
    if (isStream()) {
      return;
    }
    Path folder = existing(target().getParent());
    if (!Files.isDirectory(folder)) {
      throw new FileAlreadyExistsException(folder.toString());
    }
    if (!Files.isWritable(folder) || (Files.exists(file) && !Files.isWritable(file))) {
      throw new AccessDeniedException(file.toString());
    }
  }

  /**
   * Replaces the file in one step, in UTF-8, so that neither a failure nor a kill leaves a part.
   */
  public void write(Content content) throws IOException {
    requireWritable();
    if (isStream()) {
      try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
        writeTo(out, content);
      }
      return;
    }
    Path target = target();
    Files.createDirectories(target.getParent());
    Path whole = scratchBeside(target);
    // Rendering is slow, so it goes to a file that the system removes however the process ends.
    try (FileChannel draft =
        FileChannel.open(
            scratchBeside(target),
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE)) {
      writeTo(Channels.newOutputStream(draft), content);
      whole.toFile().deleteOnExit();
      Files.copy(Channels.newInputStream(draft.position(0)), whole);
      Files.move(whole, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(whole);
    }
  }

  private static Path scratchBeside(Path target) {
    return target.resolveSibling(".simaudit-" + UUID.randomUUID() + ".tmp");
  }

  /** A sentence to append to a failure, lest an earlier report be taken for this one; or "". */
  public String leftover() {
    try {
      if (!Files.isRegularFile(file) || isStream() || Files.size(file) == 0 || !holdsReport()) {
        return "";
      }
    } catch (IOException unreadable) {
      // Others may be able to read it, so the warning stands.
    }
    return " " + file + " still holds an earlier report: do not rely on it.";
  }

  /** A sentence on why the file could not be checked or written, without a way out. */
  public String failure(IOException e) {
    String cause =
        e instanceof AccessDeniedException
            ? "permission denied"
            : e instanceof FileAlreadyExistsException
                ? e.getMessage() + " is not a folder"
                : e.getMessage();
    return file + " cannot be written (" + cause + ").";
  }

  /** Standard output may lead to a log that holds more than our report. */
  private boolean isStream() {
    return Stream.of("/dev/stdout", "/dev/stderr", "/dev/fd").anyMatch(file::startsWith)
        || (Files.exists(file) && !Files.isRegularFile(file));
  }

  private static void writeTo(OutputStream stream, Content content) throws IOException {
    // Files.newBufferedWriter would give up the whole report for half a surrogate pair in a name.
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    content.writeTo(out);
    out.flush();
  }

  /** Where links lead, so that they stay, and so that two spellings of a new file are equal. */
  private Path target() throws IOException {
    Path absolute = file.toAbsolutePath();
    Path known = existing(absolute);
    if (isStream() || !Files.exists(known)) {
      return absolute;
    }
    Path real = known.toRealPath();
    for (int i = known.getNameCount(); i < absolute.getNameCount(); i++) {
      real = real.resolve(absolute.getName(i));
    }
    // After a folder that is yet to be made, ".." can lead back to files and links that exist.
    return real.equals(real.normalize()) ? real : new ReportFile(real.normalize()).target();
  }

  private static Path existing(Path path) {
    return Files.exists(path) || path.getParent() == null ? path : existing(path.getParent());
  }
}
