package org.simaudit.data.internal.transform;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.expression.Expression;
import org.simaudit.data.internal.query.LooseName;
import org.simaudit.data.internal.text.Excerpt;
import org.simaudit.data.internal.text.TableRow;

/**
 * Puts the values that an expression names into rows, beside those that the chain is given. A
 * single value or an attribute stands in every row. Only values that await the others are held.
 */
final class Join implements Expression.Row {
  private final Slot[] slots;
  private final Input lead;
  private final Input given;
  private final RunScope scope;
  private final Slot own;
  private DoubleConsumer taker = axis -> {};
  private Optional<TableRow> table = Optional.empty();
  private boolean aligned = true;
  private boolean ended;

  /** Whether the values come a whole row at a time, as in a table, and so need no queue. */
  private boolean inStep;

  /** While they do: a number for the row, its place, and how many of its values are there. */
  private long rows;

  private double place;
  private int shown;

  /**
   * Prepares the slots.
   *
   * @param lead the selected series
   * @param given what the chain's own values are of
   * @param ownName the place of those among the expression's names; beyond them if they have none
   */
  Join(
      Expression expression,
      Input lead,
      Input given,
      int ownName,
      RunScope scope,
      Function<String, MissingValues> masks) {
    this.lead = lead;
    this.given = given;
    this.scope = scope;
    List<String> names = expression.names();
    slots = new Slot[Math.max(names.size(), ownName + 1)];
    Arrays.setAll(
        slots,
        i ->
            i < names.size()
                ? new Slot(
                    names.get(i),
                    expression.usesNumber(i),
                    expression.usesText(i),
                    masks.apply(names.get(i)))
                : new Slot("", true, false, MissingValues.NONE));
    own = slots[ownName];
    own.own(given);
  }

  /** Starts to hand on each row's place on the axis, while this view shows its values. */
  void start(DoubleConsumer rows) {
    taker = rows;
    for (Slot slot : slots) {
      if (slot != own) {
        slot.subscribe(scope.series(slot.name), user(slot));
      }
    }
  }

  private Operand.User user(Slot slot) {
    return new Operand.User() {
      @Override
      public void add(double axis, double value) {
        take(slot, axis, value);
      }

      @Override
      public boolean takesUnplacedRows() {
        return namesAxis();
      }
    };
  }

  /** If so, a row without a place on the axis is merely a row that lacks a value. */
  boolean namesAxis() {
    String axis = LooseName.of(lead.info().axis().name());
    return slots().stream()
        .anyMatch(slot -> !axis.isEmpty() && LooseName.of(slot.name).equals(axis));
  }

  List<Slot> slots() {
    return List.of(slots);
  }

  Slot slot(int name) {
    return slots[name];
  }

  @Override
  public double number(int name) {
    return slots[name].value;
  }

  @Override
  public String text(int name) {
    return slots[name].text;
  }

  /** Takes one of the chain's own values. */
  void add(double axis, double value) {
    take(own, axis, value);
  }

  private void take(Slot slot, double axis, double value) {
    if (inStep && (slot.row == rows || shown > 0 && axis != place)) {
      fallOutOfStep();
    }
    if (inStep) {
      slot.show(rows, value);
      place = axis;
      if (++shown == slots.length) {
        shown = 0;
        rows++;
        taker.accept(axis);
      }
    } else if (aligned) {
      slot.add(axis, value);
      drain();
      inStep =
          ++rows == slots.length
              && table.isEmpty()
              && aligned
              && slots().stream().allMatch(Slot::isIdle);
    }
  }

  private void fallOutOfStep() {
    inStep = false;
    for (Slot slot : slots) {
      if (slot.row == rows) {
        slot.add(place, slot.value);
      }
    }
  }

  /** Tells whether it needs the cells of the table's rows. */
  boolean attach(TableRow row) {
    for (Slot slot : slots) {
      table = slot.attach(row, lead.isOfLongTable()) ? Optional.of(row) : table;
    }
    return table.isPresent();
  }

  /** Holds nothing more, as nobody will ask for the rows. */
  void abandon() {
    aligned = false;
  }

  void row(double axis) {
    if (table.isPresent() && aligned) {
      for (Slot slot : slots) {
        slot.addCell(axis, table.get());
      }
      drain();
    }
  }

  private void drain() {
    while (isComplete() || ended) {
      double axis = nextPlace();
      if (Double.isNaN(axis)) {
        return;
      }
      for (Slot slot : slots) {
        if (!slot.isConstant()) {
          slot.advanceTo(axis);
        }
      }
      taker.accept(axis);
    }
  }

  private boolean isComplete() {
    boolean complete = true;
    for (int i = 0; i < slots.length && (complete || ended); i++) {
      complete &= slots[i].isReady(scope);
    }
    return complete;
  }

  /** Where the next row lies, or NaN if there is none. A numbered row may lack a value. */
  private double nextPlace() {
    double first = Double.POSITIVE_INFINITY;
    double last = Double.NEGATIVE_INFINITY;
    for (Slot slot : slots) {
      if (!slot.isConstant()) {
        double next = slot.nextAxis();
        first = next < first ? next : first;
        last = next > last ? next : last;
      }
    }
    if (first == Double.POSITIVE_INFINITY) {
      return Double.NaN;
    }
    aligned &= first == last || byRowNumber();
    return aligned ? first : Double.NaN;
  }

  private boolean byRowNumber() {
    return shape().info().axis().kind() == Axis.Kind.ROW;
  }

  /** The series whose axis the rows have. */
  Input shape() {
    return lead.isScalar() ? varying().stream().findFirst().orElse(lead) : lead;
  }

  private List<Input> varying() {
    return slots().stream()
        .filter(slot -> slot != own && !slot.isConstant())
        .flatMap(slot -> slot.series().stream())
        .toList();
  }

  /** Hands on what is left, which is the only row if no value varies. */
  void end() {
    if (!ended) {
      if (inStep) {
        fallOutOfStep();
      }
      ended = true;
      drain();
      if (slots().stream().allMatch(Slot::isConstant)) {
        taker.accept(1);
      }
    }
  }

  /** A name that the run lacks. */
  Optional<String> unknownName() {
    return slots().stream().filter(Slot::isUnknown).map(slot -> slot.name).findFirst();
  }

  /** Why the rows cannot be trusted once they have ended, with the way out. */
  Optional<String> obstacle(String attribute) {
    if (lead.isScalar() && !given.isScalar() && slots().stream().anyMatch(Slot::lacksCells)) {
      return Optional.of(
          "its first name has one value for the whole run. Start the formula with a series.");
    }
    return unknownName()
        .map(
            name ->
                "there is no such series as "
                    + Excerpt.of(name)
                    + ". Correct the source's "
                    + attribute
                    + " attribute.")
        .or(() -> slots().stream().flatMap(slot -> slot.fault().stream()).findFirst())
        .or(this::unpaired);
  }

  private Optional<String> unpaired() {
    List<Input> others = varying();
    if (lead.figures().isPresent() || others.stream().anyMatch(one -> one.figures().isPresent())) {
      return Optional.of(
          "one of them is recorded only for the whole run. Record each observation.");
    }
    Axis.Kind kind = shape().info().axis().kind();
    // In a long table, a row that was never written would shift all the pairs after it.
    boolean shifts =
        lead.isOfLongTable() && byRowNumber() && others.stream().anyMatch(one -> one != lead);
    return aligned && !shifts && others.stream().allMatch(one -> one.info().axis().kind() == kind)
        ? Optional.empty()
        : Optional.of(
            "their values are not in the same rows, nor at the same times. Record them together, or record the result.");
  }
}
