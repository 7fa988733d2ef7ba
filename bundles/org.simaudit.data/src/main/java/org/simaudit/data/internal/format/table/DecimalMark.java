package org.simaudit.data.internal.format.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.simaudit.data.internal.text.Numerals;

/**
 * How to read points and commas in numbers.
 *
 * @param grouped whether the other mark is known to separate thousands, so that 1,234 is settled
 */
record DecimalMark(char mark, boolean grouped) {

  /** The mark that a number can only have: 1,5 shows one, but neither 15 nor 1,500 does. */
  static Optional<DecimalMark> shownBy(String cell) {
    boolean hasPoint = cell.indexOf('.') >= 0;
    boolean hasComma = cell.indexOf(',') >= 0;
    if (!hasPoint && !hasComma) {
      return Optional.empty();
    }
    String text = Numerals.withoutPercent(cell);
    boolean point = !Double.isNaN(Numerals.parse(text, '.'));
    boolean comma = !Double.isNaN(Numerals.parse(text, ','));
    return point == comma
        ? Optional.empty()
        : Optional.of(new DecimalMark(point ? '.' : ',', point ? hasComma : hasPoint));
  }

  /** The mark that most of the cells show. */
  static Optional<DecimalMark> mostOf(Stream<String> cells) {
    List<DecimalMark> shown = cells.flatMap(cell -> shownBy(cell).stream()).toList();
    char mark =
        2 * shown.stream().filter(one -> one.mark == ',').count() > shown.size() ? ',' : '.';
    return shown.isEmpty()
        ? Optional.empty()
        : Optional.of(new DecimalMark(mark, shown.contains(new DecimalMark(mark, true))));
  }

  /** Whether the number could be a slip of the mark as well as a thousand times more. */
  boolean leavesOpen(String text) {
    return !grouped && text.indexOf(mark) < 0 && Numerals.readsEitherWay(text);
  }
}
