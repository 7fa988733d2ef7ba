package org.simaudit.data.internal.format.table;

import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Recognises rows that stand in or around a table, but are not part of it. */
final class NonDataRows {

  /**
   * Not a spreadsheet's error, such as {@code #N/A}, {@code #N/D} or {@code #DIV/0!}, which is a
   * cell.
   */
  private static final Pattern MARKED =
      Pattern.compile(
          "(?!#(?:\\p{L}/\\p{L}|NA|NV|[\\p{Lu}/0¡¿]+[!?])$)(?:#|//|% )", Pattern.CASE_INSENSITIVE);

  private static final Pattern DASHES = Pattern.compile("[-=_+:| ]{3,}|```\\w*");

  private NonDataRows() {}

  static boolean hasCommentMark(Row row) {
    return !row.isEmpty(0)
        && "#/%".indexOf(row.chars()[row.start(0)]) >= 0
        && (MARKED.matcher(row.text(0)).lookingAt() || row.holds(0, "%"));
  }

  /** A row such as {@code #12,4.5} is not one: it may be the data of ticket 12. */
  static boolean isComment(Row row, Cells cells) {
    return hasCommentMark(row)
        && (row.text(0).matches("(?s)(#{1,2}|//|%)( .*)?") || !hasValue(row, cells));
  }

  /**
   * The cells of a comment that is to fill a row of this width. The mark stays where it is a name
   * or part of one: {@code #}, {@code # of cars}.
   */
  static Row uncommented(Row comment, int width) {
    Row bare = new Row();
    bare.reset(comment.line());
    String first = comment.text(0).replaceFirst("^(#+|//|%) *+(?!of )", "");
    if (!first.isEmpty() || comment.filledSize() <= width) {
      bare.add(first.isEmpty() ? comment.text(0) : first);
    }
    for (int c = 1; c < comment.size(); c++) {
      bare.add(comment.chars(), comment.start(c), comment.end(c) - comment.start(c));
    }
    return bare;
  }

  static boolean isRule(Row row) {
    return !row.isBlank()
        && "-=_+:`".indexOf(row.chars()[0]) >= 0
        && row.columns().allMatch(c -> row.isEmpty(c) || DASHES.matcher(row.text(c)).matches());
  }

  static boolean repeats(Row row, Row heading) {
    if (row.isBlank() || (row.end(0) != heading.end(0) && row.chars()[0] != '\ufeff')) {
      return false;
    }
    // Files that were joined end to end keep their byte-order marks.
    return row.filledSize() == heading.filledSize()
        && IntStream.range(0, row.filledSize())
            .allMatch(c -> row.text(c).replace("\ufeff", "").equalsIgnoreCase(heading.text(c)));
  }

  static boolean hasValue(Row row, Cells cells) {
    return row.columns().anyMatch(c -> cells.isValue(row, c));
  }

  /** The first column that is not empty, in a row that is not blank. */
  static int lead(Row row) {
    int column = 0;
    while (row.isEmpty(column)) {
      column++;
    }
    return column;
  }
}
