package org.simaudit.ui.internal.widgets;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.simaudit.engine.Node;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.text.ToleratedFailures;

/** How the editor and the views rank verdicts, and put them into words. */
public final class Verdicts {
  /** The order in which verdicts need attention. */
  public static final List<Verdict> WORST_FIRST =
      List.of(Verdict.FAIL, Verdict.UNDECIDED, Verdict.SKIPPED, Verdict.PASS);

  private Verdicts() {}

  /** What follows a variable's name, such as {@code fails}. */
  public static String predicate(Verdict verdict) {
    return switch (verdict) {
      case PASS -> "passes";
      case FAIL -> "fails";
      case UNDECIDED -> "is undecided";
      case SKIPPED -> "was skipped";
    };
  }

  public static String of(Enum<?> verdict) {
    return verdict.name().toLowerCase(Locale.ROOT);
  }

  /** Empty if there are no nodes. */
  public static Optional<Verdict> worst(List<Node> nodes) {
    return nodes.stream().map(Node::verdict).min(Comparator.comparingInt(WORST_FIRST::indexOf));
  }

  /** That of the worst node. A tolerated failure is less urgent than a missing verdict. */
  public static Icon icon(List<Node> nodes, ToleratedFailures tolerated) {
    List<Node> others = nodes.stream().filter(node -> !tolerated.include(node)).toList();
    Optional<Verdict> worst = worst(others);
    return others.size() < nodes.size() && worst.orElse(Verdict.PASS) == Verdict.PASS
        ? Icon.TOLERATED
        : Icon.of(worst.orElse(Verdict.SKIPPED));
  }

  /** Such as {@code 1 fails, 1 tolerated (0.3 of 0.5), 2 pass}. */
  public static String counts(List<Node> nodes, ToleratedFailures tolerated) {
    long within = nodes.stream().filter(tolerated::include).count();
    List<Node> others = nodes.stream().filter(node -> !tolerated.include(node)).toList();
    return Stream.of(
            counts(others.stream().filter(node -> node.verdict() != Verdict.PASS).toList()),
            within == 0 ? "" : within + " tolerated (" + tolerated.share() + ")",
            counts(others.stream().filter(node -> node.verdict() == Verdict.PASS).toList()))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  /** Such as {@code 1 fails, 2 pass}. */
  public static String counts(List<Node> nodes) {
    return counts(verdict -> nodes.stream().filter(node -> node.verdict() == verdict).count());
  }

  /** The same, given how many have each verdict. */
  public static String counts(ToLongFunction<Verdict> number) {
    return WORST_FIRST.stream()
        .flatMap(verdict -> count(number.applyAsLong(verdict), verdict))
        .collect(Collectors.joining(", "));
  }

  private static Stream<String> count(long count, Verdict verdict) {
    boolean verb = count == 1 && (verdict == Verdict.PASS || verdict == Verdict.FAIL);
    return count == 0
        ? Stream.empty()
        : Stream.of(count + " " + (verb ? predicate(verdict) : of(verdict)));
  }
}
