package org.simaudit.data.internal.read;

import java.util.List;
import java.util.Map;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.transform.Reduction;

/** Estimates the heap that a file's data take, on the generous side. */
final class HeapEstimate {
  /** A record with its small maps, lists and optionals. */
  static final long OBJECT = 320;

  private HeapEstimate() {}

  static long of(FileData file) {
    return 4 * OBJECT
        + of(file.info().detected())
        + OBJECT * file.info().skipped().size()
        + of(file.problems())
        + file.runs().stream().mapToLong(HeapEstimate::of).sum();
  }

  private static long of(FileData.Run run) {
    return OBJECT
        + of(run.name())
        + of(run.attributes())
        + run.series().stream().mapToLong(HeapEstimate::of).sum();
  }

  private static long of(FileData.Series series) {
    return OBJECT
        + of(series.info().name())
        + of(series.problems())
        + series.reductions().values().stream()
            .mapToLong(reduction -> reduction.parts().stream().mapToLong(HeapEstimate::of).sum())
            .sum();
  }

  private static long of(Reduction.Part part) {
    return OBJECT
        + part.points()
            .map(
                points ->
                    Double.BYTES * ((long) points.axis().length + points.values().length)
                        + points.labels().stream()
                            .mapToLong(text -> Integer.BYTES + 2L * text.length())
                            .sum())
            .orElse(0L);
  }

  private static long of(List<DataProblem> problems) {
    return problems.stream().mapToLong(problem -> OBJECT + of(problem.message())).sum();
  }

  private static long of(Map<String, String> texts) {
    return texts.entrySet().stream()
        .mapToLong(text -> of(text.getKey()) + of(text.getValue()))
        .sum();
  }

  private static long of(String text) {
    return 64 + 2L * text.length();
  }
}
