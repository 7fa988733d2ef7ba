package org.simaudit.data.internal.format.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.simaudit.data.DataSink;
import org.simaudit.data.internal.query.LeftOut;

/**
 * Passes on the rows of data below a header, and counts the others. A row that could be a footer is
 * held back: if data follows, it was data too, and is judged as such.
 */
final class Body {
  /** Takes the rows of data, and the blank ones among them. */
  interface Taker {
    void accept(Row row) throws IOException;
  }

  private static final int MAX_HELD = 100;
  private static final int MAX_HELD_LENGTH = 1 << 16;
  private static final String SUMS =
      "(?:grand |sub-?)?totals?|sum|summe|gesamt|totale?|totaal|somme|suma|mean|average|avg|mittelwert|moyenne";
  private static final String ENDING = ")[.:]?(?: ?\\(.*\\))?:?";
  private static final Pattern SUM = Pattern.compile("(?i)(?:" + SUMS + ENDING);
  private static final Pattern STATISTIC =
      Pattern.compile(
          "(?i)(?:(?:"
              + SUMS
              + ")(?: .*)?|overall|all|median|min(?:imum)?|max(?:imum)?|count|n|sd|std|st(?:d|andard)?[. ]*dev(?:iation)?|variance"
              + ENDING);

  /** A blank row has no kind. */
  private record Held(Row row, Optional<LeftOut> kind) {}

  private final LeadingRows top;
  private final Cells cells;
  private final Taker taker;
  private final DataSink sink;
  private final int width;
  private final boolean[] valued;
  private final List<Held> held = new ArrayList<>();
  private final Set<String> labelsInData = new HashSet<>();
  private String plainLabel = "";
  private long lastDataLine;

  Body(LeadingRows top, Cells cells, Taker taker, DataSink sink) {
    this.top = top;
    this.cells = cells;
    this.taker = taker;
    this.sink = sink;
    width = top.header().names().size();
    valued = new boolean[width];
    for (int c = 0; c < width; c++) {
      int column = c;
      valued[c] = top.below().stream().anyMatch(row -> holdsValue(row, column));
    }
  }

  /** A date in an order that is yet to be settled counts too. */
  private boolean holdsValue(Row row, int column) {
    return cells.isValue(row, column)
        || (!row.isEmpty(column) && row.text(column).matches("\\d[-\\d/.:, ]*"));
  }

  void accept(Row row) throws IOException {
    if (row.isBlank()) {
      if (held.isEmpty()) {
        taker.accept(row);
      } else {
        hold(row, Optional.empty());
      }
    } else if (startsWithNumber(row) || !setAside(row)) {
      release();
      lastDataLine = row.line();
      taker.accept(row);
    }
  }

  boolean holdsNothing() {
    return held.isEmpty();
  }

  /** Notes that this many rows of data, right after the line, took the fast path. */
  void passedBy(long line, long rows) {
    lastDataLine = rows > 0 ? line + rows : lastDataLine;
  }

  /** Counts the rows that are still held back, as the table has ended. */
  void finish() {
    held.forEach(one -> one.kind().ifPresent(kind -> kind.tell(sink, one.row().line())));
  }

  private static boolean startsWithNumber(Row row) {
    char first = row.chars()[0];
    return first >= '0' && first <= '9';
  }

  private boolean setAside(Row row) throws IOException {
    Optional<LeftOut> kind = certainKind(row);
    if (kind.isPresent()) {
      kind.get().tell(sink, row.line());
      // So that a footer can tell that it stands apart from the data.
      lastDataLine += lastDataLine + 1 == row.line() && kind.get() != LeftOut.TOTALS ? 1 : 0;
      return true;
    }
    if (lastDataLine > 0 && isFooter(row)) {
      hold(row, Optional.of(LeftOut.FOOTER));
      return true;
    }
    return isLabelledAsSum(row);
  }

