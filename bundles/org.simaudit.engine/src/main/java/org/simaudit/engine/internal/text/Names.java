package org.simaudit.engine.internal.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.simaudit.model.Role;

/** Words for messages. */
public final class Names {
  private static final int SHOWN = 6;

  private Names() {}

  /** The first few names of a list, and how many more there are. */
  public static String some(List<String> names) {
    return names.size() <= SHOWN
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, SHOWN - 1))
            + " and "
            + (names.size() - SHOWN + 1)
            + " more";
  }

  /** The same for files, by their names. */
  public static String ofFiles(List<Path> files) {
    return some(files.stream().map(file -> "'" + file.getFileName() + "'").toList());
  }

  /** A role as a plan spells it. */
  public static String of(Role role) {
    return role.name().toLowerCase(Locale.ROOT);
  }

  /** A message made fit to stand alone. */
  public static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** A sentence made fit to follow a colon. */
  public static String uncapitalised(String sentence) {
    return sentence.isEmpty()
        ? sentence
        : Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1);
  }
}
