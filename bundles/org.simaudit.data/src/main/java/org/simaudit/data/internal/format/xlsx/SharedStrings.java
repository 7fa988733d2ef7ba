package org.simaudit.data.internal.format.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.simaudit.data.FormatException;

/** The texts that cells refer to by number, joined in blocks since there may be millions. */
final class SharedStrings {
  private static final int BLOCK = 256;
  private static final int MAX_CHARACTERS = 40_000_000;

  /** Each string counts for this much more, so that empty ones reach the limit too. */
  private static final int OVERHEAD = 2;

  /** Excel's own limit for a cell, rounded up. */
  private static final int MAX_LENGTH = 1 << 15;

  private final List<String> blocks = new ArrayList<>();
  private final List<int[]> bounds = new ArrayList<>();
  private int count;

  void load(Part part) throws IOException {
    StringBuilder block = new StringBuilder();
    long total = 0;
    while (part.nextIn(0)) {
      if (!part.is("si")) {
        continue;
      }
      String text = part.richText();
      total += text.length() + OVERHEAD;
      if (total > MAX_CHARACTERS || text.length() > MAX_LENGTH) {
        throw new FormatException(
            0,
            "too-large",
            "The workbook has over 40 million characters of text, or over 32,768 in one cell, which are the limits. Save the sheet as CSV.");
      }
      if (count % BLOCK == 0) {
        bounds.add(new int[BLOCK + 1]);
      }
      bounds.get(count / BLOCK)[count % BLOCK + 1] = block.append(text).length();
      if (++count % BLOCK == 0) {
        blocks.add(block.toString());
        block.setLength(0);
      }
    }
    blocks.add(block.toString());
  }

  String get(int index) throws FormatException {
    if (index >= count) {
      throw Archive.damaged();
    }
    int[] ends = bounds.get(index / BLOCK);
    return blocks.get(index / BLOCK).substring(ends[index % BLOCK], ends[index % BLOCK + 1]);
  }
}
