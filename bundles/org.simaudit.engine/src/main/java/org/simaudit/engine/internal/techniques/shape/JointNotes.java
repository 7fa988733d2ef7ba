package org.simaudit.engine.internal.techniques.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.simaudit.engine.Note;
import org.simaudit.engine.internal.techniques.Assumptions;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.distributions.SpreadComparison;
import org.simaudit.stats.internal.means.Hotelling;

/** What to know before trusting a joint test of several variables. */
final class JointNotes {
  /** The share of sound data that the check of the spreads flags all the same. */
  private static final double FALSE_WARNINGS = 0.01;

  /** Pooling does little harm unless both the sizes and the spreads differ by this factor. */
  private static final double UNLIKE = 1.5;

  private JointNotes() {}

  static List<Note> of(Evidence evidence, List<JointVariable> variables, Hotelling test) {
    List<Note> notes = singularities(variables, test);
    variables.stream()
        .flatMap(variable -> assumption(evidence, variable, variables.size()).stream())
        .findFirst()
        .ifPresent(notes::add);
    return notes;
  }

  // There is no quick fix, as no other technique takes these sources.
  private static Optional<Note> assumption(Evidence evidence, JointVariable variable, int count) {
    ShapeSamples samples = variable.samples();
    String subject = "'" + variable.name() + "'";
    List<Note> order = Assumptions.independent(evidence, samples.system(), samples.model());
    if (!order.isEmpty()) {
      return Optional.of(
          Note.warning(
              order.get(0).code(), "Compare " + subject + " alone. " + order.get(0).message()));
    }
    if (Assumptions.oneSideSkews(samples.system(), samples.model())) {
      return Optional.of(
          Note.warning(
              "non-normal",
              subject
                  + " is too skewed for this test on so few values. Get more values, or longer runs."));
    }
    double[] x = variable.system();
    double[] y = variable.model();
    boolean distorts =
        areUnlike(x.length, y.length)
            && areUnlike(Descriptive.sd(x), Descriptive.sd(y))
            && SpreadComparison.brownForsythe(x, y).p() < FALSE_WARNINGS / count;
    return distorts
        ? Optional.of(
            Note.warning(
                "unequal-variance",
                subject
                    + " scatters more on one side, which distorts this test on samples of unlike size. Compare it alone with welch."))
        : Optional.empty();
  }

  private static boolean areUnlike(double first, double second) {
    return Math.max(first, second) > UNLIKE * Math.min(first, second);
  }

  private static List<Note> singularities(List<JointVariable> variables, Hotelling test) {
    List<Note> notes = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      String cause =
          "'" + variables.get(i).name() + "' is constant or follows from the variables before it";
      if (test.redundant().contains(i)) {
        notes.add(
            Note.info(
                "redundant", cause + ", alike on both sides. It adds nothing, and was left out."));
      } else if (test.contributions().get(i).isInfinite()) {
        notes.add(
            Note.info(
                "no-scatter",
                cause
                    + ", but not alike on both sides. With no chance variation any difference fails, however small."
                    + " If it should vary, check the seeds. If not, compare it alone, within a tolerance."));
      }
    }
    return notes;
  }
}
