package org.simaudit.data.internal.format.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.concurrent.CancellationException;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.text.Limits;
import org.simaudit.data.internal.text.PlainLines;

/** Splits delimited text into rows, without making a string of any cell. */
public final class DelimitedRows implements Rows {
  /**
   * FastCSV closes a quote that is open at the end of the input. So a last line of this
   * non-character is added: if it turns up inside a quoted cell, the quote was open.
   */
  private static final char END = '\uffff';

  private final Row row = new Row();
  private final Iterator<Row> records;
  private final PlainLines plain;
  private boolean openQuote;
  private boolean tooWide;
  private boolean ended;

  /** Takes {@code paddedQuotes} only where needed, as it selects a slower parser. */
  public DelimitedRows(Reader text, char separator, boolean paddedQuotes) {
    this(text, separator, paddedQuotes, new PlainLines());
  }

  /** The rows that the fast path leaves. */
  DelimitedRows(Reader text, char separator, boolean paddedQuotes, PlainLines plain) {
    this.plain = plain;
    records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(paddedQuotes)
            .build(new Handler(), new Terminated(text))
            .iterator();
  }

  @Override
  public boolean next() throws IOException {
    try {
      if (ended || !records.hasNext()) {
        return false;
      }
      records.next();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (CsvParseException e) {
      if (e.getCause() instanceof CancellationException cancelled) {
        throw cancelled;
      }
      if (e.getCause() instanceof FormatException fault) {
        throw fault;
      }
      throw badQuote();
    }
    if (tooWide) {
      throw Limits.tooManyColumns(row.line());
    }
    if (openQuote) {
      throw badQuote();
    }
    return !ended;
  }

  private FormatException badQuote() {
    return new FormatException(
        row.line(),
        "open-quote",
        "A cell in this row has no proper end. Close its quote just before the separator, and double any quote inside it.");
  }

  @Override
  public Row row() {
    return row;
  }

  private final class Handler extends AbstractBaseCsvCallbackHandler<Row> {
    @Override
    protected void handleBegin(long line) {
      row.reset(line + plain.taken());
    }

    @Override
    protected void handleField(int column, char[] chars, int offset, int length, boolean quoted) {
      if (length > 0 && chars[offset + length - 1] == END) {
        openQuote = quoted;
        ended = column == 0 && length == 1;
      }
      if (column < Limits.COLUMNS) {
        row.add(chars, offset, length);
      } else {
        tooWide = true;
      }
    }

    @Override
    protected Row buildRecord() {
      return row;
    }
  }

  private static final class Terminated extends Reader {
    private static final String TAIL = "\n" + END;

    private final Reader text;
    private int served;

    Terminated(Reader text) {
      this.text = text;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = served == 0 ? text.read(buffer, offset, length) : -1;
      if (count >= 0 || served == TAIL.length()) {
        return count;
      }
      buffer[offset] = TAIL.charAt(served++);
      return 1;
    }

    @Override
    public void close() throws IOException {
      text.close();
    }
  }
}
