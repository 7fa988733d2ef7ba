package org.simaudit.engine.internal.techniques.trace;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Remedy;
import org.simaudit.engine.chart.Scale;
import org.simaudit.engine.internal.charts.Captions;
import org.simaudit.engine.internal.techniques.Alternative;
import org.simaudit.engine.internal.techniques.Assumptions;
import org.simaudit.engine.internal.techniques.Digits;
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
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.means.MeanDifference;
import org.simaudit.stats.internal.regression.ZeroLine;

/** The test of Kleijnen, Bettonvil and Van Groenendaal (1998) for equal means and variances. */
public final class KleijnenTechnique implements Technique {
  static final String ID = "kleijnen";

  static final int FEWEST_PAIRS = 3;

  private static final Parameter<Boolean> LOG =
      Parameter.withDefault(
          "log",
          Domain.flag(),
          false,
          "Whether to take logarithms first, which suits skewed positive values such as waiting times.");

  private static final Declaration DECLARATION =
      new Declaration(
          ID,
          "Kleijnen's regression test",
          Family.TRACE_DRIVEN,
          Kind.TEST,
          "Fails if the pairs differ in mean or in variance by more than chance can explain.",
          "Use it when each model run replays the inputs of one system run, and the spread matters as well as the mean."
              + " The pairs must be about normal, and must not depend on each other.",
          Samples.INPUTS,
          List.of(LOG, Parameter.ALPHA),
          FigureSets.of(FigureSets.TRACES, FigureSets.DF_DENOMINATOR));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    Paired given = Paired.of(evidence, ID, evidence.pairs(), FEWEST_PAIRS);
    boolean log = evidence.get(LOG);
    Paired tested = log ? logarithms(given.pairs()) : given;
    ZeroLine line = line(tested);
    evidence.checkCancelled();
    double alpha = evidence.get(Parameter.ALPHA);
    tested.requireSlope(
        line, alpha, log ? "the product of system and model" : "the sum of system and model");
    boolean passes = line.p() >= alpha;
    MeanDifference means = given.means();
    double sdSystem = Descriptive.sd(given.pairs().system());
    double sdModel = Descriptive.sd(given.pairs().model());
    Digits digits = Digits.toTellApart(sdSystem, sdModel);
    String message =
        (passes ? "no difference found in mean or variance" : finding(evidence, tested, line))
            + ". "
            + Wording.sides(means.first(), means.second())
            + "; standard deviations "
            + digits.of(sdSystem)
            + " and "
            + digits.of(sdModel)
            + "; "
            + Phrases.test(line, alpha)
            + " (Kleijnen"
            + (log ? ", on logarithms; " : "; ")
            + given.pairs().description()
            + ").";
    Scale quantity = Captions.quantity(evidence);
    Outcome outcome =
        given
            .outcome(passes, message, line.p())
            .withFigure("statistic", line.statistic())
            .withFigure("df", line.terms())
            .withFigure("dfDenominator", line.df())
            .withCharts(() -> given.scatterAndCurves(quantity))
            .withNotes(notes(evidence, tested));
    if (passes) {
      return power(evidence, given, line.detectableOffset(alpha)).addTo(outcome);
    }
    return line.slope().p() < alpha
        ? outcome
        : Power.noteIfTiny(outcome, means.estimate(), means.first());
  }

  /** The differences against the sums. */
  static ZeroLine line(Paired paired) {
    Pairs pairs = paired.pairs();
    double[] sums = new double[pairs.size()];
    Arrays.setAll(sums, i -> pairs.system()[i] + pairs.model()[i]);
    return ZeroLine.of(sums, paired.differences());
  }

  private static String finding(Evidence evidence, Paired tested, ZeroLine line) {
    MeanDifference means = tested.means();
    // The joint test can fail where neither part does alone: then the likelier is named.
    double level = Math.max(evidence.get(Parameter.ALPHA), Math.min(means.p(), line.slope().p()));
    String offset =
        evidence.get(LOG)
            ? "is typically " + Wording.factor(Math.exp(-means.estimate())) + " times the system"
            : "is " + Wording.offBy(means.estimate(), means.first(), evidence.unit());
    String spread = line.slope().estimate() > 0 ? "varies too little" : "varies too much";
    if (line.slope().p() > level) {
      return "the means differ: the model " + offset;
    }
    return means.p() > level
        ? "the variances differ: the model " + spread
        : "the means and the variances differ: the model " + offset + " and " + spread;
  }

  private static Power power(Evidence evidence, Paired given, double offset) {
    if (!evidence.get(LOG) || offset == 0) {
      return Power.ofShift(evidence, offset, given.system(), given.model());
    }
    double factor = Math.exp(offset);
    return Power.of(
        factor,
        "an error by a factor of " + Wording.factor(factor),
        factor > 1.25,
        given.system(),
        given.model());
  }

  private static List<Note> notes(Evidence evidence, Paired tested) {
    Pairs pairs = tested.pairs();
    List<Note> dependent = Assumptions.independent(evidence, pairs);
    if (!dependent.isEmpty()) {
      return dependent;
    }
    return !evidence.get(LOG) && arePositive(pairs.system()) && arePositive(pairs.model())
        ? Assumptions.normal(
            "The differences",
            tested.differences(),
            "Set log to true.",
            new Remedy.UseTechnique(ID, Map.of(LOG.name(), "true")))
        : Assumptions.normal(
            "The differences",
            tested.differences(),
            "Use paired-t, which compares only the means and suffers less.",
            Alternative.use("paired-t"));
  }

  private static Paired logarithms(Pairs pairs) {
    return new Paired(
        new Pairs(
            pairs.axis(),
            pairs.at(),
            logarithms(pairs.system(), "system"),
            logarithms(pairs.model(), "model"),
            pairs.basis(),
            pairs.missing(),
            pairs.description()));
  }

  private static double[] logarithms(double[] values, String side) {
    if (!arePositive(values)) {
      throw new UndecidedException(
          "logarithms need values above 0, but the "
              + side
              + " has "
              + Numbers.brief(Arrays.stream(values).min().orElseThrow())
              + ". Set log to false.",
          new Remedy.UseTechnique(ID, Map.of(LOG.name(), "false")));
    }
    return Arrays.stream(values).map(Math::log).toArray();
  }

  private static boolean arePositive(double[] values) {
    return Arrays.stream(values).allMatch(value -> value > 0);
  }
}
