package org.simaudit.report.internal;

import java.io.IOException;
import java.io.Writer;

/** Something that can write itself out. */
public interface Content {
  /** Leaves the writer open. */
  void writeTo(Writer out) throws IOException;
}
