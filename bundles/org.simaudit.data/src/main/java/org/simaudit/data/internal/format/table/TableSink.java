package org.simaudit.data.internal.format.table;

import java.util.List;
import org.simaudit.data.DataSink;

/** A file's sink that can use what a table's first rows show. */
public interface TableSink extends DataSink {
  /**
   * What they show.
   *
   * @param labelColumns those that may name the rows
   * @param zoned whether the dates on the axis state a zone or an offset
   */
  record Facts(List<String> labelColumns, boolean zoned) {
    /** Those of a file that is no table. */
    public static final Facts NONE = new Facts(List.of(), false);

    /** Tells a sink that can use them. */
    public void tell(DataSink sink) {
      if (sink instanceof TableSink table) {
        table.found(this);
      }
    }
  }

  void found(Facts facts);
}