  private Optional<LeftOut> certainKind(Row row) {
    if (NonDataRows.hasCommentMark(row) && isComment(row)) {
      return Optional.of(isCommentedOut(row) ? LeftOut.COMMENTED_OUT : LeftOut.COMMENT);
    }
    if ((width > 1 || row.chars()[0] == '`') && NonDataRows.isRule(row)) {
      return Optional.of(LeftOut.RULE);
    }
    for (Row heading : top.heading()) {
      if (NonDataRows.repeats(row, heading)) {
        return Optional.of(LeftOut.REPEATED_HEADER);
      }
    }
    int lead = NonDataRows.lead(row);
    return lead < width
            && valued[lead]
            && Character.isLetter(row.chars()[0])
            && STATISTIC.matcher(row.text(lead)).matches()
            && NonDataRows.hasValue(row, cells)
        ? Optional.of(LeftOut.TOTALS)
        : Optional.empty();
  }

  /** Whether it would be a row of data without its mark. */
  private boolean isCommentedOut(Row comment) {
    if (comment.size() == width && comment.text(0).matches("[#/% ]*[-+.\\d][-+.,:/\\d ]*")) {
      return true;
    }
    Row row = NonDataRows.uncommented(comment, width);
    int[] filled =
        IntStream.range(0, width)
            .filter(c -> valued[c] && !Cells.spellsMissing(row.text(c)))
            .toArray();
    return row.size() >= width
        && row.filledSize() <= width
        && filled.length > 0
        && IntStream.of(filled).allMatch(c -> holdsValue(row, c));
  }

  /** A spreadsheet shows a number that is too wide for its cell as a run of hashes. */
  private boolean isComment(Row row) {
    boolean cell = row.size() == width && row.text(0).matches("#{3,}") && width > 1;
    return NonDataRows.isComment(row, cells) || (valued[0] && !cell);
  }

  /** Takes care that neither a row cut short nor a word in place of a number counts as one. */
  private boolean isFooter(Row row) {
    if ((row.size() == width && row.filledSize() > 1) || !startsWithWord(row)) {
      return false;
    }
    boolean apart = row.line() > lastDataLine + 1;
    boolean prose = row.text(0).contains(" ");
    if (width == 1) {
      return apart && (prose || row.size() > 1);
    }
    return valued[0]
        ? apart || prose || row.size() > width
        : apart && prose && row.filledSize() == 1;
  }

  private boolean startsWithWord(Row row) {
    char first = row.chars()[0];
    return (Character.isLetter(first) || "(*©".indexOf(first) >= 0)
        && !cells.isMissing(row, 0)
        && !holdsValue(row, 0);
  }

  /** Among words, "total" may be a name like any other, unless it comes only at the end. */
  private boolean isLabelledAsSum(Row row) throws IOException {
    int lead = NonDataRows.lead(row);
    if (!Character.isLetter(row.chars()[0]) || (held.isEmpty() && row.holds(lead, plainLabel))) {
      return false;
    }
    String label = row.text(lead);
    if (!(held.isEmpty() ? SUM : STATISTIC).matcher(label).matches()) {
      plainLabel = label;
      return false;
    }
    if (labelsInData.contains(key(row)) || !NonDataRows.hasValue(row, cells)) {
      return false;
    }
    if (lastDataLine == 0) {
      labelsInData.add(key(row));
      return false;
    }
    hold(row, Optional.of(LeftOut.TOTALS));
    return true;
  }

  private static String key(Row row) {
    return row.text(NonDataRows.lead(row)).toLowerCase(Locale.ROOT);
  }

  private void hold(Row row, Optional<LeftOut> kind) throws IOException {
    held.add(new Held(row.copy(), kind));
    if (held.size() > MAX_HELD || row.length() > MAX_HELD_LENGTH) {
      release();
    }
  }

  private void release() throws IOException {
    for (int i = 0; i < held.size(); i++) {
      Held one = held.get(i);
      if (one.kind().equals(Optional.of(LeftOut.TOTALS)) && labelsInData.size() < MAX_HELD) {
        labelsInData.add(key(one.row()));
      }
      taker.accept(one.row());
    }
    held.clear();
  }
}
