package org.simaudit.engine.internal.techniques.laws;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.chart.Scale;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.MoreData;
import org.simaudit.engine.internal.techniques.Power;
import org.simaudit.engine.internal.techniques.Samples;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Domain;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Figure;
import org.simaudit.engine.technique.Figure.Better;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Input.Need;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Side;
import org.simaudit.engine.technique.Technique;
import org.simaudit.engine.technique.Trials;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Interval;
import org.simaudit.stats.internal.means.Detectable;
import org.simaudit.stats.internal.regression.Extrapolation;

/** Finds an offset in a response that must vanish with its input. */
public final class OriginTechnique implements Technique {
  /** Not alpha: a correction for many tests must not let more curves count as straight. */
  private static final double SHAPE_LEVEL = 0.05;

  private static final Parameter<String> SCALE =
      Parameter.withDefault(
          "scale",
          Domain.choice("linear", "semilog"),
          "linear",
          "With semilog, the response is a line in the input's logarithm, and must vanish where the input is 1.");

  private static final Declaration DECLARATION =
      new Declaration(
          "origin",
          "Extrapolation to zero",
          Family.ONE_SIDE,
          Kind.TEST,
          "Fails if the line of the response against an input misses zero by more than chance can explain.",
          "Use it where no input must give no response, as no orders give no output."
              + " It takes five or more independent runs, at three or more settings of the input.",
          List.of(Input.one(Role.MODEL, Need.SAMPLE), Input.one(Role.INPUT, Need.SAMPLE)),
          List.of(SCALE, Parameter.ALPHA),
          List.of(
              Figure.LOW,
              Figure.HIGH,
              Figure.P,
              Figure.DF,
              Figure.DETECTABLE,
              FigureSets.RUNS_TO_HALVE,
              FigureSets.SLOPE,
              Figure.amount("estimate", "intercept").withBetter(Better.NEARER_ZERO)));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {

    Side input = evidence.sides(Role.INPUT).get(0);
    Trials data = Samples.completeTrials(evidence, List.of(evidence.model(), input));
    boolean semilog = evidence.get(SCALE).equals("semilog");
    double[] y = data.response().values();
    double[] settings = data.inputs().get(0).values();
    double[] x = semilog ? logarithms(input, settings) : settings;
    requireVariety(evidence, data, x);
    evidence.checkCancelled();
    Extrapolation line = Extrapolation.of(x, y);
    if (!Double.isFinite(line.intercept() + line.error())) {
      throw Wording.tooLarge();
    }
    Interval interval = line.interval(evidence.get(Parameter.ALPHA));
    Scale across =
        semilog
            ? Scale.number("Logarithm of " + input.label(), "")
            : Scale.number(input.label(), input.unit());
    Scale up = data.response().scale();
    return verdict(evidence, data, line, interval)
        .withCharts(() -> List.of(LawCharts.extrapolation(across, up, x, y, line, interval)));
  }

  private static Outcome verdict(
      Evidence evidence, Trials data, Extrapolation line, Interval interval) {
    double alpha = evidence.get(Parameter.ALPHA);
    String input = "'" + evidence.sides(Role.INPUT).get(0).label() + "'";
    String zero = evidence.get(SCALE).equals("semilog") ? "1" : "0";
    boolean passes = line.p() >= alpha;
    if (line.bendP() < SHAPE_LEVEL) {
      return Outcome.of(
          Verdict.UNDECIDED,
          "the response bends against %s (p = %s), so a line cannot be extrapolated. Run settings nearer to %s, or try the other scale."
              .formatted(input, Numbers.brief(line.bendP()), zero));
    }
    if (passes && line.slopeP() >= SHAPE_LEVEL) {
      return Outcome.of(
          Verdict.UNDECIDED,
          "the response does not clearly follow " + input + ". Vary it more widely, or add runs.");
    }
    String message =
        "%s. Where %s is %s, the line gives %s; %s interval %s to %s (%s)."
            .formatted(
                passes ? "no offset found" : "the response has a systematic error",
                input,
                zero,
                Numbers.amount(line.intercept(), evidence.model().unit()),
                Wording.level(alpha),
                Numbers.brief(interval.low()),
                Numbers.brief(interval.high()),
                data.description());
    return power(evidence, data, line)
        .addTo(
            Outcome.of(passes ? Verdict.PASS : Verdict.FAIL, message)
                .withFigure("estimate", line.intercept())
                .withFigure("low", interval.low())
                .withFigure("high", interval.high())
                .withFigure("p", line.p())
                .withFigure("df", line.df())
                .withFigure("slope", line.slope()));
  }

  private static Power power(Evidence evidence, Trials data, Extrapolation line) {
    double offset = line.error() * Detectable.inErrors(evidence.get(Parameter.ALPHA), line.df());
    double[] y = data.response().values();
    long more = 4L * data.size();
    return new Power(
        offset,
        "an offset of " + Numbers.amount(offset, evidence.model().unit()),
        offset > 0.25 * Descriptive.rms(y),
        new MoreData(Numbers.count(more, data.noun()), OptionalLong.of(more)));
  }

  private static void requireVariety(Evidence evidence, Trials data, double[] x) {
    long settings = Arrays.stream(x).map(each -> each + 0.0).distinct().limit(3).count();
    if (data.size() < 5 || settings < 3) {
      throw new UndecidedException(
          "it takes five runs at three settings of '%s' to tell a line from a curve. Simulate more (%s; %s)."
              .formatted(
                  evidence.sides(Role.INPUT).get(0).label(),
                  data.description(),
                  settings < 3 ? Numbers.count(settings, "setting") : "enough settings"));
    }
    double[] y = data.response().values();
    if (Arrays.stream(y).allMatch(value -> value == y[0])) {
      throw new UndecidedException(
          "the response is "
              + Numbers.brief(y[0])
              + " at every setting. Check that the input reaches the model.");
    }
  }

  private static double[] logarithms(Side input, double[] values) {
    if (Arrays.stream(values).anyMatch(value -> value <= 0)) {
      throw new UndecidedException(
          "semilog needs every value of '" + input.label() + "' above 0. Set scale to linear.");
    }
    return Arrays.stream(values).map(Math::log).toArray();
  }
}
