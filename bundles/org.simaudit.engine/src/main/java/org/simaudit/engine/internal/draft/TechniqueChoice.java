package org.simaudit.engine.internal.draft;

import java.util.Map;
import java.util.Optional;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.unit.Conversion;

/**
 * The technique that suits two series. It goes by their shape, and never by how well they agree.
 *
 * @param title the technique in the modeler's words
 * @param parameters the criterion, spelt out so that the plan shows what it accepts
 * @param doubt why the technique may miss what matters in these data; empty if there is no cause
 */
public record TechniqueChoice(
    String technique, String title, Map<String, String> parameters, String reason, String doubt) {
  private static final TechniqueChoice MEANS =
      new TechniqueChoice(
          "auto",
          "Means",
          Map.of(),
          "It fails if the means differ by more than chance explains, or single numbers by more than 5%. Each audit picks the test that suits the data.",
          "");

  /** Stricter than the technique's own limit, since nobody has yet decided what is good enough. */
  private static final TechniqueChoice CURVES =
      new TechniqueChoice(
          "nse",
          "Curves",
          Map.of("limit", "0.75"),
          "Both sides are curves. It fails unless the model reproduces over 75% of the system's variation.",
          "");

  static TechniqueChoice of(CandidateSeries.Shape system, CandidateSeries.Shape model) {
    if (!couldBeCurves(system, model)) {
      return MEANS;
    }
    return misalignment(system, model).map(MEANS::blindToCourse).orElse(CURVES);
  }

  /** Runs of unlike length log events, which do not line up point by point. */
  private static boolean couldBeCurves(CandidateSeries.Shape system, CandidateSeries.Shape model) {
    return system.runs() == 1
        && system.varies()
        && system.fewest() > 2
        && model.fewest() > 1
        && model.fewest() == model.most()
        && (system.axis().kind() != Axis.Kind.ROW || model.axis().kind() != Axis.Kind.ROW);
  }

  private static Optional<String> misalignment(
      CandidateSeries.Shape system, CandidateSeries.Shape model) {
    if (system.axis().kind() != model.axis().kind()) {
      return Optional.of("The two sides have no common axis");
    }
    String unit = system.axis().unit();
    String other = model.axis().unit();
    if (!Conversion.between(unit, other).equals(Optional.of(Conversion.NONE))) {
      return Optional.of("The axes have different units (" + unit + " and " + other + ")");
    }
    boolean overlap = system.start() < model.end() && model.start() < system.end();
    return overlap ? Optional.empty() : Optional.of("The axes do not overlap");
  }

  private TechniqueChoice blindToCourse(String cause) {
    return new TechniqueChoice(
        technique,
        title,
        parameters,
        reason,
        cause + ", so only the means are compared: a wrong course could pass.");
  }
}
