package org.simaudit.data.internal.files;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The part of a glob between two slashes.
 *
 * @param text with a star for each word
 */
record GlobSegment(String text, boolean literal, String written) {
  private static final List<String> HIDDEN_STARTS = List.of(".", "~$");
  private static final List<String> BACKUP_ENDS = List.of("~", ".bak", ".swp", ".tmp");

  /** Reads {@code **.csv} as people mean it: any folders, then {@code *.csv}. */
  static List<GlobSegment> parse(String name) {
    if (name.startsWith("**") && name.length() > 2) {
      return List.of(of("**"), of("*" + name.substring(2)));
    }
    return List.of(of(name));
  }

  private static GlobSegment of(String name) {
    String text = PathWords.WORD.matcher(name).replaceAll("*");
    return new GlobSegment(text, text.indexOf('*') < 0 && text.indexOf('?') < 0, name);
  }

  boolean anyFolders() {
    return !literal && written.equals("**");
  }

  boolean matches(String name) {
    return literal ? text.equals(name) : !skipped(name) && matchesWildcards(name);
  }

  /**
   * Whether the name is that of a plan, or of a kind of clutter that the glob does not spell out.
   */
  private boolean skipped(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.endsWith(".simaudit")
        || (name.startsWith("#") && name.endsWith("#"))
        || Stream.of("thumbs.db", "desktop.ini").anyMatch(lower::equals)
        || HIDDEN_STARTS.stream()
            .anyMatch(start -> name.startsWith(start) && !text.startsWith(start))
        || BACKUP_ENDS.stream().anyMatch(end -> lower.endsWith(end) && !text.endsWith(end));
  }

  /** Backs up only to the last star, so that many stars cannot take exponential time. */
  private boolean matchesWildcards(String name) {
    int[] glob = text.codePoints().toArray();
    int[] letters = name.codePoints().toArray();
    int g = 0;
    int star = -1;
    int resume = 0;
    for (int n = 0; n < letters.length; ) {
      if (g < glob.length && glob[g] == '*') {
        star = g++;
        resume = n;
      } else if (g < glob.length && (glob[g] == '?' || glob[g] == letters[n])) {
        g++;
        n++;
      } else if (star >= 0) {
        g = star + 1;
        n = ++resume;
      } else {
        return false;
      }
    }
    while (g < glob.length && glob[g] == '*') {
      g++;
    }
    return g == glob.length;
  }
}
