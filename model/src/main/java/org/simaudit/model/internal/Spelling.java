package org.simaudit.model.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that was probably meant by a misspelt one. */
public final class Spelling {
  private static final int SHORTEST_PART = 3;

  private Spelling() {}

  /** The ways in which two names are alike, the most convincing first. */
  private enum Likeness {
    SAME,
    ONE_SLIP,
    LAST_PART,
    PART,
    SEVERAL_SLIPS,
    FRAGMENT
  }

  private record Match(Likeness likeness, int cost, String name) {}

  /**
   * The known name that is really near the written one, case and padding aside: a few slips of the
   * keyboard away, or a longer name that holds it. The order of {@code known} does not matter.
   */
  public static Optional<String> nearest(String written, Collection<String> known) {
    String wanted = fold(written);
    if (wanted.isEmpty()) {
      return Optional.empty();
    }
    return known.stream()
        .flatMap(name -> match(wanted, name).stream())
        .min(
            Comparator.comparing(Match::likeness)
                .thenComparingInt(Match::cost)
                .thenComparing(Match::name))
        .map(Match::name);
  }

  /** A sentence to append, which is empty unless one of the known names is near the written one. */
  public static String suggestion(String written, Collection<String> known) {
    return nearest(written, known).map(near -> " Did you mean '" + near + "'?").orElse("");
  }

  private static Optional<Match> match(String wanted, String name) {
    String candidate = fold(name);
    int limit = slipsAllowed(Math.min(wanted.length(), candidate.length()), wanted.length());
    int slips = distance(wanted, candidate, limit);
    if (slips <= Math.min(1, limit)) {
      return Optional.of(new Match(slips == 0 ? Likeness.SAME : Likeness.ONE_SLIP, 0, name));
    }
    Optional<Likeness> part = containment(wanted, candidate);
    if (slips <= limit && part.orElse(Likeness.FRAGMENT) == Likeness.FRAGMENT) {
      return Optional.of(new Match(Likeness.SEVERAL_SLIPS, slips, name));
    }
    return part.map(likeness -> new Match(likeness, candidate.length(), name));
  }

  /** One letter changed makes a very short name a different name, and not a misspelt one. */
  private static int slipsAllowed(int shorter, int written) {
    if (shorter < 2 || written < 3) {
      return 0;
    }
    return shorter < 6 ? 1 : shorter < 16 ? 2 : 3;
  }

  private static Optional<Likeness> containment(String wanted, String candidate) {
    int at = candidate.lastIndexOf(wanted);
    if (at < 0 || wanted.length() < SHORTEST_PART) {
      return Optional.empty();
    }
    int end = at + wanted.length();
    if (isLetterAt(candidate, at - 1) || isLetterAt(candidate, end)) {
      return Optional.of(Likeness.FRAGMENT);
    }
    boolean last = end == candidate.length() || candidate.charAt(end) == ':';
    return Optional.of(last ? Likeness.LAST_PART : Likeness.PART);
  }

  private static boolean isLetterAt(String text, int index) {
    return index >= 0 && index < text.length() && Character.isLetter(text.charAt(index));
  }

  /** The optimal string alignment distance, or anything above the limit once it is out of reach. */
  private static int distance(String a, String b, int limit) {
    int start = 0;
    while (start < a.length() && start < b.length() && a.charAt(start) == b.charAt(start)) {
      start++;
    }
    if (start == a.length() || start == b.length()) {
      return Math.abs(a.length() - b.length());
    }
    if (limit == 0 || Math.abs(a.length() - b.length()) > limit) {
      return limit + 1;
    }
    return 1 + afterOneEdit(a.substring(start), b.substring(start), limit - 1);
  }

  private static int afterOneEdit(String a, String b, int limit) {
    int best = distance(a.substring(1), b.substring(1), limit);
    best = Math.min(best, distance(a.substring(1), b, limit));
    best = Math.min(best, distance(a, b.substring(1), limit));
    boolean swapped =
        a.length() > 1
            && b.length() > 1
            && a.charAt(0) == b.charAt(1)
            && a.charAt(1) == b.charAt(0);
    return swapped ? Math.min(best, distance(a.substring(2), b.substring(2), limit)) : best;
  }

  private static String fold(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }
}
