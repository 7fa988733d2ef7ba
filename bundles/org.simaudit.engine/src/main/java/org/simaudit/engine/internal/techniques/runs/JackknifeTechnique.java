package org.simaudit.engine.internal.techniques.runs;

import java.util.List;
import java.util.Map;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Remedy;
import org.simaudit.engine.internal.techniques.Alternative;
import org.simaudit.engine.internal.techniques.Assumptions;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.Power;
import org.simaudit.engine.internal.techniques.Samples;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Domain;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.means.MeanComparisons;
import org.simaudit.stats.internal.means.MeanDifference;
import org.simaudit.stats.internal.resampling.Jackknife;

/** Compares a statistic of two independent samples by Welch's interval on its pseudo-values. */
public final class JackknifeTechnique implements Technique {
  private static final String ID = "jackknife";

  private static final Parameter<String> OF =
      Parameter.withDefault(
          "of",
          Domain.choice("mean", "sd", "cv"),
          "mean",
          "What to compare: the mean, the standard deviation, or the coefficient of variation, which is the second over the first.");

  private static final Declaration DECLARATION =
      new Declaration(
          ID,
          "Jackknife",
          Family.SEVERAL_RUNS,
          Kind.TEST,
          "Fails if the two means, standard deviations or coefficients of variation are further apart than chance can explain.",
          "Use it to get an interval for a difference in scatter, from independent runs that are about normal. For the mean it equals welch.",
          Samples.INPUTS,
          List.of(Parameter.ALPHA, OF),
          FigureSets.LOCATIONS);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    TwoSamples samples = TwoSamples.independent(evidence, ID);
    if (evidence.get(OF).equals("mean")) {
      // The pseudo-values of the mean are the values.
      return samples
          .judge(evidence, samples.means(), ID)
          .withNotes(Assumptions.ofMeans(evidence, samples.system(), samples.model()));
    }
    if (samples.fewer() < 3) {
      throw new UndecidedException(
          "the jackknife of a scatter takes three numbers a side, but has "
              + Wording.samples(samples.system(), samples.model())
              + ". Get more runs.");
    }
    return ofScatter(evidence, samples, evidence.get(OF).equals("cv")).withNotes(shape(samples));
  }

  private static List<Note> shape(TwoSamples samples) {
    List<Note> notes = shape("The system's values", samples.x());
    return notes.isEmpty() ? shape("The model's values", samples.y()) : notes;
  }

  private static List<Note> shape(String subject, double[] values) {
    return Assumptions.normal(
        subject,
        values,
        "Use variance, which compares the scatter of any shape.",
        Alternative.use("variance"));
  }

  private static Outcome ofScatter(Evidence evidence, TwoSamples samples, boolean relative) {
    double[] x = pseudoValues(samples.x(), relative, "system");
    evidence.checkCancelled();
    double[] y = pseudoValues(samples.y(), relative, "model");
    MeanDifference difference =
        MeanComparisons.welch(x, y).filter(MeanDifference::isFinite).orElseThrow(Wording::tooLarge);
    if (!Rounding.varies(x) && !Rounding.varies(y) && difference.estimate() != 0) {
      throw new UndecidedException(
          "leaving out a value never changes the scatter, so the jackknife cannot tell how certain it is. Get more runs.");
    }
    String name = relative ? "coefficient of variation" : "standard deviation";
    String unit = relative ? "" : evidence.unit();
    double alpha = evidence.get(Parameter.ALPHA);
    return new IntervalVerdict(
            name,
            difference.first(),
            difference.second(),
            difference.estimate(),
            difference.interval(alpha))
        .outcome(
            evidence,
            samples,
            "jackknife, corrected for bias",
            unit,
            () -> power(samples, difference, alpha, unit))
        .withFigure("statistic", difference.statistic())
        .withFigure("df", difference.df())
        .withFigure("p", difference.p());
  }

  private static double[] pseudoValues(double[] values, boolean relative, String side) {
    if (!relative) {
      return Jackknife.ofSd(values);
    }
    return Jackknife.ofCv(values)
        .orElseThrow(
            () ->
                new UndecidedException(
                    "the "
                        + side
                        + "'s mean is too near zero for a coefficient of variation. Compare the standard deviations with of=sd.",
                    new Remedy.UseTechnique(ID, Map.of("of", "sd"))));
  }

  private static Power power(
      TwoSamples samples, MeanDifference difference, double alpha, String unit) {
    double level = (difference.first() + difference.second()) / 2;
    double detectable =
        level > 0
            ? Jackknife.detectable(
                difference, samples.system().size(), samples.model().size(), alpha)
            : 0;
    return Power.of(
        detectable,
        "a difference of " + Numbers.amount(detectable, unit),
        detectable > level,
        samples.system(),
        samples.model());
  }
}
