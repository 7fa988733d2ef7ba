package org.simaudit.data.internal.query;

import java.util.Locale;
import java.util.regex.Pattern;

/** Series names without regard to letter case and spacing. */
public final class LooseName {
  /** A space between digits stays, since 1 12 is not 11 2. */
  private static final Pattern SPACING = Pattern.compile("(?<!\\d)\\h|\\h(?!\\d)");

  /** XML cannot hold these, so a plan has the replacement character for each. */
  private static final Pattern UNSPELLABLE =
      Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

  private LooseName() {}

  /** What names that match have in common. One letter keeps its case: T is seldom t. */
  public static String of(String name) {
    String joined = UNSPELLABLE.matcher(SPACING.matcher(name).replaceAll("")).replaceAll("\uFFFD");
    boolean symbol = joined.length() < 2 || joined.charAt(1) == '(' || joined.charAt(1) == '[';
    return symbol ? joined : joined.toLowerCase(Locale.ROOT);
  }
}
