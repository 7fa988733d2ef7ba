package org.simaudit.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.SeriesData;

/** Reads a series across runs, as text that is easy to compare. */
abstract class SimulatorFixture extends ReadingFixture {
  DatasetData data(String content, String name) {
    return read(select(name), Map.of(), write("out.txt", content));
  }

  /** Each run as {@code name=[values]}. */
  static List<String> runs(DatasetData data) {
    SeriesData series = only(data);
    assertThat(series.problems()).isEmpty();
    assertThat(series.absentFrom()).isEmpty();
    return series.traces().stream()
        .map(trace -> trace.run() + "=" + Arrays.toString(values(trace)))
        .toList();
  }

  List<String> runs(String content, String name) {
    return runs(data(content, name));
  }

  /** The problems of one series, each as {@code code@line}. */
  List<String> problems(String content, String name) {
    return only(data(content, name)).problems().stream().map(SimulatorFixture::place).toList();
  }

  private static String place(DataProblem problem) {
    return problem.code() + "@" + problem.line();
  }

  void survivesDamage(String content, String format) {
    Path file = write("whole.txt", content);
    Damage.check(file, Map.of("format", format));
  }
}
