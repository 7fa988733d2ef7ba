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
    if (system.most() < 3 || model.most() < 2) {
      return MEANS;
    }
    if (areCurves(system, model)) {
      return misalignment(system, model).map(MEANS::blindToCourse).orElse(CURVES);
    }
    if (system.course() == Course.NOISY) {
      return MEANS.blindToCourse(
          "The system's runs share a course, but with too much noise for nse unless you lower its limit");
    }
    return model.course() == Course.NONE
        ? MEANS
        : MEANS.blindToCourse("The model's runs share a course, but the system shows no clear one");
  }

  /** A lone run cannot show a course. Runs of unlike length with none are logs of events. */
  private static boolean areCurves(CandidateSeries.Shape system, CandidateSeries.Shape model) {
    if (system.runs() > 1 || !system.varies()) {
      return system.course() == Course.CLEAR;
    }
    return model.course() == Course.CLEAR
        || model.fewest() == model.most()
            && (system.axis().kind() != Axis.Kind.ROW || model.axis().kind() != Axis.Kind.ROW);
  }

  private static Optional<String> misalignment(
      CandidateSeries.Shape system, CandidateSeries.Shape model) {
    if (system.axis().kind() != model.axis().kind()
        || system.axis().kind() == Axis.Kind.ROW && system.most() != model.most()) {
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
