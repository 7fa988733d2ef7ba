package org.simaudit.data.internal.transform;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.simaudit.data.internal.query.Derivation;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.data.internal.text.Excerpt;
import org.simaudit.data.internal.text.TableRow;
import org.simaudit.data.internal.unit.Conversion;

/**
 * What a selection does to one series of one run, as its rows stream by. The order is fixed here:
 * missing values are masked, the series is derived, and the {@link Reducer} scales it, applies the
 * window and the warm-up, and cuts it into periods.
 */
public final class Chain {
  private final Selection selection;
  private final Input input;
  private final Reducer reducer;
  private final Operator first;

  /** A chain in a run that has nothing to subtract. */
  public Chain(Selection selection, Input input) {
    this(selection, input, name -> new Subtrahend());
  }

  /** Takes a way to find the series of the same run that is to be subtracted, by its name. */
  public Chain(Selection selection, Input input, Function<String, Subtrahend> others) {
    this.selection = selection;
    this.input = input;
    Transform transform = selection.transform();
    reducer =
        new Reducer(
            transform,
            selection.keep(),
            input.info().axis(),
            Placement.of(transform, input, selection.keep() != Keep.SUMMARY));
    Optional<Derivation> how = transform.derivation();
    Operator derived = how.isPresent() ? derive(how.get(), others) : reducer;
    boolean masks = !transform.missing().isEmpty() && !transform.takesLabels();
    first = masks ? new MissingValues(transform.missing()).before(derived) : derived;
  }

  private Operator derive(Derivation how, Function<String, Subtrahend> others) {
    if (how instanceof Derivation.Minus minus) {
      String name = minus.nameFor(selection.series(), input.info().name());
      MissingValues mask = new MissingValues(selection.transform().missing());
      return new Difference(input, reducer, name, others.apply(name), mask);
    }
    if (how instanceof Derivation.Labels labels) {
      return new Labels(reducer, labels.column().isEmpty() ? input.info().name() : labels.column());
    }
    if (how instanceof Derivation.Increments) {
      return new Increments(input, reducer);
    }
    return new Gaps(input, reducer, ((Derivation.GapsOf) how).axis());
  }

  public Selection selection() {
    return selection;
  }

  public void add(double axis, double value) {
    reducer.see(axis);
    first.add(axis, value);
  }

  /** Offers a view of a table's rows, and tells whether {@link #row} is to be called for each. */
  public boolean attach(TableRow row) {
    return first instanceof Labels labels && labels.attach(row);
  }

  public void row(double axis) {
    reducer.see(axis);
    if (first instanceof Labels labels) {
      labels.row(axis);
    }
  }

  /** False if it asks for the text of a column that is not there. */
  public boolean applies() {
    return !(first instanceof Labels labels) || labels.isAttached();
  }

  /** Takes a row that has no place on the axis, and says whether it counts as missing. */
  public boolean unplacedRow() {
    return first.unplacedRow();
  }

  /** Keeps only summaries from now on. */
  public void dropPoints() {
    reducer.dropPoints();
  }

  /** What the rows so far give. More may follow, unless a series is subtracted. */
  public Reduction finish(RunEnd end) {
    Transform transform = selection.transform();
    Optional<Summary> figures = input.figures();
    if (!input.isScalar() && figures.isEmpty()) {
      return first.finish(end);
    }
    Reduction whole = first.finish(new RunEnd(1, true));
    if (transform.derivation().isPresent() && whole.obstacle().isPresent()) {
      return whole;
    }
    if (transform.cuts()) {
      return Reduction.blocked(
          Excerpt.of(input.info().name())
              + " is recorded only as a "
              + (input.isScalar() ? "single value" : "summary")
              + " of the whole run. Remove shift, from, to, warmup and period, or record each observation.");
    }
    return figures
        .map(own -> own.rescaled(new Conversion(transform.scale(), transform.offset())))
        .map(own -> Reduction.of(List.of(Reduction.Part.whole(own, Optional.empty()))))
        .orElse(whole);
  }
}
