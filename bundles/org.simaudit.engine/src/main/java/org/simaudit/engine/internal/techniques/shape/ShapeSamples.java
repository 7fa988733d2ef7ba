package org.simaudit.engine.internal.techniques.shape;

import java.util.List;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Remedy;
import org.simaudit.engine.internal.charts.SampleCharts;
import org.simaudit.engine.internal.techniques.Assumptions;
import org.simaudit.engine.internal.techniques.Power;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.stats.internal.distributions.PooledOrder;

/** The two samples that a test of spread or shape compares, and what all such tests report. */
record ShapeSamples(Sample system, Sample model) {
  /** A pass that could have missed this share of misplaced values is weak evidence. */
  private static final double WEAK = 0.25;

  /** The values of all runs together, unless a source has a statistic. */
  static ShapeSamples pooled(Evidence evidence) {
    return new ShapeSamples(evidence.system().pooled(), evidence.model().pooled());
  }

  /** Gives up unless each side has this many numbers. */
  ShapeSamples require(int least, String test, String otherWay, Remedy... remedies) {
    Sample smaller = system.size() <= model.size() ? system : model;
    if (smaller.size() < least) {
      throw new UndecidedException(
          "%s takes at least %s a side, but the %s gives %s (%s). Record more%s."
              .formatted(
                  test,
                  Numbers.count(least, "number"),
                  smaller == system ? "system" : "model",
                  smaller.size(),
                  smaller.description(),
                  otherWay),
          remedies);
    }
    return this;
  }

  PooledOrder order() {
    return new PooledOrder(system.values(), model.values());
  }

  SampleCharts charts(Evidence evidence) {
    return SampleCharts.of(evidence, system, model);
  }

  /** The end of a message, such as "p = 0.2 (Brown-Forsythe; means of 5 runs a side)." */
  String basis(double p, double alpha, String method) {
    return (p < 1e-15 ? "p < 1e-15" : "p = " + Numbers.apartFrom(p, alpha))
        + " ("
        + method
        + "; "
        + Wording.samples(system, model)
        + ").";
  }

  /** Completes a test of whole distributions that would catch this share of misplaced values. */
  Outcome ofDistributions(Evidence evidence, Outcome outcome, double detectable, String phrase) {
    List<Note> notes =
        Assumptions.independent(evidence, system, model).stream()
            .map(ShapeSamples::orArea)
            .toList();
    return Power.of(detectable, phrase, detectable > WEAK, system, model)
        .addTo(withSizes(outcome).withNotes(notes));
  }

  private static Note orArea(Note note) {
    return new Note(
        note.code(),
        note.severity(),
        note.message() + " To compare whole distributions all the same, set a limit with area.",
        note.remedies());
  }

  Outcome withSizes(Outcome outcome) {
    return outcome.withFigure("nSystem", system.size()).withFigure("nModel", model.size());
  }
}
