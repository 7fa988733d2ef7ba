package org.simaudit.report.internal.baseline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.simaudit.engine.PlanVerdict;
import org.simaudit.engine.internal.text.Groups;

/**
 * What became of one plan since the baseline.
 *
 * @param before its verdict then; empty if the baseline has no result for it
 * @param variables those that changed, in the order of their kinds
 * @param unchanged how many kept their verdict, with no move worth telling, or no figure to tell it
 *     by
 * @param caveats sentences on what else differs between the two audits
 */
public record Changes(
    Optional<PlanVerdict> before, List<Change> variables, int unchanged, List<String> caveats) {
  public Changes {
    variables = List.copyOf(variables);
    caveats = List.copyOf(caveats);
  }

  /** The changes of a kind that get a sentence each. Groups can make hundreds. */
  public List<Change> told(Change.Kind kind) {
    List<Change> alike = of(kind);
    return alike.size() > Groups.FEW ? alike.subList(0, Groups.IN_FULL) : alike;
  }

  /** The others of that kind, which are only named. */
  public List<Change> named(Change.Kind kind) {
    return of(kind).stream().skip(told(kind).size()).toList();
  }

  private List<Change> of(Change.Kind kind) {
    return variables.stream().filter(change -> change.kind() == kind).toList();
  }

  /** As in "Since the baseline, which was invalid: 1 worse, 2 closer, 5 unchanged." */
  public String summary() {
    if (before.isEmpty()) {
      return "The baseline has no result for this plan.";
    }
    List<String> parts = new ArrayList<>();
    for (Change.Kind kind : Change.Kind.values()) {
      long count = of(kind).size();
      if (count > 0) {
        parts.add(count + " " + kind.word());
      }
    }
    if (unchanged > 0 || parts.isEmpty()) {
      parts.add(unchanged + " unchanged");
    }
    return "Since the baseline, which was "
        + Settings.word(before.get())
        + ": "
        + String.join(", ", parts)
        + ".";
  }
}
