package org.simaudit.data.internal.read;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.files.Source;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.FileInfo;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.transform.Reduction;

/** What one read of a file gave. It depends on no other file. */
record FileData(Source source, FileInfo info, List<Run> runs, List<DataProblem> problems) {

  Stream<Series> series() {
    return runs.stream().flatMap(run -> run.series.stream());
  }

  /** A run, or this file's part of it if it is shared. */
  record Run(String name, boolean shared, Map<String, String> attributes, List<Series> series) {}

  /** In what form a file has a series. Of two with one name in a run, the later form is used. */
  enum Form {
    ATTRIBUTE,
    SUMMARY,
    VALUES
  }

  /** What the cells of a series held, if it was wanted. */
  enum Content {
    NOTHING,
    WORDS,
    NUMBERS
  }

  /** One series of one run, reduced for each selection that matches it. */
  record Series(
      Source source,
      String run,
      long line,
      SeriesInfo info,
      Form form,
      Content content,
      List<DataProblem> problems,
      Map<Selection, Reduction> reductions) {}
}
