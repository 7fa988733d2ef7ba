package org.simaudit.report.internal.baseline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.simaudit.engine.PlanVerdict;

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

  /** As in "Since the baseline, which was invalid: 1 worse, 2 closer, 5 unchanged." */
  public String summary() {
    if (before.isEmpty()) {
      return "The baseline has no result for this plan.";
    }
    List<String> parts = new ArrayList<>();
    for (Change.Kind kind : Change.Kind.values()) {
      long count = variables.stream().filter(change -> change.kind() == kind).count();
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
