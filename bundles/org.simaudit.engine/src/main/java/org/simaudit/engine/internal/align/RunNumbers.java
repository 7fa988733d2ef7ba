package org.simaudit.engine.internal.align;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.Note;

/** Notices that a missing file has shifted runs that pair in order. */
final class RunNumbers {
  private static final Pattern NUMBER = Pattern.compile("0*(\\d+)");

  private RunNumbers() {}

  /**
   * A warning if the numbers in the runs' names agree at first and then part. Numbers that differ
   * from the start say nothing: they may count from 0, or be seeds.
   */
  static Optional<Note> outOfStep(List<Trace> system, List<Trace> model) {
    if (system.size() != model.size()) {
      return Optional.empty();
    }
    for (int i = 0; i < system.size(); i++) {
      String observed = system.get(i).run();
      String simulated = model.get(i).run();
      if (numbers(observed).isEmpty() || !numbers(observed).equals(numbers(simulated))) {
        return i == 0 ? Optional.empty() : Optional.of(warning(observed, simulated));
      }
    }
    return Optional.empty();
  }

  private static Note warning(String observed, String simulated) {
    return Note.warning(
        "runs-out-of-step",
        "Runs are paired in order, which puts the system's '"
            + observed
            + "' with the model's '"
            + simulated
            + "'. Check that neither side lacks a run.");
  }

  private static List<String> numbers(String name) {
    return NUMBER.matcher(name).results().map(found -> found.group(1)).toList();
  }
}
