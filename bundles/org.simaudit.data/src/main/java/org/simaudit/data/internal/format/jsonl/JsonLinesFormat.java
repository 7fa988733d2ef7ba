package org.simaudit.data.internal.format.jsonl;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;
import org.simaudit.data.DataFile;
import org.simaudit.data.DataSink;
import org.simaudit.data.Format;
import org.simaudit.data.internal.format.table.TableReader;
import org.simaudit.data.internal.format.table.TypedFile;

/** JSON objects, one to a line or all in one array, read as the rows of a table. */
public final class JsonLinesFormat implements Format {
  private static final Pattern START = Pattern.compile("\\s*+(?:\\[\\s*+)?\\{\\s*+[\"}]");

  @Override
  public String id() {
    return "jsonl";
  }

  @Override
  public Fit detect(DataFile file) {
    return START.matcher(file.headText()).lookingAt() ? Fit.CERTAIN : Fit.NONE;
  }

  /** Reads twice, since a key may first appear in the last line. */
  @Override
  public void read(DataFile file, DataSink sink) throws IOException {
    TypedFile typed = new TypedFile(file);
    Keys keys;
    try (Reader text = file.openText()) {
      keys = Keys.of(new Records(text, typed.decimalMark()));
    }
    try (Reader text = file.openText()) {
      TableReader.readRecords(
          new RecordRows(new Records(text, typed.decimalMark()), keys), typed, sink);
    }
  }
}
