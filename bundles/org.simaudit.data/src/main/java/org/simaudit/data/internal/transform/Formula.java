package org.simaudit.data.internal.transform;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.expression.Expression;
import org.simaudit.data.internal.query.LooseName;
import org.simaudit.data.internal.query.RowNotes;
import org.simaudit.data.internal.text.Dates;
import org.simaudit.data.internal.text.Excerpt;
import org.simaudit.data.internal.text.NotFinite;
import org.simaudit.data.internal.text.Stamps;
import org.simaudit.data.internal.unit.Conversion;

/** Works a series out from others, row by row. To the links after it, it is their input. */
final class Formula implements Operator, Input {
  private static final double HALF_A_DAY = 43_200;

  private final Expression expression;
  private final Input lead;
  private final Join join;
  private final OptionalInt level;
  private final int width;
  private final boolean minus;
  private final boolean unitStated;
  private Operator next;
  private boolean overMidnight;
  private long unplaced;
  private double place = Double.NaN;
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;

  /**
   * Prepares it for {@link #before}.
   *
   * @param lead the selected series, which is one of the names
   * @param minus whether the plan has it as a series and what to subtract
   */
  Formula(
      Expression expression,
      Input lead,
      RunScope scope,
      MissingValues mask,
      boolean minus,
      boolean unitStated) {
    this.expression = expression;
    this.lead = lead;
    this.minus = minus;
    this.unitStated = unitStated;
    level = expression.level();
    width = expression.names().size();
    List<String> names = expression.names().stream().map(LooseName::of).toList();
    int own = names.indexOf(LooseName.of(lead.info().name()));
    join = new Join(expression, lead, lead, own, scope, name -> mask);
  }

  Operator before(Operator rest) {
    next = rest;
    join.start(this::emit);
    return this;
  }

  Join join() {
    return join;
  }

  @Override
  public void add(double axis, double value) {
    join.add(axis, value);
  }

  private void emit(double axis) {
    place = axis;
    emitUnplaced();
    double result = value();
    if (lead.stamps() != Stamps.NONE && Double.isFinite(result) && level.orElse(1) == 0) {
      result = Dates.tidy(result);
      overMidnight |= lead.stamps() == Stamps.CLOCK_TIMES && result < -HALF_A_DAY;
    }
    next.add(axis, result);
  }

  /** Arithmetic must not hide that a run diverged, nor pass its own failure off as a gap. */
  private double value() {
    double result = minus ? join.number(0) - join.number(1) : expression.evaluate(join);
    if (minus && Double.isFinite(result)) {
      return result;
    }
    double failed = Double.isInfinite(result) ? result : Double.POSITIVE_INFINITY;
    double instead = failed;
    for (int i = 0; i < width; i++) {
      Slot slot = join.slot(i);
      if (Double.isInfinite(slot.value)) {
        return failed;
      } else if (slot.isGap()) {
        instead = NotFinite.is(slot.value) || Double.isInfinite(instead) ? slot.value : instead;
      } else if (!slot.isConstant()) {
        least = slot.value < least ? slot.value : least;
        greatest = slot.value > greatest ? slot.value : greatest;
      }
    }
    return Double.isFinite(result) ? result : instead;
  }

  private void emitUnplaced() {
    for (; unplaced > 0 && !Double.isNaN(place); unplaced--) {
      next.addUnplaced(place);
    }
  }

  @Override
  public boolean unplacedRow() {
    unplaced++;
    emitUnplaced();
    return join.namesAxis();
  }

  @Override
  public Reduction finish(RunEnd end) {
    join.end();
    String what =
        minus
            ? Excerpt.of(name(1)) + " cannot be subtracted from " + Excerpt.of(name(0))
            : "The formula " + Excerpt.of(expression.text()) + " cannot be worked out";
    return join.obstacle(minus ? "minus" : "formula")
        .or(this::unlike)
        .map(cause -> Reduction.blocked(what + " in " + origin() + ": " + cause))
        .orElseGet(() -> derived(next.finish(end)))
        .noting(minus ? RowNotes.NONE : new RowNotes(0, 0, least, greatest, join.unknownName()));
  }

  private Reduction derived(Reduction rest) {
    return rest.derived().isPresent() ? rest : rest.derivedAs(info());
  }

  private String name(int index) {
    return join.slots().get(Math.min(index, join.slots().size() - 1)).name;
  }

  private List<Input> series() {
    return join.slots().stream().flatMap(slot -> slot.series().stream()).toList();
  }

  /** Only like things can be added. */
  private Optional<String> unlike() {
    if (minus && join.slots().stream().anyMatch(slot -> slot.isConstant() != lead.isScalar())) {
      return Optional.of(
          "one of them is recorded only for the whole run. Record each observation.");
    }
    if (level.orElse(1) == 0 && series().stream().anyMatch(one -> one.stamps() != lead.stamps())) {
      return Optional.of(
          "they are not both dates, both times of day or both numbers. Write them alike.");
    }
    if (overMidnight) {
      return Optional.of("a pair of times seems to span midnight. Write the dates as well.");
    }
    String unit = firstUnit();
    Optional<Conversion> same = Optional.of(Conversion.NONE);
    return series().stream()
        .filter(one -> level.isPresent() && !unitStated)
        .filter(one -> !Conversion.between(unit, one.valueUnit()).equals(same))
        .findFirst()
        .map(
            one ->
                "%s is in %s, not in %s. Write both in one unit, or convert one in a formula."
                    .formatted(
                        Excerpt.of(one.info().name()),
                        Excerpt.of(one.valueUnit()),
                        Excerpt.of(unit)));
  }

  private String firstUnit() {
    return series().stream()
        .map(Input::valueUnit)
        .filter(unit -> !unit.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** Only a sum of its names keeps their unit: a number in it may convert them. */
  @Override
  public SeriesInfo info() {
    boolean ofStamps = lead.stamps() != Stamps.NONE && level.orElse(1) == 0;
    boolean held = !minus && series().stream().allMatch(one -> one.isScalar() || one.info().held());
    return new SeriesInfo(
        minus ? name(0) + " minus " + name(1) : expression.text().strip(),
        ofStamps ? "s" : level.isPresent() ? firstUnit() : "",
        join.shape().info().axis(),
        held && join.shape().info().held());
  }

  @Override
  public long cellsBelowLimit() {
    return series().stream().mapToLong(Input::cellsBelowLimit).sum();
  }

  @Override
  public String origin() {
    return lead.origin();
  }

  @Override
  public boolean isScalar() {
    return join.shape().isScalar();
  }

  @Override
  public Stamps stamps() {
    return level.orElse(0) == 1 ? lead.stamps() : Stamps.NONE;
  }
}
