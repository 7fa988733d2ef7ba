package org.simaudit.data.internal.format.energyplus;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.simaudit.data.DataFile;
import org.simaudit.data.DataSink;
import org.simaudit.data.Format;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.format.table.DelimitedRows;
import org.simaudit.data.internal.format.table.Dialect;
import org.simaudit.data.internal.format.table.Rows;

/** The variables and meters of EnergyPlus, as ReadVarsESO or EnergyPlus itself tabulates them. */
public final class EnergyPlusFormat implements Format {
  private static final Pattern START =
      Pattern.compile(
          "(?i)\\s*+\"?Date/Time\"? *+([,;\\t])([^\\r\\n]*+)\\s*+\"? *+([^,;\\t\"\\r\\n]*+)([^\\r\\n]*+)");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[;\\t]\"?-?\\d++,\\d");
  private static final Pattern YEAR = Pattern.compile("\\d{4}[-/.]|\\d[/.]\\d++[/.]\\d");

  @Override
  public String id() {
    return "energyplus";
  }

  /** Stamps that have been given a year, by ISO 8601 or a spreadsheet, make it a plain table. */
  @Override
  public Fit detect(DataFile file) {
    Matcher start = START.matcher(file.headText());
    return start.lookingAt()
            && VariableHeader.isIn(start.group(2))
            && !YEAR.matcher(start.group(3)).find()
        ? Fit.CERTAIN
        : Fit.NONE;
  }

  @Override
  public void read(DataFile file, DataSink sink) throws IOException {
    Matcher start = START.matcher(file.headText());
    if (!start.lookingAt()) {
      throw new FormatException(
          1,
          "no-header",
          "The first row does not start with Date/Time, as EnergyPlus output does. Remove the dataset's format attribute.");
    }
    char separator = start.group(1).charAt(0);
    boolean decimalComma =
        file.option("decimal")
            .map(mark -> Dialect.decimal(mark) == ',')
            .orElseGet(() -> separator != ',' && DECIMAL_COMMA.matcher(file.headText()).find());
    try (Tail text = new Tail(file.openText())) {
      Rows rows = new DelimitedRows(text, separator, false);
      boolean more = rows.next();
      while (more && rows.row().isBlank()) {
        more = rows.next();
      }
      new OutputReader(file, sink, rows.row(), decimalComma).read(rows);
      // Any row may be short, so only the space with which ReadVarsESO ends each one shows a cut.
      if (start.group(4).endsWith(" ") && !Character.isWhitespace(text.last)) {
        throw new FormatException(
            rows.row().line() - 1,
            "half-written",
            "The file ends in the middle of this row. Wait for the simulation to finish, or run it again.");
      }
    }
  }

  private static final class Tail extends FilterReader {
    private char last;

    Tail(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = in.read(buffer, offset, length);
      last = count > 0 ? buffer[offset + count - 1] : last;
      return count;
    }
  }
}
