package org.simaudit.cli.internal.call;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.simaudit.data.internal.files.Aliases;
import org.simaudit.data.internal.files.Glob;
import org.simaudit.data.internal.query.NaturalOrder;
import org.simaudit.engine.internal.read.Placeholders;

/** Turns the data files of a call into a list of runs. */
public final class DataFiles {
  private DataFiles() {}

  /** In natural order, and each once: a file that counted twice would feign more evidence. */
  public static List<Path> of(List<String> arguments) {
    List<Path> files = new ArrayList<>();
    for (String argument : arguments) {
      try {
        files.addAll(expand(argument));
      } catch (IOException e) {
        throw new CommandException(
            argument + " cannot be listed (" + e.getMessage() + "). Check your access to it.", e);
      }
    }
    return Aliases.without(files).stream()
        .sorted(Comparator.comparing(Path::toString, NaturalOrder.INSTANCE))
        .toList();
  }

  /** As {@link #of}, and each must be a plain file. */
  public static List<Path> existing(List<String> arguments) {
    List<Path> files = of(arguments);
    for (Path file : files) {
      if (Files.isDirectory(file)) {
        throw new CommandException(file + " is a folder. Name the files in it.");
      } else if (!Files.isRegularFile(file)) {
        throw new CommandException(
            file
                + (Files.exists(file)
                    ? " is no plain file. Save it as one."
                    : " does not exist. Check the path."));
      }
    }
    return files.stream().map(DataFiles::real).toList();
  }

  /** Whether it is a pattern with a word in braces, and no file's very name. */
  public static boolean hasWord(String argument) {
    return !Placeholders.in(argument).isEmpty() && !new File(argument).exists();
  }

  /** With its folder resolved, so that ".." after a link means what it does to the shell. */
  private static Path real(Path file) {
    try {
      return file.toAbsolutePath().getParent().toRealPath().resolve(file.getFileName());
    } catch (IOException e) {
      throw new CommandException(file + " cannot be read (" + e.getMessage() + ").", e);
    }
  }

  /** A pattern that the shell left alone is expanded, unless a file has that very name. */
  private static List<Path> expand(String argument) throws IOException {
    try {
      boolean pattern = Glob.firstWildcard(argument) >= 0;
      if (!pattern || new File(argument).exists()) {
        return List.of(Path.of(argument));
      }
      List<Path> files = new ArrayList<>();
      for (Glob glob : Glob.parse(argument, Path::of)) {
        List<Path> matches = glob.files();
        if (matches.isEmpty()) {
          throw new CommandException("No file matches '" + glob + "'. Check the path.");
        }
        files.addAll(matches);
      }
      return files;
    } catch (InvalidPathException e) {
      throw new CommandException(
          "'"
              + argument
              + "' cannot be a file's name here ("
              + e.getReason()
              + "). Check it, or use a UTF-8 locale.",
          e);
    }
  }
}
