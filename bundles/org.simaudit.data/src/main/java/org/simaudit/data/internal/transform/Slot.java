package org.simaudit.data.internal.transform;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalInt;
import org.simaudit.data.internal.text.Excerpt;
import org.simaudit.data.internal.text.Numbers;
import org.simaudit.data.internal.text.TableRow;

/** One name of a {@link Join}: where its values come from, and those that await the others. */
final class Slot {
  final String name;
  final MissingValues mask;

  /** Its value and text in the row being joined. */
  double value = Double.NaN;

  String text = "";

  /** The number of the last row that {@link #show} gave it. */
  long row = -1;

  private final boolean usesNumber;
  private final boolean usesText;
  private final Deque<String> texts = new ArrayDeque<>(0);
  private Optional<Input> own = Optional.empty();
  private Operand operand = new Operand();
  private OptionalInt column = OptionalInt.empty();
  private Optional<String> fault = Optional.empty();
  private boolean constant;
  private boolean attribute;
  private boolean late;

  /** A ring of places on the axis and values in turn. */
  private double[] ring = new double[4];

  private int head;
  private int size;

  Slot(String name, boolean usesNumber, boolean usesText, MissingValues mask) {
    this.name = name;
    this.usesNumber = usesNumber;
    this.usesText = usesText;
    this.mask = mask;
  }

  /** Makes it the series that the chain itself is given. */
  void own(Input series) {
    own = Optional.of(series).filter(any -> !usesText);
  }

  /** Makes it another series of the run, if there should be one. */
  void subscribe(Operand series, Operand.User user) {
    if (!usesText) {
      operand = series;
      late = !series.serve(user);
    }
  }

  /** Takes its values from the cells of a table, if no series can give them. */
  boolean attach(TableRow table, boolean isLong) {
    if (own.isEmpty() && (usesText || isLong)) {
      column = table.column(name);
    }
    return column.isPresent();
  }

  /** The series that gives its values, if one does. */
  Optional<Input> series() {
    return own.isPresent() || column.isPresent() || operand.declared().isEmpty()
        ? own
        : Optional.of(operand.declared().get(0));
  }

  boolean isConstant() {
    return constant;
  }

  /** Whether its number in this row is missing. */
  boolean isGap() {
    return usesNumber && Double.isNaN(value);
  }

  void add(double axis, double read) {
    if (usesText || column.isPresent() || attribute) {
      return;
    }
    constant = (own.isPresent() ? own.get() : operand.declared().get(0)).isScalar();
    if (constant) {
      value = mask.mask(read);
    } else {
      enqueue(axis, read);
    }
  }

  /** Takes a value of the row being joined, which need not wait. */
  void show(long number, double read) {
    row = number;
    value = mask.mask(read);
  }

  /** Whether it is a series of which no value waits. */
  boolean isIdle() {
    return size == 0 && !constant && series().isPresent();
  }

  void addCell(double axis, TableRow table) {
    if (column.isEmpty()) {
      return;
    }
    int cell = column.getAsInt();
    double number = usesNumber ? table.number(cell) : Double.NaN;
    if (usesNumber && Double.isNaN(number) && fault.isEmpty() && !table.isMissing(cell)) {
      fault = Optional.of(noNumber(table.text(cell), " at line " + table.line()));
    }
    texts.add(usesText ? table.text(cell) : "");
    enqueue(axis, number);
  }

  private String noNumber(String cell, String place) {
    return "%s is %s%s, which is not a number. Correct it, or compare it with text in single quotes."
        .formatted(Excerpt.of(name), Excerpt.of(cell), place);
  }

  private void enqueue(double axis, double read) {
    if (size == ring.length) {
      double[] larger = new double[2 * size];
      System.arraycopy(ring, head, larger, 0, size - head);
      System.arraycopy(ring, 0, larger, size - head, head);
      ring = larger;
      head = 0;
    }
    int tail = (head + size) & (ring.length - 1);
    ring[tail] = axis;
    ring[tail + 1] = mask.mask(read);
    size += 2;
  }

  /** Whether it has a value. It takes the run's attribute if nothing else has its name. */
  boolean isReady(RunScope scope) {
    if (size == 0 && isUnknown()) {
      scope.attribute(name).ifPresent(this::becomeAttribute);
    }
    return size > 0 || constant;
  }

  private void becomeAttribute(String written) {
    attribute = true;
    constant = true;
    text = written.strip();
    double number = Numbers.parse(text);
    value = mask.mask(number);
    if (usesNumber && Double.isNaN(number)) {
      fault = Optional.of(noNumber(text, ""));
    }
  }

  boolean isUnknown() {
    return !attribute && own.isEmpty() && column.isEmpty() && operand.declared().isEmpty();
  }

  boolean lacksCells() {
    return usesText && isUnknown();
  }

  /** Infinity if it has no value left. */
  double nextAxis() {
    return size == 0 ? Double.POSITIVE_INFINITY : ring[head];
  }

  /** Moves on to its value at this place, which is missing if its next one is elsewhere. */
  void advanceTo(double axis) {
    boolean here = size > 0 && ring[head] == axis;
    value = here ? ring[head + 1] : Double.NaN;
    if (column.isPresent()) {
      text = here ? texts.remove() : "";
    }
    if (here) {
      head = (head + 2) & (ring.length - 1);
      size -= 2;
    }
  }

  /** Why its values cannot be used, with the way out. */
  Optional<String> fault() {
    String shown = Excerpt.of(name);
    if (own.isPresent() || column.isPresent() || operand.declared().isEmpty()) {
      return fault;
    }
    if (operand.declared().size() > 1 || attribute) {
      return Optional.of(
          "several series have the name "
              + shown
              + ", letter case and spacing aside. Rename all but one.");
    }
    if (late) {
      return Optional.of(
          shown + " had gone by when it was needed. Start the formula with a series.");
    }
    return series()
        .flatMap(Input::firstProblem)
        .map(
            problem ->
                shown + " cannot be read at line " + problem.line() + ". " + problem.message());
  }
}
