package org.simaudit.data.internal.query;

import java.util.Optional;
import java.util.stream.Stream;
import org.simaudit.data.DataSink;

/** The kinds of rows that the built-in formats leave out. */
public enum LeftOut {
  TITLE("title row", "title rows", false),
  COMMENT("comment line", "comment lines", false),
  RULE("ruled line", "ruled lines", false),
  REPEATED_HEADER("repeated header", "repeated headers", false),
  TOTALS("totals row", "totals rows", false),
  FOOTER("footer row", "footer rows", false),
  AGGREGATE("aggregate row", "aggregate rows", false),
  SUMMARY("summary row", "summary rows", false),
  COMMENTED_OUT("commented-out row", "commented-out rows", true),
  STRAY_ATTRIBUTE("attribute row without its result", "attribute rows without their result", true),
  UNKNOWN_ELEMENT("element of an unknown kind", "elements of an unknown kind", true),
  UNFINISHED_TRIP("unfinished trip", "unfinished trips", true),
  UNFINISHED_STAGE("unfinished stage", "unfinished stages", true);

  private final String kind;
  final String plural;
  final boolean mayBeData;

  LeftOut(String kind, String plural, boolean mayBeData) {
    this.kind = kind;
    this.plural = plural;
    this.mayBeData = mayBeData;
  }

  static Optional<LeftOut> of(String kind) {
    return Stream.of(values()).filter(one -> one.kind.equals(kind)).findFirst();
  }

  /** Counts the row on this line. */
  public void tell(DataSink sink, long line) {
    sink.skipped(line, kind);
  }
}
