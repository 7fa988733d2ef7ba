package org.simaudit.data.internal.format.omnetpp;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.simaudit.data.DataFile;
import org.simaudit.data.DataSink;
import org.simaudit.data.Format;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.text.LongLines;

/** OMNeT++ results as {@code opp_scavetool} exports them in its CSV-R layout: a record a row. */
public final class OmnetppCsvFormat implements Format {
  private static final Pattern HEADER =
      Pattern.compile(
          "([\"']?)run\\1([,;:\\t])\\1type\\1\\2\\1module\\1\\2\\1name\\1\\2\\1attrname\\1\\2");
  private static final Pattern SINGLE_QUOTED = Pattern.compile("(?m)(^|[,;:\\t])'");

  @Override
  public String id() {
    return "omnetpp-csv";
  }

  @Override
  public Fit detect(DataFile file) {
    return HEADER.matcher(file.headText()).lookingAt() ? Fit.CERTAIN : Fit.NONE;
  }

  @Override
  public void read(DataFile file, DataSink sink) throws IOException {
    String head = file.headText();
    Matcher header = HEADER.matcher(head);
    if (!header.lookingAt()) {
      throw new FormatException(
          1,
          "no-header",
          "The first row does not start with run, type, module, name and attrname. Export the results as CSV-R, with a header row.");
    }
    char separator = header.group(2).charAt(0);
    int doubleQuote = head.indexOf('"');
    Matcher single = SINGLE_QUOTED.matcher(head);
    char quote = single.find() && (doubleQuote < 0 || single.start() < doubleQuote) ? '\'' : '"';
    try (Reader rows = open(file);
        Reader times = open(file);
        Reader values = open(file)) {
      new ExportParser(
              new CsvRecords(new CsvCursor(rows, separator, quote)),
              new CsvCursor(times, separator, quote),
              new CsvCursor(values, separator, quote),
              sink)
          .parse();
    }
  }

  /** A whole vector is one row. */
  private static Reader open(DataFile file) throws IOException {
    return file instanceof LongLines lines ? lines.openWithLongLines() : file.openText();
  }
}
