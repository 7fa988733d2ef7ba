package org.simaudit.data.internal.read;

import java.util.Map;
import org.simaudit.data.DataSink;

/** A sink that can say what it wants before anything is declared to it. */
public interface SelectiveSink extends DataSink {
  /** The dataset's attributes that say how to read. */
  Map<String, String> options();

  /** Whether the numbers in the series of this name may be wanted, in any run. */
  boolean wantsSeries(String name);

  /** Whether the text of any column is wanted. */
  boolean wantsLabels();
}
