package org.simaudit.data.internal.format.sumo;

import org.simaudit.data.FormatException;

/** Turns the elements of one kind of output into series. */
interface Output {
  /** Takes each element below the root, in file order. */
  void accept(Element element) throws FormatException;

  /** Is called if the file was read to its end. */
  default void finish() {}
}
