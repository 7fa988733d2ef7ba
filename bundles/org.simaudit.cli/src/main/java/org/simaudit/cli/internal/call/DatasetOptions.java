package org.simaudit.cli.internal.call;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.simaudit.data.internal.query.DatasetQuery;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.read.DataReader;
import picocli.CommandLine.Option;

/** The attributes of a plan's dataset, as options. */
public final class DatasetOptions {
  private final Map<String, String> options = new TreeMap<>();

  @Option(
      names = "--run",
      order = 1,
      paramLabel = "COLUMN",
      description = "The column that splits a table into runs.")
  void run(String column) {
    set("run", column);
  }

  @Option(names = "--time", order = 2, paramLabel = "COLUMN", description = "The axis column.")
  void time(String column) {
    set("time", column);
  }

  @Option(
      names = "--data-format",
      order = 3,
      paramLabel = "ID",
      description = "The files' format. This and the next five override what is detected.")
  void format(String id) {
    set("format", id);
  }

  @Option(names = "--encoding", order = 4, paramLabel = "NAME", description = "Such as ISO-8859-1.")
  void encoding(String name) {
    set("encoding", name);
  }

  @Option(names = "--separator", order = 5, paramLabel = "CHAR", description = "Between cells.")
  void separator(String character) {
    set("separator", character);
  }

  @Option(names = "--decimal", order = 6, paramLabel = "CHAR", description = "The decimal mark.")
  void decimal(String character) {
    set("decimal", character);
  }

  @Option(
      names = "--date-format",
      order = 7,
      paramLabel = "PATTERN",
      description = "Such as dd/MM/yyyy.")
  void dateFormat(String pattern) {
    set("dateFormat", pattern);
  }

  @Option(
      names = "--missing",
      order = 8,
      paramLabel = "TEXT",
      description = "What stands for a missing value, such as -999.")
  void missing(String text) {
    set("missing", text);
  }

  @Option(
      names = "--sheet",
      order = 9,
      paramLabel = "NAME",
      description = "The sheet of a workbook.")
  void sheet(String name) {
    set("sheet", name);
  }

  @Option(
      names = "--start",
      order = 10,
      paramLabel = "DATE",
      description = "When an axis of numbers is 0, to match it with dates.")
  void start(String date) {
    set("start", date);
  }

  @Option(
      names = "--names",
      order = 11,
      paramLabel = "COLUMN",
      description = "The column of a long table that names each row's series.")
  void names(String column) {
    set("names", column);
  }

  @Option(
      names = "--values",
      order = 12,
      paramLabel = "COLUMN",
      description = "Its column of values. Default: value.")
  void values(String column) {
    set("values", column);
  }

  @Option(
      names = "--units",
      order = 13,
      paramLabel = "COLUMN",
      description = "Its column of units.")
  void units(String column) {
    set("units", column);
  }

  private void set(String attribute, String value) {
    if (value != null) {
      options.put(attribute, value);
    }
  }

  /** The options by their names in a plan, once the reader has accepted them. */
  public Map<String, String> checked() {
    Map<String, String> faults = DataReader.standard().check(options);
    if (!faults.isEmpty()) {
      throw new CommandException(String.join(" ", new TreeMap<>(faults).values()));
    }
    return Map.copyOf(options);
  }

  public DatasetQuery query(List<Path> files, Set<Selection> selections) {
    return new DatasetQuery(files, checked(), Map.of(), selections);
  }
}
