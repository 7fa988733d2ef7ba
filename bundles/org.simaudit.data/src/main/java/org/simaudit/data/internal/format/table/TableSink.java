package org.simaudit.data.internal.format.table;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.simaudit.data.DataSink;

/** A file's sink that can use what a table's first rows show. */
public interface TableSink extends DataSink {
  /**
   * What they show.
   *
   * @param labelColumns those that may name the rows
   * @param offset the first that the dates on the axis state
   */
  record Facts(List<String> labelColumns, Optional<ZoneOffset> offset) {
    /** Those of a file that is no table. */
    public static final Facts NONE = new Facts(List.of(), Optional.empty());

    /** Tells a sink that can use them. */
    public void tell(DataSink sink) {
      if (sink instanceof TableSink table) {
        table.found(this);
      }
    }
  }

  void found(Facts facts);
}
