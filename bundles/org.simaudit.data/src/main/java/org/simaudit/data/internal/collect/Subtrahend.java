package org.simaudit.data.internal.collect;

import java.util.ArrayList;
import java.util.List;

/**
 * A series of one run that others subtract. Either may come first in the file, so its values wait
 * here until somebody takes them. In a table, nothing waits.
 */
final class Subtrahend {
  private final List<SeriesCollector> declared = new ArrayList<>();
  private final List<Difference> users = new ArrayList<>();
  private final List<Difference.Half> waiting = new ArrayList<>();
  private boolean passedOn;

  void declare(SeriesCollector series) {
    // An attribute gives way to a series of its name.
    if (declared.isEmpty() || series.form() != FileData.Form.ATTRIBUTE) {
      declared.add(series);
      series.feed(this);
    }
  }

  /** The series that have its name, of which there has to be one. */
  List<SeriesCollector> declared() {
    return declared;
  }

  /** Passes all values to the difference, unless it is too late for that. */
  boolean serve(Difference difference) {
    users.add(difference);
    waiting.forEach(half -> difference.subtract(half.axis(), half.value()));
    return !passedOn;
  }

  void add(double axis, double value) {
    if (users.isEmpty()) {
      waiting.add(new Difference.Half(axis, value, true));
      return;
    }
    passedOn = true;
    for (Difference user : users) {
      user.subtract(axis, value);
    }
  }

  boolean takesUnplacedRows() {
    return users.stream().allMatch(Difference::hasAxisForAHalf);
  }
}
