package org.simaudit.data.internal.query;

import java.util.Arrays;

/**
 * A growing list of numbers. Those that count up by 1, as rows do, take no room until asked for.
 */
final class DoubleList {
  private double[] stored = {};
  private double first;
  private int size;

  void add(double value) {
    if (size == 0) {
      first = value;
    } else if (stored.length > 0 || Double.compare(value, first + size) != 0) {
      if (size >= stored.length) {
        resize(Math.addExact(size, size / 2 + 4));
      }
      stored[size] = value;
    }
    size++;
  }

  /** The numbers so far, in an array that later ones leave as it is. */
  double[] toArray() {
    resize(size);
    return stored;
  }

  private void resize(int length) {
    boolean counted = stored.length == 0;
    stored = length == stored.length ? stored : Arrays.copyOf(stored, length);
    for (int i = 0; counted && i < size; i++) {
      stored[i] = i == 0 ? first : first + i;
    }
  }
}
