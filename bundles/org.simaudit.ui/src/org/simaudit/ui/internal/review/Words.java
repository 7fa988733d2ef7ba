package org.simaudit.ui.internal.review;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.simaudit.engine.Node;
import org.simaudit.engine.Verdict;

/** The wording that the tree and the evidence share. */
final class Words {

  private Words() {}

  /** What follows a variable's name, such as {@code fails}. */
  static String predicate(Verdict verdict) {
    return switch (verdict) {
      case PASS -> "passes";
      case FAIL -> "fails";
      case UNDECIDED -> "is undecided";
      case SKIPPED -> "was skipped";
    };
  }

  static String of(Enum<?> verdict) {
    return verdict.name().toLowerCase(Locale.ROOT);
  }

  /** Such as {@code 1 fails, 2 pass}. */
  static String counts(List<Node> nodes) {
    return Stream.of(Verdict.FAIL, Verdict.UNDECIDED, Verdict.SKIPPED, Verdict.PASS)
        .flatMap(verdict -> count(nodes, verdict))
        .collect(Collectors.joining(", "));
  }

  private static Stream<String> count(List<Node> nodes, Verdict verdict) {
    long count = nodes.stream().filter(node -> node.verdict() == verdict).count();
    boolean verb = count == 1 && (verdict == Verdict.PASS || verdict == Verdict.FAIL);
    return count == 0
        ? Stream.empty()
        : Stream.of(count + " " + (verb ? predicate(verdict) : of(verdict)));
  }
}
