package org.simaudit.data.internal.transform;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.expression.Expression;
import org.simaudit.data.internal.query.Clock;
import org.simaudit.data.internal.query.Derivation;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.LooseName;
import org.simaudit.data.internal.query.RowNotes;
import org.simaudit.data.internal.query.RowRule;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.data.internal.text.Excerpt;
import org.simaudit.data.internal.text.TableRow;
import org.simaudit.data.internal.unit.Conversion;

/**
 * What a selection does to one series of one run, as its rows stream by. The order is fixed here:
 * missing values are masked, the formula is worked out, the condition picks rows, the series is
 * derived, and the {@link Reducer} scales it, applies the window and the warm-up, and cuts it into
 * periods.
 */
public final class Chain {
  private final Selection selection;
  private final Input input;
  private final Reducer reducer;
  private final Operator first;

  /** The input, or the formula that starts from it. */
  private final Input values;

  private final boolean needsNumbers;
  private final Optional<Labels> labels;
  private List<Join> joins = List.of();

  /** A chain that needs no other series. */
  public Chain(Selection selection, Input input) {
    this(selection, input, new RunScope(Map.of()));
  }

  /** Takes the run in which the names of a formula or a condition are looked up. */
  public Chain(Selection selection, Input input, RunScope scope) {
    this.selection = selection;
    this.input = input;
    needsNumbers = selection.needsNumbers();
    Transform transform = selection.transform();
    Keep keep = keep(selection, input);
    reducer =
        new Reducer(
            transform,
            keep,
            input.info().axis(),
            Placement.of(transform, input, keep != Keep.SUMMARY));
    boolean plain = transform.rule().equals(RowRule.NONE) && transform.minus().isEmpty();
    Transform named = plain ? transform : selection.transformOf(input.info().name());
    MissingValues mask = MissingValues.of(transform);
    Optional<Formula> formula = formula(named, scope, mask);
    values = formula.isPresent() ? formula.get() : input;
    Operator rest = transform.derivation().map(this::derive).orElse(reducer);
    labels = rest instanceof Labels texts ? Optional.of(texts) : Optional.empty();
    if (named.rule().when().isPresent()) {
      rest = filter(named.rule(), scope, mask, rest);
    }
    if (formula.isPresent()) {
      first = formula.get().before(rest);
      joins = Stream.concat(Stream.of(formula.get().join()), joins.stream()).toList();
    } else {
      first = mask == MissingValues.NONE || labels.isPresent() ? rest : mask.before(rest);
    }
  }

  private static Keep keep(Selection selection, Input input) {
    if (selection.keep() != Keep.POINTS_IF_INTERVALS) {
      return selection.keep();
    }
    Transform transform = selection.transform();
    boolean intervals =
        input.startsIntervals()
            || transform.takesIncrements()
            || transform.clock().mark() != Clock.Mark.INSTANT;
    return intervals ? Keep.POINTS : Keep.SUMMARY;
  }

  private Optional<Formula> formula(Transform named, RunScope scope, MissingValues mask) {
    return named
        .minus()
        .map(minus -> Expression.difference(input.info().name(), minus.other().text()))
        .or(named.rule()::formula)
        .filter(any -> !named.takesLabels())
        .map(
            own ->
                new Formula(
                    own,
                    input,
                    scope,
                    mask,
                    named.minus().isPresent(),
                    !named.rule().unit().isEmpty()));
  }

  /** Marks count only in the series that the source takes: a flag may well be 99. */
  private Operator filter(RowRule rule, RunScope scope, MissingValues mask, Operator rest) {
    Expression when = rule.when().orElseThrow();
    List<String> taken =
        rule.formula().map(Expression::names).orElse(List.of(input.info().name())).stream()
            .map(LooseName::of)
            .toList();
    Join join =
        new Join(
            when,
            input,
            values,
            when.names().size(),
            scope,
            name -> taken.contains(LooseName.of(name)) ? mask : MissingValues.NONE);
    joins = List.of(join);
    return new Filter(when, join, values, rest, reducer);
  }

  private Operator derive(Derivation how) {
    if (how instanceof Derivation.Labels texts) {
      return new Labels(reducer, texts.column().isEmpty() ? input.info().name() : texts.column());
    }
    if (how instanceof Derivation.Increments) {
      return new Increments(values, reducer);
    }
    return how instanceof Derivation.GapsOf gaps ? new Gaps(values, reducer, gaps.axis()) : reducer;
  }

  public Selection selection() {
    return selection;
  }

  public void add(double axis, double value) {
    if (needsNumbers) {
      reducer.see(axis);
      first.add(axis, value);
    }
  }

  /** Offers a view of a table's rows, and tells whether {@link #row} is to be called for each. */
  public boolean attach(TableRow row) {
    boolean needed = labels.isPresent() && labels.get().attach(row);
    for (Join join : joins) {
      if (applies()) {
        needed |= join.attach(row);
      } else {
        join.abandon();
      }
    }
    return needed;
  }

  public void row(double axis) {
    if (!needsNumbers) {
      reducer.see(axis);
    }
    if (labels.isPresent()) {
      first.add(axis, labels.get().row());
    }
    for (int i = 0; i < joins.size(); i++) {
      joins.get(i).row(axis);
    }
  }

  /** False if it asks for the text of a column that is not there. */
  public boolean applies() {
    return labels.isEmpty() || labels.get().isAttached();
  }

  /** Takes a row that has no place on the axis, and says whether it counts as missing. */
  public boolean unplacedRow() {
    return first.unplacedRow();
  }

  /** Keeps only summaries from now on. */
  public void dropPoints() {
    reducer.dropPoints();
  }

  /** What the rows so far give. More may follow, unless other series are needed. */
  public Reduction finish(RunEnd end) {
    Reduction reduction = reduce(end);
    if (values.cellsBelowLimit() > 0) {
      reduction = reduction.noting(RowNotes.counting(0, values.cellsBelowLimit()));
    }
    String unit = selection.transform().rule().unit();
    if (unit.isEmpty()) {
      return reduction;
    }
    SeriesInfo info = reduction.derived().orElse(input.info());
    return reduction.derivedAs(new SeriesInfo(info.name(), unit, info.axis(), info.held()));
  }

  private Reduction reduce(RunEnd end) {
    Transform transform = selection.transform();
    Optional<Summary> figures = input.figures();
    if (!values.isScalar() && figures.isEmpty()) {
      // The reducer was set up for the axis of the formula's first name.
      boolean timed =
          transform.period().isPresent()
              || !transform.clock().equals(Clock.NONE)
              || transform.takesIncrements()
              || input.startsIntervals();
      return input.isScalar() && timed
          ? Reduction.blocked(
              Excerpt.of(input.info().name())
                  + " has one value for the whole run, so it gives the formula no times. Start the formula with a series.")
          : first.finish(end);
    }
    Reduction whole = first.finish(new RunEnd(1, true));
    if ((transform.derivation().isPresent() || !joins.isEmpty()) && whole.obstacle().isPresent()) {
      return whole;
    }
    MissingValues marks = new MissingValues(transform.rule().marks());
    if (figures.filter(own -> marks.has(own.min()) || marks.has(own.max())).isPresent()) {
      return Reduction.blocked(
          Excerpt.of(input.info().name())
              + " is recorded only as a summary, from which no mark can be taken out. Record each observation.");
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
