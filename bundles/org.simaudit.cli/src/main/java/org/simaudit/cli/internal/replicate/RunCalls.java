package org.simaudit.cli.internal.replicate;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.simaudit.cli.internal.call.CommandException;

/**
 * The simulator's call for each run.
 *
 * @param rows those of the design, if there is one
 */
record RunCalls(List<String> command, Optional<Path> design, List<Map<String, String>> rows) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]+)}");

  static RunCalls of(List<String> command, Optional<Path> design) {
    RunCalls calls = new RunCalls(command, design, design.map(RunCalls::read).orElse(List.of()));
    if (command.stream().noneMatch(word -> word.contains("{run}") || word.contains("{seed}"))) {
      throw new CommandException(
          "The command has neither {run} nor {seed}, so its runs cannot be told apart."
              + " Put them where the simulator takes its run number and seed.");
    }
    return calls;
  }

  /** Other braces stay, and a filled-in value is never read again. */
  List<String> of(int run) {
    Map<String, String> values = values(run);
    return command.stream()
        .map(
            word ->
                PLACEHOLDER
                    .matcher(word)
                    .replaceAll(
                        found ->
                            Matcher.quoteReplacement(
                                values.getOrDefault(found.group(1), found.group()))))
        .toList();
  }

  /** The columns of the design that the simulator is not given. */
  List<String> unusedColumns() {
    return rows.stream()
        .limit(1)
        .flatMap(row -> row.keySet().stream())
        .filter(
            name ->
                !name.equals("run")
                    && command.stream().noneMatch(word -> word.contains("{" + name + "}")))
        .sorted()
        .toList();
  }

  /** The numbers by which the name of a file can show its run. */
  Set<String> numbers(int run) {
    return Set.copyOf(List.of(Integer.toString(run), values(run).get("seed")));
  }

  /** Tells a changed call from the same one, without keeping anything that could be run. */
  String fingerprint(int run) {
    return UUID.nameUUIDFromBytes(String.join("\0", of(run)).getBytes(StandardCharsets.UTF_8))
        .toString();
  }

  boolean has(int run) {
    return design.isEmpty() || run <= rows.size();
  }

  private Map<String, String> values(int run) {
    Map<String, String> values = new HashMap<>(Map.of("seed", Integer.toString(seed(run))));
    if (design.isPresent()) {
      values.putAll(rows.get(run - 1));
    }
    values.put("run", Integer.toString(run));
    return values;
  }

  /**
   * Scrambled, as simple generators start alike from neighbouring seeds. Each step permutes the
   * positive 31-bit numbers, so no two runs share a seed.
   */
  static int seed(int run) {
    int mixed = run * 0x2c1b3c6d & Integer.MAX_VALUE;
    mixed = (mixed ^ mixed >>> 15) * 0x297a2d39 & Integer.MAX_VALUE;
    return mixed ^ mixed >>> 15;
  }

  private static List<Map<String, String>> read(Path file) {
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder().detectBomHeader(true).ofCsvRecord(file)) {
      List<CsvRecord> records = reader.stream().toList();
      List<String> names =
          records.isEmpty()
              ? List.of()
              : records.get(0).getFields().stream().map(String::strip).toList();
      if (records.size() < 2 || !names.contains("run") || Set.copyOf(names).size() < names.size()) {
        throw new CommandException(
            file
                + ":1: A design needs a column 'run', distinct names with commas between them, and a row."
                + " 'simaudit design' writes one.");
      }
      List<Map<String, String>> rows = new ArrayList<>();
      for (CsvRecord line : records.subList(1, records.size())) {
        rows.add(row(names, line, rows.size() + 1, file + ":" + line.getStartingLineNumber()));
      }
      return rows;
    } catch (IOException | UncheckedIOException | CsvParseException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new CommandException(
          file
              + " cannot be read as a design ("
              + cause.getMessage()
              + "). Give a CSV file with a value in each column.",
          e);
    }
  }

  private static Map<String, String> row(
      List<String> names, CsvRecord line, int run, String place) {
    Map<String, String> row = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      if (i >= line.getFieldCount() || line.getField(i).isBlank()) {
        throw new CommandException(place + ": '" + names.get(i) + "' has no value. Fill it in.");
      }
      row.put(names.get(i), line.getField(i).strip());
    }
    if (!row.get("run").equals(Integer.toString(run))) {
      throw new CommandException(
          place + ": 'run' must be " + run + " here. Number the rows 1, 2, and so on.");
    }
    return row;
  }
}
