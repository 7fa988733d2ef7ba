package org.simaudit.data.internal.format.omnetpp;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.simaudit.data.DataSink;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.query.LeftOut;
import org.simaudit.data.internal.text.Excerpt;

/**
 * Reads the records of an export. A vector has all its times before its values, and its unit after
 * both. So two more cursors follow the one that reads the rows, and nothing has to be held.
 */
final class ExportParser {
  /** A result that waits for its attributes. */
  private record Pending(ResultRun run, Item item) {}

  private record Cells(Vector vector, CsvCursor.Place times, CsvCursor.Place values) {}

  private final CsvRecords rows;
  private final CsvCursor times;
  private final CsvCursor values;
  private final DataSink sink;
  private final Map<String, ResultRun> runs = new HashMap<>();
  private List<String> lastKey = List.of();
  private Optional<Pending> pending = Optional.empty();
  private Optional<Cells> unread = Optional.empty();

  ExportParser(CsvRecords rows, CsvCursor times, CsvCursor values, DataSink sink) {
    this.rows = rows;
    this.times = times;
    this.values = values;
    this.sink = sink;
  }

  void parse() throws IOException {
    while (rows.next()) {
      if (rows.text("run").isEmpty()) {
        throw rows.damaged("This row names no run.");
      }
      List<String> key = List.of(rows.text("run"), rows.text("module"), rows.text("name"));
      if (rows.text("type").equals("attr")) {
        attribute(key);
      } else {
        close();
        lastKey = key;
        ResultRun run = runs.computeIfAbsent(rows.text("run"), id -> new ResultRun(sink, id));
        pending = entry(run).map(item -> new Pending(run, item));
      }
    }
    close();
  }

  private void attribute(List<String> key) throws FormatException {
    if (key.equals(lastKey)) {
      pending.ifPresent(open -> open.item.attribute(rows.text("attrname"), rows.text("attrvalue")));
    } else if (Item.matters(rows.text("attrname"))) {
      throw rows.damaged(
          "This attribute does not follow its result, as if the rows had been sorted.");
    } else {
      LeftOut.STRAY_ATTRIBUTE.tell(sink, rows.line());
    }
  }

  private Optional<Item> entry(ResultRun run) throws FormatException {
    String type = rows.text("type");
    String module = rows.text("module");
    String name = module + "." + rows.text("name");
    // Before OMNeT++ 6, a param was a line of the ini file, which has no module.
    return switch (type.equals("param") && module.isEmpty() ? "config" : type) {
      case "runattr", "itervar" -> {
        run.attribute(rows.text("attrname"), rows.text("attrvalue"));
        yield Optional.empty();
      }
      case "config" -> {
        run.config(rows.text("attrname"), rows.text("attrvalue"));
        yield Optional.empty();
      }
      case "param" -> run.parameter(name, rows.text("value"), rows.line());
      case "scalar" -> run.scalar(module, rows.text("name"), rows.text("value"), rows.line());
      case "statistic", "histogram" -> Optional.of(statistic(name));
      case "vector" -> Optional.of(vector(name, run));
      default -> throw rows.damaged(Excerpt.of(type) + " is no type of OMNeT++ result.");
    };
  }

  private Item statistic(String name) {
    Item.Statistic statistic = new Item.Statistic(name, rows.line());
    for (String column : List.of("count", "sumweights", "mean", "stddev", "min", "max")) {
      if (!rows.text(column).isEmpty()) {
        statistic.field(
            column.equals("sumweights") ? "weights" : column, rows.text(column), rows.line());
      }
    }
    return statistic;
  }

  private Item vector(String name, ResultRun run) throws FormatException {
    Vector vector = new Vector(name, rows.line(), "TV");
    unread =
        Optional.of(new Cells(vector, rows.array(CsvRecords.TIMES), rows.array(CsvRecords.VALUES)));
    if (Double.isFinite(rows.lastTime())) {
      run.sink().reached(rows.lastTime());
    }
    return vector;
  }

  private void close() throws IOException {
    pending.ifPresent(open -> open.item.declare(open.run.sink()));
    if (unread.isPresent() && unread.get().vector.wanted()) {
      times.openAt(unread.get().times);
      values.openAt(unread.get().values);
      unread.get().vector.read(times, values);
    }
    pending = Optional.empty();
    unread = Optional.empty();
  }
}
