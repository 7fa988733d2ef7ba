package org.simaudit.data.internal.transform;

import java.util.ArrayList;
import java.util.List;

/**
 * A series of one run that expressions name. It may come first in the file, so its values are kept
 * until all who are expected have asked for them. In a table, nothing waits.
 */
public final class Operand {
  /** Somebody who takes the values. */
  interface User {
    void add(double axis, double value);

    /** Whether a row that has no place on the axis counts as missing. */
    boolean takesUnplacedRows();
  }

  private final List<Input> declared = new ArrayList<>(1);
  private final List<User> users = new ArrayList<>(1);
  private PointBuffer past = new PointBuffer();
  private int expected;
  private boolean passedOn;

  /** Takes how many users the series may get. */
  public void declare(Input series, int mostUsers) {
    declared.add(series);
    expect(mostUsers);
  }

  public void expect(int mostUsers) {
    expected = mostUsers;
  }

  /** The series that have its name, of which there has to be one. */
  List<Input> declared() {
    return declared;
  }

  /** Passes all values to the user, unless it is too late for that. */
  boolean serve(User user) {
    users.add(user);
    boolean whole = !passedOn;
    for (int i = 0; i < past.size(); i++) {
      user.add(past.axis(i), past.value(i));
    }
    return whole;
  }

  public void add(double axis, double value) {
    if (users.size() < expected && !passedOn) {
      past.add(axis, value);
    } else if (!passedOn) {
      passedOn = true;
      past = new PointBuffer();
    }
    for (int i = 0; i < users.size(); i++) {
      users.get(i).add(axis, value);
    }
  }

  public boolean takesUnplacedRows() {
    return users.stream().allMatch(User::takesUnplacedRows);
  }
}
