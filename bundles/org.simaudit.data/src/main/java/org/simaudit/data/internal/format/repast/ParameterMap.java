package org.simaudit.data.internal.format.repast;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.simaudit.data.DataFile;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.format.table.DelimitedRows;
import org.simaudit.data.internal.format.table.Row;
import org.simaudit.data.internal.format.table.SampledRows;
import org.simaudit.data.internal.text.Siblings;

/** The parameters of each run: {@code Out.batch_param_map.txt} for {@code Out.txt}. */
final class ParameterMap {
  private static final String MARK = ".batch_param_map";
  private static final Pattern SEPARATOR = Pattern.compile("[,;\\t|]");

  private final Path path;
  private final Map<String, Map<String, String>> runs = new HashMap<>();

  private ParameterMap(Path path) {
    this.path = path;
  }

  static boolean isOne(Path file) {
    return file.getFileName().toString().contains(MARK);
  }

  /** The map of an output file. Either of the two may be gzipped. */
  static Optional<Path> beside(Path output) {
    String name = output.getFileName().toString().replaceFirst("\\.gz$", "");
    int dot = name.lastIndexOf('.');
    String map = dot < 0 ? name + MARK : name.substring(0, dot) + MARK + name.substring(dot);
    return Stream.of(map, map + ".gz")
        .map(output::resolveSibling)
        .filter(Files::isRegularFile)
        .findFirst();
  }

  static ParameterMap read(Path path, Siblings output) throws FormatException {
    ParameterMap map = new ParameterMap(path);
    try {
      map.read(output.sibling(path.getFileName().toString()));
    } catch (FormatException e) {
      String where = e.line() > 0 ? " in line " + e.line() : "";
      throw new FormatException(
          0, "bad-parameter-map", map.subject() + " has a fault" + where + ". " + e.getMessage());
    } catch (IOException e) {
      throw map.fault("cannot be read (" + e.getMessage() + ").");
    }
    return map;
  }

  private void read(DataFile file) throws IOException {
    Matcher separator = SEPARATOR.matcher(file.headText());
    try (Reader text = file.openText()) {
      char mark = separator.find() ? separator.group().charAt(0) : ',';
      SampledRows rows = new SampledRows(new DelimitedRows(text, mark, false), file);
      Row header = rows.nextFilled() ? rows.row().copy() : new Row();
      while (rows.nextFilled()) {
        add(header, rows);
      }
    }
  }

  private void add(Row header, SampledRows rows) throws FormatException {
    Row row = rows.row();
    SampledRows.requireWidth(row, header.filledSize());
    Map<String, String> parameters = new LinkedHashMap<>();
    for (int column = 0; column < header.filledSize(); column++) {
      parameters.put(header.text(column), rows.attribute(row, column));
    }
    String run = parameters.getOrDefault(RepastFormat.RUN, "");
    if (run.isEmpty() || !runs.computeIfAbsent(run, key -> parameters).equals(parameters)) {
      throw new FormatException(
          row.line(), "bad-row", "Give each row a number of its own in the column 'run'.");
    }
  }

  Optional<Map<String, String>> of(String run) {
    return Optional.ofNullable(runs.get(run));
  }

  FormatException fault(String cause) {
    return new FormatException(
        0,
        "bad-parameter-map",
        subject() + " " + cause + " Put the map of the same batch beside this file.");
  }

  private String subject() {
    return "The parameter map '" + path.getFileName() + "'";
  }
}
