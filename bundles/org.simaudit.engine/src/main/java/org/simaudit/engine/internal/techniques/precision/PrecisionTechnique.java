package org.simaudit.engine.internal.techniques.precision;

import java.util.List;
import java.util.function.LongPredicate;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.Samples;
import org.simaudit.engine.internal.techniques.SerialOrder;
import org.simaudit.engine.internal.techniques.Tolerance;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Domain;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Figure;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.Side;
import org.simaudit.engine.technique.Technique;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.means.Precision;

/** Asks whether there are enough runs to know the model's mean. */
public final class PrecisionTechnique implements Technique {

  /** Scatter below this share of the values is rounding. */
  private static final double ROUNDING = 1e-15;

  // These two have the names of the tolerances, and combine as they do.
  private static final Parameter<Double> RELATIVE =
      Parameter.optional(
          "relative",
          Domain.above(0),
          "The half-width to reach, as a share of the mean: 0.1 is 10%. It is 0.05 if neither half-width is given.");
  private static final Parameter<Double> ABSOLUTE =
      Parameter.optional(
          "absolute",
          Domain.above(0),
          "The half-width to reach, in the unit of the data. With both half-widths, the wider one counts.");
  private static final Parameter<Double> ALPHA =
      Parameter.withDefault(
          "alpha",
          Domain.aboveUpTo(0, 0.5),
          0.05,
          "The chance that the interval misses the model's true mean.");
  private static final Parameter<String> METHOD =
      Parameter.withDefault(
          "method",
          Domain.choice("normal", "chebyshev"),
          "normal",
          "With chebyshev the mean need not be normal, at the price of about five times the runs.");
  private static final Parameter<Double> VARIANCE =
      Parameter.optional(
          "variance",
          Domain.above(0),
          "The share to within which the variance of the runs must be known too.");

  private static final Declaration DECLARATION =
      new Declaration(
          RunCounts.PRECISION,
          "Enough runs",
          Declaration.Family.ONE_SIDE,
          Declaration.Kind.CRITERION,
          "Fails if the confidence interval of the mean of the model's runs is wider than asked for.",
          "Use it to learn how many runs a result needs, and to stop 'simaudit replicate'."
              + " It takes at least five runs of one setting, each with its own seed.",
          List.of(Input.one(Role.MODEL, Input.Need.SAMPLE)),
          List.of(RELATIVE, ABSOLUTE, ALPHA, METHOD, VARIANCE),
          List.of(
              Figure.MODEL,
              Figure.LOW,
              Figure.HIGH,
              Figure.TOLERANCE,
              Figure.N_MODEL,
              FigureSets.NEEDED,
              Figure.amount("halfWidth", "half-width of the interval")));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    Sample sample = results(evidence.model());
    double[] values = sample.values();
    if (values.length < RunCounts.FEWEST) {
      return Outcome.of(
              Verdict.UNDECIDED,
              "it takes at least 5 runs to judge their scatter, but the model has "
                  + values.length
                  + ". Simulate more runs.")
          .withFigure("needed", RunCounts.FEWEST)
          .withFigure("nModel", values.length);
    }
    double sd = Descriptive.sd(values);
    if (!Double.isFinite(sd)) {
      throw Wording.tooLarge();
    }
    if (sd <= ROUNDING * Descriptive.magnitude(values)) {
      return Outcome.of(
              Verdict.UNDECIDED,
              "all "
                  + values.length
                  + " runs give "
                  + Numbers.amount(values[0], evidence.unit())
                  + ", so their scatter is unknown. Give each run its own seed, or simulate more if the result rarely varies.")
          .withFigure("nModel", values.length);
    }
    Precision precision =
        new Precision(sd, evidence.get(ALPHA), evidence.get(METHOD).equals("chebyshev"));
    return judge(evidence, sample, precision).withNotes(notes(sample));
  }

  /** A lone table without an axis may list the results of runs, unless its rows are dependent. */
  private static Sample results(Side model) {
    if (!Samples.isLoneRun(model) || model.runs().get(0).span().isPresent()) {
      return Samples.ofRuns(model);
    }
    Sample rows = model.sample();
    if (SerialOrder.of(rows) != SerialOrder.INDEPENDENT) {
      throw new UndecidedException(
          "the model has one run, whose values depend on their order and so cannot stand for runs. Simulate at least 5 runs.");
    }
    return rows;
  }

  private static Outcome judge(Evidence evidence, Sample sample, Precision precision) {
    double[] values = sample.values();
    double mean = Descriptive.mean(values);
    double tolerance = Tolerance.around(mean, evidence.arguments()).halfWidth();
    double ofVariance = evidence.arguments().find(VARIANCE).orElse(Double.POSITIVE_INFINITY);
    LongPredicate enough =
        runs -> precision.halfWidth(runs) <= tolerance && precision.ofVariance(runs) <= ofVariance;
    long needed = Precision.fewest(RunCounts.FEWEST, enough);
    boolean passes = enough.test(values.length);
    double half = precision.halfWidth(values.length);
    String unit = evidence.unit();
    String message =
        finding(passes, values.length, needed)
            + " The mean is "
            + Numbers.apartFrom(mean, mean + half)
            + " ± "
            + Numbers.withUnit(Numbers.apartFrom(half, tolerance), unit)
            + ", and ± "
            + Numbers.apartFrom(tolerance, half)
            + " is asked for"
            + (Double.isFinite(ofVariance)
                ? "; the variance is known to "
                    + Numbers.percent(precision.ofVariance(values.length))
                    + ", and "
                    + Numbers.percent(ofVariance)
                    + " is asked for"
                : "")
            + " ("
            + Wording.level(precision.alpha())
            + (precision.chebyshev() ? " Chebyshev" : "")
            + " interval; "
            + sample.description()
            + ").";
    return Outcome.of(passes ? Verdict.PASS : Verdict.FAIL, message)
        .withFigure("model", mean)
        .withFigure("halfWidth", half)
        .withFigure("tolerance", tolerance)
        .withFigure("low", mean - half)
        .withFigure("high", mean + half)
        .withFigure("needed", needed)
        .withFigure("nModel", values.length)
        .withCharts(() -> List.of(PrecisionChart.of(values, precision, tolerance, unit)));
  }

  private static String finding(boolean passes, int runs, long needed) {
    if (passes) {
      return runs + " runs are enough.";
    }
    return needed < Precision.MOST_RUNS
        ? runs + " runs are too few; it takes about " + needed + "."
        : "no feasible number of runs is enough. Ask for less, with 'absolute' if the mean is near 0.";
  }

  private static List<Note> notes(Sample sample) {
    if (sample.basis() == Sample.Basis.OBSERVATIONS) {
      return List.of(
          Note.info(
              "rows-as-runs",
              "Each row of the model's one table is taken to be the result of a run. If the rows are from within one run, simulate more runs."));
    }
    SerialOrder order = SerialOrder.of(sample);
    return order == SerialOrder.INDEPENDENT
        ? List.of()
        : List.of(
            Note.warning(
                order == SerialOrder.TREND ? "trend" : "autocorrelated",
                "The runs depend on their order, so the interval cannot be trusted."
                    + " Check that they are repeats of one setting, each with its own seed."));
  }
}
