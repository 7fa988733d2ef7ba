package org.simaudit.data.internal.format.modelica;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Reads a matrix of characters as padded strings. */
final class Texts {
  private static final int MAX_VARIABLES = 500_000;
  private static final int MAX_LENGTH = 1 << 16;
  private static final int MAX_HELD = 1 << 26;

  private Texts() {}

  /** The part that {@code keep} picks of each row, or of each column if transposed. */
  static List<String> read(
      MatInput in, Matrix matrix, boolean transposed, UnaryOperator<String> keep)
      throws IOException {
    int count = transposed ? matrix.columns() : matrix.rows();
    int length = transposed ? matrix.rows() : matrix.columns();
    matrix.limit(count, MAX_VARIABLES, "variables");
    matrix.limit(length, MAX_LENGTH, "characters in one text");
    List<byte[]> columns = transposed ? List.of() : columns(in, matrix);
    List<String> texts = new ArrayList<>();
    byte[] text = new byte[length];
    long held = 0;
    for (int i = 0; i < count; i++) {
      for (int c = 0; c < length; c++) {
        text[c] = transposed ? (byte) (int) in.read() : columns.get(c)[i];
      }
      texts.add(keep.apply(decode(text)));
      held += texts.get(i).length();
      matrix.limit(held, MAX_HELD, "characters");
    }
    return texts;
  }

  private static List<byte[]> columns(MatInput in, Matrix matrix) throws IOException {
    matrix.limit(matrix.size(), MAX_HELD, "characters");
    List<byte[]> columns = new ArrayList<>();
    for (int c = 0; c < matrix.columns(); c++) {
      byte[] column = new byte[matrix.rows()];
      for (int r = 0; r < column.length; r++) {
        column[r] = (byte) (int) in.read();
      }
      columns.add(column);
    }
    return columns;
  }

  /** Tools write UTF-8 today, and wrote Latin-1 before. */
  private static String decode(byte[] padded) {
    int end = 0;
    while (end < padded.length && padded[end] != 0) {
      end++;
    }
    String text = new String(padded, 0, end, StandardCharsets.UTF_8);
    return (text.indexOf('\ufffd') < 0
            ? text
            : new String(padded, 0, end, StandardCharsets.ISO_8859_1))
        .strip();
  }

  /** The unit that ends a description, as in {@code Temperature [K|degC]}; empty if none does. */
  static String unit(String description) {
    int open = description.lastIndexOf('[');
    if (open < 0
        || !description.endsWith("]")
        || (open > 0 && description.charAt(open - 1) != ' ')) {
      return "";
    }
    // Values are stored in the first unit. Dymola adds the unit for display, and the type.
    String unit = description.substring(open + 1, description.length() - 1).split("[|:]", -1)[0];
    return unit.contains(" ") || unit.contains(",") ? "" : unit;
  }
}
