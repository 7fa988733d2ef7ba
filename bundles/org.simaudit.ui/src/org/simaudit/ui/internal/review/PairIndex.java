package org.simaudit.ui.internal.review;

import java.util.List;
import java.util.stream.IntStream;
import org.simaudit.engine.PairRow;

/** A node's pairs, which may be millions, cut into pages. It is not for the UI thread. */
final class PairIndex {
  /** GTK allocates each row even of a virtual table, and does so on the UI thread. */
  static final int PAGE = 10_000;

  /**
   * Some rows, and the counts of all.
   *
   * @param number from 0
   * @param listed how many rows all pages have
   */
  record Page(
      List<PairRow> rows, int number, int listed, int compared, int leftOut, boolean hasRuns) {
    static final Page NONE = new Page(List.of(), 0, 0, 0, 0, false);

    int first() {
      return number * PAGE;
    }

    boolean isLast() {
      return first() + rows.size() >= listed;
    }
  }

  private final List<PairRow> rows;
  private final int[] leftOut;
  private final boolean hasRuns;

  PairIndex(List<PairRow> rows, Runnable checkCancelled) {
    this.rows = rows;
    IntStream.Builder places = IntStream.builder();
    boolean runs = false;
    for (int i = 0; i < rows.size(); i++) {
      if (i % PAGE == 0) {
        checkCancelled.run();
      }
      PairRow row = rows.get(i);
      runs |= !row.run().isEmpty();
      if (!row.leftOut().isEmpty()) {
        places.add(i);
      }
    }
    leftOut = places.build().toArray();
    hasRuns = runs;
  }

  /** The page of this number, or the last if there are fewer. */
  Page page(int wanted, boolean onlyLeftOut) {
    int listed = onlyLeftOut ? leftOut.length : rows.size();
    int number = Math.max(0, Math.min(wanted, (listed - 1) / PAGE));
    List<PairRow> own =
        IntStream.range(number * PAGE, Math.min(listed, (number + 1) * PAGE))
            .mapToObj(i -> rows.get(onlyLeftOut ? leftOut[i] : i))
            .toList();
    return new Page(own, number, listed, rows.size() - leftOut.length, leftOut.length, hasRuns);
  }
}
