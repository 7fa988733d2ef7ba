package org.simaudit.data.internal.format.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.simaudit.data.DataSink;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.query.LeftOut;

/**
 * The first rows of a table, taken apart.
 *
 * @param heading the rows of names and units; none if the columns are named by position
 * @param below the rows from the first of data on
 */
record LeadingRows(Header header, List<Row> heading, List<Row> below) {

  /** Finds the header, and tells the sink of the rows above the data that are not part of it. */
  static LeadingRows of(List<Row> sample, Cells cells, DataSink sink) throws FormatException {
    List<Row> filled =
        sample.stream()
            .filter(
                row ->
                    !row.isBlank()
                        && !NonDataRows.isComment(row, cells)
                        && !NonDataRows.isRule(row))
            .toList();
    if (filled.isEmpty()) {
      throw new FormatException(
          0,
          "empty-file",
          "The file starts with comments, and no table follows. Write it again, or take it out of the dataset.");
    }
    List<Row> table = filled.subList(new Titles(filled, cells).count(), filled.size());
    int start = sample.indexOf(table.get(0));
    Header header;
    List<Row> heading;
    int end = start;
    if (isData(table, cells)) {
      Optional<Row> comment = commentedNames(sample.subList(0, start), table.get(0), cells);
      heading = comment.stream().toList();
      header =
          comment.isPresent()
              ? Header.of(
                  NonDataRows.uncommented(comment.get(), table.get(0).size()), Optional.empty())
              : Header.byPosition(table.get(0).line(), width(table));
    } else {
      header = Header.of(table, cells);
      heading = table.subList(0, header.rowCount());
      end = sample.indexOf(heading.get(heading.size() - 1)) + 1;
      end += end < sample.size() && isUnderline(sample.get(end)) ? 1 : 0;
    }
    sample.subList(0, end).stream()
        .filter(row -> !row.isBlank() && !heading.contains(row))
        .forEach(row -> kind(row).tell(sink, row.line()));
    return new LeadingRows(header, heading, sample.subList(end, sample.size()));
  }

  /** The first rows of data, by which the columns are judged. */
  List<Row> data(Cells cells) {
    return below.stream()
        .filter(row -> row.isBlank() || !NonDataRows.isComment(row, cells))
        .filter(row -> heading.stream().noneMatch(one -> NonDataRows.repeats(row, one)))
        .toList();
  }

  private static boolean isUnderline(Row row) {
    return NonDataRows.isRule(row) && (row.size() > 1 || !row.holds(0, "---"));
  }

  private static LeftOut kind(Row row) {
    return NonDataRows.hasCommentMark(row)
        ? LeftOut.COMMENT
        : NonDataRows.isRule(row) ? LeftOut.RULE : LeftOut.TITLE;
  }

  private static int width(List<Row> table) {
    int filled = table.stream().mapToInt(Row::filledSize).max().orElseThrow();
    return Math.min(filled, table.get(0).size());
  }

  /** Whether the first row has values, and no word above a column of values. */
  private static boolean isData(List<Row> table, Cells cells) {
    Row first = table.get(0);
    List<Row> rest = table.subList(1, table.size());
    return NonDataRows.hasValue(first, cells)
        && !isNumbering(first, cells)
        && first
            .columns()
            .filter(c -> !cells.isValue(first, c) && !cells.isMissing(first, c))
            .allMatch(
                c -> !rest.isEmpty() && rest.stream().noneMatch(row -> cells.isValue(row, c)));
  }

  /** Names such as {@code site,2023,2024}, or the {@code ,0,1} that pandas writes. */
  private static boolean isNumbering(Row row, Cells cells) {
    double first = cells.number(row, 1);
    return !cells.isValue(row, 0)
        && (row.isEmpty(0) ? first == 0 : first >= 1900 && first <= 2100 && row.size() > 2)
        && IntStream.range(1, row.filledSize())
            .allMatch(c -> cells.number(row, c) == first + c - 1);
  }

  /** NumPy and gnuplot users put the names in the last comment. */
  private static Optional<Row> commentedNames(List<Row> above, Row data, Cells cells) {
    return above.stream()
        .filter(row -> !row.isBlank() && !NonDataRows.isRule(row))
        .reduce((earlier, later) -> later)
        .filter(row -> NonDataRows.hasCommentMark(row) && !NonDataRows.hasValue(row, cells))
        .filter(row -> fits(NonDataRows.uncommented(row, data.size()), data));
  }

  private static boolean fits(Row names, Row data) {
    return names.filledSize() >= data.filledSize() && names.filledSize() <= data.size();
  }
}
