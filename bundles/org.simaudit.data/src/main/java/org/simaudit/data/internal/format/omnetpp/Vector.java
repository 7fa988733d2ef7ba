package org.simaudit.data.internal.format.omnetpp;

import java.io.IOException;
import org.simaudit.data.Axis;
import org.simaudit.data.FormatException;
import org.simaudit.data.RunSink;
import org.simaudit.data.SeriesSink;
import org.simaudit.data.internal.text.Excerpt;
import org.simaudit.data.internal.text.NotFinite;

/** Values over simulation time. */
final class Vector extends Item {
  private static final Axis TIME = new Axis(Axis.Kind.NUMBER, "time", "s");

  private final int tokenCount;
  private final int timeToken;
  private final int valueToken;
  private RunSink run;
  private SeriesSink sink;

  /** Takes the order of the columns as letters: event number, time and value. */
  Vector(String name, long line, String columns) {
    super(name, line);
    tokenCount = columns.length() + 1;
    timeToken = columns.indexOf('T') + 1;
    valueToken = columns.indexOf('V') + 1;
  }

  @Override
  void declare(RunSink run) {
    this.run = run;
    sink = series(run, TIME);
  }

  /** Reads the time even of an unwanted vector, since it shows how long the run lasted. */
  void read(Lines lines) throws FormatException {
    if (lines.size() != tokenCount) {
      throw lines.fault(
          "bad-line",
          "This line has "
              + lines.size()
              + " columns where its vector has "
              + tokenCount
              + ". Correct the line, or run the simulation again.");
    }
    double time = lines.number(timeToken);
    if (!Double.isFinite(time)) {
      reject(sink, lines.line(), lines.text(timeToken));
      return;
    }
    run.reached(time);
    if (sink.wanted()) {
      readValue(lines, time);
    }
  }

  /** Takes what a {@link DataScanner} gave, unless it has the wrong count of columns. */
  boolean take(double[] tokens, int at) {
    if (tokens[at + DataScanner.COUNT] != tokenCount) {
      return false;
    }
    run.reached(tokens[at + timeToken]);
    if (sink.wanted()) {
      sink.add(tokens[at + timeToken], tokens[at + valueToken]);
    }
    return true;
  }

  boolean wanted() {
    return sink.wanted();
  }

  /** Reads the two open cells of an export in step. */
  void read(CsvCursor times, CsvCursor values) throws IOException {
    boolean more = times.nextElement();
    while (more == values.nextElement()) {
      if (!more) {
        return;
      }
      double time = times.number();
      double value = values.number();
      if (!Double.isFinite(time)) {
        reject(sink, line, times.text());
      } else if (Double.isNaN(value)) {
        addSpelled(time, values.text(), line);
      } else {
        sink.add(time, value);
      }
      more = times.nextElement();
    }
    sink.problem(
        line,
        "bad-line",
        Excerpt.of(name)
            + " has not as many values as times. Export the results again, and do not save them from a spreadsheet, which cuts long cells.");
  }

  private void readValue(Lines lines, double time) {
    double value = lines.number(valueToken);
    if (Double.isNaN(value)) {
      addSpelled(time, lines.text(valueToken), lines.line());
    } else {
      sink.add(time, value);
    }
  }

  private void addSpelled(double time, String text, long at) {
    double value = NotFinite.parse(text);
    if (NotFinite.isAbsent(value)) {
      reject(sink, at, text);
    } else {
      sink.add(time, value);
    }
  }
}
