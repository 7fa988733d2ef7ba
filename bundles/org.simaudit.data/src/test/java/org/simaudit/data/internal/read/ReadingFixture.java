package org.simaudit.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.DatasetQuery;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.SeriesPattern;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.query.Transform;

/** Writes synthetic files and reads series from them. */
abstract class ReadingFixture {
  static final double ALWAYS = Double.POSITIVE_INFINITY;

  @TempDir Path folder;

  Path write(String name, String content) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.writeString(folder.resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Selection select(String name) {
    return new Selection(SeriesPattern.exact(name), Transform.NONE, Keep.POINTS);
  }

  static Transform window(double from, double to) {
    return new Transform(1, 0, from, to, 0, Optional.empty());
  }

  static DatasetData read(DatasetQuery query) {
    return DataReader.standard().read(List.of(query), () -> {}).get(0);
  }

  static DatasetData read(Selection selection, Map<String, String> options, Path... files) {
    return read(new DatasetQuery(List.of(files), options, Map.of(), Set.of(selection)));
  }

  static SeriesData only(DatasetData data) {
    assertThat(data.problems()).isEmpty();
    List<SeriesData> all = data.series().values().stream().flatMap(List::stream).toList();
    assertThat(all).hasSize(1);
    return all.get(0);
  }

  SeriesData series(String content, String name, Transform transform) {
    return only(
        read(
            new Selection(SeriesPattern.exact(name), transform, Keep.POINTS),
            Map.of(),
            write("a.txt", content)));
  }

  SeriesData series(String content, String name, Map<String, String> options) {
    return only(read(select(name), options, write("a.txt", content)));
  }

  Trace trace(String content, String name) {
    return trace(series(content, name, Map.of()));
  }

  static Trace trace(SeriesData series) {
    assertThat(series.problems()).isEmpty();
    assertThat(series.traces()).hasSize(1);
    return series.traces().get(0);
  }

  static double[] values(Trace trace) {
    return trace.points().orElseThrow().values();
  }

  void assertSpoilsFile(String content, String code, long line) {
    assertThat(read(select("v"), Map.of(), write("bad.txt", content)).problems())
        .extracting(DataProblem::code, DataProblem::line)
        .containsExactly(tuple(code, line));
  }
}
