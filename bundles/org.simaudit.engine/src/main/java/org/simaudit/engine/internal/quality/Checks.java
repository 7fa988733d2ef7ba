package org.simaudit.engine.internal.quality;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Severity;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.internal.transform.NodeData;

/** The one list of checks. Where several leave a node undecided, the first gives the cause. */
public final class Checks {
  private static final List<BiConsumer<Comparison, Doubts>> ALL =
      List.of(
          FileCheck::apply,
          DivergenceCheck::apply,
          UnitCheck::apply,
          SameDataCheck::apply,
          RowOrderCheck::apply,
          MarkCheck::apply,
          CoverageCheck::apply,
          SpanCheck::apply,
          PartialPeriodCheck::apply,
          WildValueCheck::apply,
          BlowUpCheck::apply,
          AlignmentCheck::apply,
          ClockCheck::apply,
          SourceCheck::apply);

  private Checks() {}

  /** The outcome after the checks, but for those whose codes the plan waives. */
  public static Outcome apply(Comparison comparison, Set<String> waived) {
    Doubts doubts = new Doubts(comparison.outcome(), waived);
    for (BiConsumer<Comparison, Doubts> check : ALL) {
      check.accept(comparison, doubts);
    }
    return doubts.outcome();
  }

  /** Warns that no failure of the AND variables can make the plan invalid. */
  public static Outcome ofUnreachableThreshold(
      Outcome outcome, BigDecimal threshold, Set<String> waived) {
    Doubts doubts = new Doubts(outcome, waived);
    doubts.warn(
        Check.UNREACHABLE_THRESHOLD,
        "All AND variables together weigh no more than the threshold of "
            + Numbers.weight(threshold)
            + ", so their failures can never make the plan invalid. Lower the threshold, or raise the weights.");
    return doubts.outcome();
  }

  /** What would make it unfair to show the two sides to a judge. */
  public static List<Note> ofDisplay(NodeData data) {
    Outcome failure = Outcome.of(Verdict.FAIL, "");
    Comparison comparison =
        new Comparison(data, data, List.of(), source -> false, failure, false, other -> failure);
    Doubts doubts = new Doubts(failure, Set.of());
    UnitCheck.apply(comparison, doubts);
    SameDataCheck.apply(comparison, doubts);
    return doubts.raised().stream()
        .filter(
            note ->
                note.severity() == Severity.WARNING
                    && !note.code().equals(Check.IDENTICAL_DATA.code()))
        .toList();
  }
}
