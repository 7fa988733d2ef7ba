package org.simaudit.engine.internal.techniques.turing;

import java.util.HashSet;
import java.util.Set;
import org.simaudit.engine.technique.Side;
import org.simaudit.engine.technique.UndecidedException;

/**
 * A key, or a judge's answers. Each number in their files is the random code of a report, positive
 * for real and negative for simulated, so that answers fit the key of their own page alone.
 */
record AnswerSheet(Set<Long> reports, Set<Long> real) {
  private static final double LEAST_CODE = 1e11;

  static AnswerSheet of(Side side) {
    if (side.runs().size() != 1) {
      throw new UndecidedException(
          "'"
              + side.label()
              + "' comes from "
              + side.runs().size()
              + " files or runs. Give each judge a dataset and a variable.");
    }
    AnswerSheet marks = new AnswerSheet(new HashSet<>(), new HashSet<>());
    for (double mark : side.pooled().values()) {
      long code = (long) Math.abs(mark);
      if (code < LEAST_CODE || code != Math.abs(mark) || !marks.reports.add(code)) {
        throw new UndecidedException(
            "'"
                + side.label()
                + "' does not hold one mark for each report. Use the series 'key' and 'answer' of the files that 'simaudit turing' and its page wrote, unchanged.");
      }
      if (mark > 0) {
        marks.real.add(code);
      }
    }
    return marks;
  }

  /** The reports that both call real. */
  int hits(AnswerSheet answers) {
    if (!reports.containsAll(answers.reports)) {
      throw new UndecidedException(
          "the answers do not fit this key. Use the key that was written with the judge's page, as the first input.");
    }
    if (answers.reports.size() < reports.size()) {
      throw new UndecidedException(
          "only "
              + answers.reports.size()
              + " of the "
              + reports.size()
              + " reports are marked. Have the judge mark them all and save again.");
    }
    return (int) answers.real.stream().filter(real::contains).count();
  }
}
