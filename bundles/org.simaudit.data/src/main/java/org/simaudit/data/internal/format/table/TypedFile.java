package org.simaudit.data.internal.format.table;

import org.simaudit.data.DataFile;
import org.simaudit.data.internal.text.FileView;
import org.simaudit.data.internal.text.Numerals;

/**
 * Marks a file that stores numbers as numbers. Their decimal mark is the reader's, so it tells
 * nothing about the numbers that somebody typed as text.
 */
public record TypedFile(DataFile file) implements FileView {
  /** The mark with which to put the file's own numbers into rows. */
  public char decimalMark() {
    return option("decimal").map(Dialect::decimal).orElse('.');
  }

  /** A stored number as a cell. A further zero keeps 1.234 from looking like thousands. */
  public static String cell(String number, char decimalMark) {
    boolean open =
        number.lastIndexOf('.') == number.length() - 4 && Numerals.readsEitherWay(number);
    return (open ? number + "0" : number).replace('.', decimalMark);
  }
}
