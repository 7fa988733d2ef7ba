package org.simaudit.data.internal.transform;

import java.util.ArrayList;
import java.util.List;

/**
 * A series of one run that others subtract. Either may come first in the file, so its values wait
 * here until somebody takes them. In a table, nothing waits.
 */
public final class Subtrahend {
  private final List<Input> declared = new ArrayList<>();
  private final List<Difference> users = new ArrayList<>();
  private final List<Difference.Half> waiting = new ArrayList<>();
  private boolean passedOn;

  public void declare(Input series) {
    declared.add(series);
  }

  public boolean isDeclared() {
    return !declared.isEmpty();
  }

  /** The series that have its name, of which there has to be one. */
  List<Input> declared() {
    return declared;
  }

  /** Passes all values to the difference, unless it is too late for that. */
  boolean serve(Difference difference) {
    users.add(difference);
    waiting.forEach(half -> difference.subtract(half.axis(), half.value()));
    return !passedOn;
  }

  public void add(double axis, double value) {
    if (users.isEmpty()) {
      waiting.add(new Difference.Half(axis, value, true));
      return;
    }
    passedOn = true;
    for (Difference user : users) {
      user.subtract(axis, value);
    }
  }

  public boolean takesUnplacedRows() {
    return users.stream().allMatch(Difference::hasAxisForAHalf);
  }
}
