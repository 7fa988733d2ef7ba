package org.simaudit.cli.internal.replicate;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import org.simaudit.cli.internal.call.CommandException;
import org.simaudit.cli.internal.call.Console;

/** The hidden folder beside a plan with the journal, the logs and what was set aside. */
record RunFolder(Path home, Path path, FileChannel lock) implements AutoCloseable {

  /** The system frees the lock however this process ends. */
  static RunFolder lock(Path plan) throws IOException {
    Path real = plan.toRealPath();
    Path path =
        Files.createDirectories(
            real.resolveSibling(".simaudit-runs").resolve(real.getFileName() + ".d"));
    FileChannel lock =
        FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (!acquire(lock)) {
      lock.close();
      throw new CommandException(
          "Another 'simaudit replicate' is at work on " + plan + ". Wait for it, or stop it.");
    }
    return new RunFolder(plan.toAbsolutePath().normalize().getParent(), path, lock);
  }

  private static boolean acquire(FileChannel lock) throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    }
  }

  Path log(String series, int run) throws IOException {
    return Files.createDirectories(path.resolve("logs")).resolve(series + "-" + run + ".log");
  }

  /** Moves files, named from the plan, into a new folder that no wildcard matches. */
  void setAside(Collection<String> names, Console console) throws IOException {
    if (names.isEmpty()) {
      return;
    }
    int number = 1;
    while (Files.exists(path.resolve("aside-" + number))) {
      number++;
    }
    Path aside = path.resolve("aside-" + number);
    for (String name : names) {
      Path target = aside.resolve(name.replace("../", "__/"));
      Files.createDirectories(target.getParent());
      Files.move(home.resolve(name), target);
    }
    console.error(
        "Set aside "
            + names.size()
            + (names.size() == 1 ? " file in " : " files in ")
            + aside
            + ".");
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
