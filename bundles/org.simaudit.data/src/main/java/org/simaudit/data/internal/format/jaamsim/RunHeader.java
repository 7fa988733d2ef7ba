package org.simaudit.data.internal.format.jaamsim;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.simaudit.data.DataSink;
import org.simaudit.data.RunSink;
import org.simaudit.data.internal.format.table.Row;

/** The line that starts each of several runs in a report or a log. */
final class RunHeader {
  static final String SCENARIO = "Scenario";
  static final String REPLICATION = "Replication";
  private static final Pattern NUMBERS = Pattern.compile("SCENARIO (\\S+) - REPLICATION (\\S+)");

  private RunHeader() {}

  static boolean isOne(Row row) {
    return !row.isEmpty(0) && row.chars()[row.start(0)] == '#' && row.text(0).startsWith("#####");
  }

  /** The run, under the name that it has in the run outputs. */
  static RunSink run(Row row, DataSink sink) {
    String text = row.text(0).replace("#", "").strip();
    Matcher numbers = NUMBERS.matcher(text);
    if (!numbers.matches()) {
      return sink.run(text.replaceFirst("^RUN ", ""));
    }
    RunSink run = sink.run(numbers.group(1) + "-" + numbers.group(2));
    run.attribute(SCENARIO, numbers.group(1));
    run.attribute(REPLICATION, numbers.group(2));
    return run;
  }
}
