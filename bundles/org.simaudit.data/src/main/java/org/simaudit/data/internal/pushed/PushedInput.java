package org.simaudit.data.internal.pushed;

import org.simaudit.data.Axis;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.transform.Input;

/** A pushed series, as it enters a chain. */
record PushedInput(SeriesInfo info) implements Input {
  @Override
  public String origin() {
    return "the pushed data";
  }

  @Override
  public boolean isScalar() {
    return info.axis().kind() == Axis.Kind.ROW;
  }
}
