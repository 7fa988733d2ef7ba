package org.simaudit.engine.internal.draft;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.simaudit.data.internal.query.DatasetQuery;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.SeriesPattern;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.data.internal.read.DataReader;

/** Reads the points of a few runs, a few series at a time, to see which series have a course. */
record CourseReader(
    Map<String, String> options, Map<String, String> where, Runnable checkCancelled) {
  /** Three runs, also where each has a file of scalars and one of vectors. */
  private static final int FILES = 6;

  /** What is held at once: 32 MB. A series that has more is not looked at. */
  private static final long POINTS = 2_000_000;

  /** The series, each with its course. */
  List<CandidateSeries> read(List<Path> files, List<CandidateSeries> signals) {
    // Of a parameter study, the first files may hold none of the runs that are kept.
    List<Path> few = where.isEmpty() ? files.stream().limit(FILES).toList() : files;
    Map<String, Course> courses = new HashMap<>();
    Set<Selection> batch = new HashSet<>();
    long held = 0;
    for (CandidateSeries signal : signals) {
      CandidateSeries.Shape shape = signal.shape();
      long points = shape.most() * (shape.runs() * (long) few.size() / files.size() + 1);
      if (shape.runs() < 2 || !shape.varies() || points > POINTS) {
        continue;
      }
      if (held + points > POINTS) {
        read(few, batch, courses);
        held = 0;
      }
      batch.add(new Selection(SeriesPattern.exact(signal.name()), Transform.NONE, Keep.POINTS));
      held += points;
    }
    if (!batch.isEmpty()) {
      read(few, batch, courses);
    }
    return signals.stream()
        .map(signal -> signal.following(courses.getOrDefault(signal.name(), Course.NONE)))
        .toList();
  }

  private void read(List<Path> files, Set<Selection> batch, Map<String, Course> courses) {
    DatasetQuery query = new DatasetQuery(files, options, where, Set.copyOf(batch));
    DataReader.standard().read(List.of(query), checkCancelled).get(0).series().values().stream()
        .flatMap(List::stream)
        .forEach(series -> courses.put(series.name(), courseOf(series)));
    batch.clear();
  }

  private static Course courseOf(SeriesData series) {
    return Course.of(
        series.traces().stream()
            .filter(run -> run.summary().count() > 0)
            .flatMap(run -> run.points().stream())
            .toList());
  }
}
