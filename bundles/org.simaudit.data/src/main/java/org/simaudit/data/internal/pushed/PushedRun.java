package org.simaudit.data.internal.pushed;

/** A run, and the latest time of any of its series. Its slot is its index in every column. */
final class PushedRun {
  final String name;
  final int slot;
  double end = Double.NEGATIVE_INFINITY;

  PushedRun(String name, int slot) {
    this.name = name;
    this.slot = slot;
  }
}
