package org.simaudit.data.internal.query;

import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.simaudit.data.internal.expression.Expression;

/**
 * What a source says its rows are, before anything is derived from them.
 *
 * @param marks the numbers that stand for a missing value in the series that it takes
 * @param formula what it takes in place of the selected series, which is one of its names; for
 *     labels, it only tells in which series the marks count
 * @param when which rows it keeps
 * @param unit in place of the file's; empty to keep that
 */
public record RowRule(
    Set<Double> marks, Optional<Expression> formula, Optional<Expression> when, String unit) {
  /** Takes a series as it is. */
  public static final RowRule NONE = new RowRule(Set.of(), Optional.empty(), Optional.empty(), "");

  public RowRule {
    marks = Set.copyOf(marks);
  }

  RowRule renamed(UnaryOperator<String> change) {
    return formula.isEmpty() && when.isEmpty()
        ? this
        : new RowRule(
            marks,
            formula.map(own -> own.renamed(change)),
            when.map(own -> own.renamed(change)),
            unit);
  }

  /** The rule for labels in the very rows that this one keeps of a series. */
  public RowRule forLabelsOf(String series) {
    return when.isEmpty()
        ? NONE
        : new RowRule(marks, formula.or(() -> Optional.of(Expression.of(series))), when, "");
  }
}
