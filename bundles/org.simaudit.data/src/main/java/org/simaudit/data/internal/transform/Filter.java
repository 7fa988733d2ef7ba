package org.simaudit.data.internal.transform;

import java.util.Optional;
import org.simaudit.data.internal.expression.Expression;
import org.simaudit.data.internal.query.RowNotes;
import org.simaudit.data.internal.text.Excerpt;
import org.simaudit.data.internal.text.NotFinite;

/** Passes on the rows for which a condition is true. */
final class Filter implements Operator {
  private final Expression condition;
  private final Join join;
  private final Input series;
  private final Operator next;
  private final Reducer reducer;
  private final int own;
  private long undefined;

  /** Takes a join in which the series' own values follow the condition's names. */
  Filter(Expression condition, Join join, Input series, Operator next, Reducer reducer) {
    this.condition = condition;
    this.join = join;
    this.series = series;
    this.next = next;
    this.reducer = reducer;
    own = condition.names().size();
    join.start(this::decide);
  }

  @Override
  public void add(double axis, double value) {
    join.add(axis, value);
  }

  private void decide(double axis) {
    double truth = condition.evaluate(join);
    if (truth == 1) {
      next.add(axis, join.number(own));
      return;
    }
    undefined += Double.isNaN(truth) ? 1 : 0;
    // A condition such as x < 100 must not hide that x became infinite.
    double seen = Double.isFinite(join.number(own)) ? 0 : Double.NaN;
    for (int i = 0; i < own; i++) {
      seen = NotFinite.is(join.number(i)) ? join.number(i) : seen;
    }
    reducer.watch(axis, seen);
  }

  @Override
  public boolean unplacedRow() {
    return next.unplacedRow();
  }

  @Override
  public void addUnplaced(double axis) {
    next.addUnplaced(axis);
  }

  @Override
  public Reduction finish(RunEnd end) {
    join.end();
    String what = "The condition " + Excerpt.of(condition.text()) + " cannot pick rows of ";
    RowNotes none = RowNotes.NONE;
    return join.obstacle("when")
        .or(this::variesAlone)
        .map(
            cause ->
                Reduction.blocked(
                    what
                        + Excerpt.of(series.info().name())
                        + " in "
                        + series.origin()
                        + ": "
                        + cause))
        .orElseGet(() -> next.finish(end))
        .noting(new RowNotes(undefined, 0, none.least(), none.greatest(), join.unknownName()));
  }

  private Optional<String> variesAlone() {
    return series.isScalar() && !join.slots().stream().allMatch(Slot::isConstant)
        ? Optional.of("that is recorded only for the whole run. Record each observation.")
        : Optional.empty();
  }
}
