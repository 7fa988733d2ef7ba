package org.simaudit.cli.internal.replicate;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import org.simaudit.cli.internal.call.CommandException;

/** What must outlast a crash, as named tables of text. Each save is all or nothing. */
final class RunJournal {
  private final Path file;
  private final Map<String, Map<String, String>> tables = new HashMap<>();

  RunJournal(Path file) throws IOException {
    this.file = file;
    Properties saved = new Properties();
    if (Files.exists(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        saved.load(in);
      }
    }
    for (String key : saved.stringPropertyNames()) {
      int slash = key.indexOf('/');
      if (slash < 0) {
        throw new CommandException(file + " is damaged. Delete it, and give --restart.");
      }
      table(key.substring(0, slash)).put(key.substring(slash + 1), saved.getProperty(key));
    }
  }

  /** A table to read and change. Its name has no slash. */
  Map<String, String> table(String name) {
    return tables.computeIfAbsent(name, unused -> new TreeMap<>());
  }

  void save() throws IOException {
    Properties all = new Properties();
    tables.forEach(
        (name, table) -> table.forEach((key, value) -> all.put(name + "/" + key, value)));
    Path partial = file.resolveSibling("journal.tmp");
    try (FileChannel out =
        FileChannel.open(
            partial,
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE,
            StandardOpenOption.TRUNCATE_EXISTING)) {
      all.store(Channels.newOutputStream(out), "Written by simaudit replicate");
      out.force(true);
    }
    Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
  }
}
