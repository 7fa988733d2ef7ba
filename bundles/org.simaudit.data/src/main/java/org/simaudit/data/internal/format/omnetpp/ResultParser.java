package org.simaudit.data.internal.format.omnetpp;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.simaudit.data.DataSink;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.text.Excerpt;
import org.simaudit.data.internal.text.PlainLines;

/** Reads the entries of one result file. */
final class ResultParser {
  private static final BiConsumer<String, String> IGNORE = (name, value) -> {};

  private final Lines lines;
  private final DataSink sink;
  private final Map<Long, Vector> vectors = new HashMap<>();
  private ResultRun run;

  /** The entry that waits for its attributes and fields, or null. */
  private Item item;

  private BiConsumer<String, String> attributes = IGNORE;
  private long lastId = -1;
  private Vector lastVector;

  ResultParser(Lines lines, DataSink sink) {
    this.lines = lines;
    this.sink = sink;
  }

  void parse() throws IOException {
    PlainLines.Taker taker = this::takePlain;
    while (lines.next()) {
      long id = lines.id(0);
      if (id >= 0) {
        vector(id).read(lines);
        lines.takePlain(taker);
      } else {
        entry(lines.text(0));
      }
    }
    closeItem();
  }

  /** An index only repeats its vector file, so it adds nothing but its run. */
  void parseIndex() throws IOException {
    while (run == null && lines.next()) {
      if (lines.text(0).equals("run")) {
        startRun(token(1));
      }
    }
  }

  private Vector vector(long id) throws FormatException {
    closeItem();
    if (!select(id)) {
      throw damaged("This line has data of vector " + id + ", which is not declared.");
    }
    return lastVector;
  }

  private boolean select(long id) {
    if (id != lastId) {
      lastId = id;
      lastVector = vectors.get(id);
    }
    return lastVector != null;
  }

  /** Follows only on a line of data, so no entry is open. */
  private boolean takePlain(double[] tokens, int at) {
    return select((long) tokens[at]) && lastVector.take(tokens, at);
  }

  private void entry(String keyword) throws FormatException {
    switch (keyword) {
      case "version" -> checkVersion(token(1));
      case "run" -> startRun(token(1));
      case "attr" -> attribute(token(1), token(2));
      case "itervar" -> run().attribute(token(1), token(2));
      case "config", "param" -> run().config(token(1), token(2));
      case "scalar" -> scalar();
      case "statistic" -> open(new Item.Statistic(name(1), lines.line()));
      case "field" -> field();
      case "vector" -> declareVector();
      case "par" -> open(run().parameter(name(1), token(3), lines.line()));
      case "bin" -> token(2);
      default -> throw damaged(Excerpt.of(keyword) + " starts no line of an OMNeT++ result file.");
    }
  }

  private void checkVersion(String version) throws FormatException {
    if (!version.equals("2") && !version.equals("3")) {
      throw lines.fault(
          "unsupported-version",
          "Result files of version "
              + Excerpt.of(version)
              + " cannot be read. Export the results as version 2 or 3.");
    }
  }

  private void startRun(String id) {
    closeItem();
    vectors.clear();
    lastId = -1;
    run = new ResultRun(sink, id);
    attributes = run::attribute;
  }

  private void attribute(String name, String value) throws FormatException {
    run();
    attributes.accept(name, value);
  }

  private void scalar() throws FormatException {
    String value = token(3);
    if (lines.size() > 4) {
      throw damaged("This scalar has more than a module, a name and a value.");
    }
    open(run().scalar(token(1), token(2), value, lines.line()));
  }

  private void field() throws FormatException {
    token(2);
    if (!(item instanceof Item.Statistic statistic)) {
      throw damaged("This field belongs to no statistic.");
    }
    statistic.field(token(1), token(2), lines.line());
  }

  private void declareVector() throws FormatException {
    closeItem();
    String name = name(2);
    String columns = lines.size() > 4 ? lines.text(4) : "TV";
    if (lines.id(1) < 0
        || !columns.matches("[ETV]{2,3}")
        || !columns.contains("T")
        || !columns.contains("V")) {
      throw damaged("A vector needs a number as its id, and a time and a value among its columns.");
    }
    Vector vector = new Vector(name, lines.line(), columns);
    if (vectors.put(lines.id(1), vector) != null) {
      throw damaged("Vector " + lines.id(1) + " is declared twice.");
    }
    open(vector);
  }

  private void open(Optional<Item> next) throws FormatException {
    closeItem();
    if (next.isPresent()) {
      open(next.get());
    }
  }

  private void open(Item next) throws FormatException {
    run();
    closeItem();
    item = next;
    attributes = next::attribute;
  }

  private void closeItem() {
    if (item != null) {
      item.declare(run.sink());
      item = null;
    }
    attributes = IGNORE;
  }

  private ResultRun run() throws FormatException {
    if (run == null) {
      throw damaged("This line comes before any run.");
    }
    return run;
  }

  private String name(int moduleToken) throws FormatException {
    return token(moduleToken) + "." + token(moduleToken + 1);
  }

  private String token(int index) throws FormatException {
    if (index >= lines.size()) {
      throw damaged("This " + lines.text(0) + " line is incomplete.");
    }
    return lines.text(index);
  }

  private FormatException damaged(String cause) {
    return lines.fault("bad-line", cause + " Correct the line, or run the simulation again.");
  }
}
