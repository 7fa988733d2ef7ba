package org.simaudit.engine.internal.techniques.sensitivity;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Layer;
import org.simaudit.engine.chart.Meaning;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Domain;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Figure;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.engine.technique.Trials;
import org.simaudit.engine.technique.Trials.Column;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Interval;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.regression.Slope;

/** Face validity: the response moves with an input the way that it is known to. */
public final class DirectionTechnique implements Technique {
  private static final int STRETCHES = 4;
  private static final int FEWEST_IN_STRETCH = 4;
  private static final Parameter<String> EXPECT =
      Parameter.required(
          "expect",
          Domain.choice("increase", "decrease"),
          "What the response should do as the input grows.");
  private static final Declaration DECLARATION =
      new Declaration(
          "direction",
          "Direction of an effect",
          Declaration.Family.ONE_SIDE,
          Declaration.Kind.CRITERION,
          "Fails if the response clearly moves against the expected direction as the input grows.",
          "Use it for face validity, on independent runs at two or more values of the input."
              + " Where other inputs vary too, metamodel sees more.",
          Experiments.sources(1, 1),
          List.of(EXPECT, Experiments.ALPHA),
          List.of(
              FigureSets.SLOPE,
              Figure.DF,
              Figure.number("low", "interval from"),
              Figure.number("high", "interval to")));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    Trials trials = Experiments.varied(evidence);
    Column x = trials.inputs().get(0);
    Column y = trials.response();
    double alpha = evidence.get(Experiments.ALPHA);
    int expected = evidence.get(EXPECT).equals("increase") ? 1 : -1;
    Slope slope = Slope.of(x.values(), y.values());
    Interval interval = slope.interval(alpha);
    evidence.checkCancelled();
    int sign = slope.sign(alpha);
    String found = "'%s' %s as '%s' grows".formatted(y.label(), verb(sign), x.label());
    String facts =
        " Slope %s, %s interval %s to %s (%s)."
            .formatted(
                Numbers.brief(slope.estimate()),
                Wording.level(alpha),
                Numbers.brief(interval.low()),
                Numbers.brief(interval.high()),
                trials.count());
    Outcome outcome;
    if (sign == 0) {
      outcome =
          Outcome.of(
              Verdict.UNDECIDED, found + "." + facts + " Add runs, or vary the input more widely.");
    } else if (sign != expected) {
      outcome =
          Outcome.of(Verdict.FAIL, found + ", but should " + evidence.get(EXPECT) + "." + facts);
    } else {
      outcome =
          reversal(x.values(), y.values(), -sign, alpha)
              .map(
                  where ->
                      "%s on the whole, but %s %s.%s Audit the range in which the direction should hold."
                          .formatted(found, verb(-sign), where, facts))
              .map(message -> Outcome.of(Verdict.UNDECIDED, message))
              .orElse(Outcome.of(Verdict.PASS, found + ", as expected." + facts));
    }
    return outcome
        .withFigure("slope", slope.estimate())
        .withFigure("low", interval.low())
        .withFigure("high", interval.high())
        .withFigure("df", slope.df())
        .withCharts(() -> List.of(chart(x, y, slope.estimate(), found)));
  }

  private static String verb(int sign) {
    return sign == 0 ? "shows no clear direction" : sign > 0 ? "rises" : "falls";
  }

  /** A stretch of the input's levels in which the slope clearly has this sign. */
  private static Optional<String> reversal(double[] x, double[] y, int sign, double alpha) {
    double[] sorted = x.clone();
    Arrays.sort(sorted);
    double[] levels =
        IntStream.range(0, x.length)
            .filter(i -> i == 0 || sorted[i] > sorted[i - 1])
            .mapToDouble(i -> sorted[i])
            .toArray();
    int stretches = Math.min(STRETCHES, levels.length - 1);
    for (int k = 0; k < stretches; k++) {
      double from = levels[k * (levels.length - 1) / stretches];
      double to = levels[(k + 1) * (levels.length - 1) / stretches];
      int[] within = IntStream.range(0, x.length).filter(i -> x[i] >= from && x[i] <= to).toArray();
      double[] at = Arrays.stream(within).mapToDouble(i -> x[i]).toArray();
      double[] values = Arrays.stream(within).mapToDouble(i -> y[i]).toArray();
      if (within.length >= FEWEST_IN_STRETCH
          && Rounding.varies(at)
          && Slope.of(at, values).sign(alpha / stretches) == sign) {
        return Optional.of(
            "between " + Numbers.apartFrom(from, to) + " and " + Numbers.apartFrom(to, from));
      }
    }
    return Optional.empty();
  }

  private static Chart chart(Column x, Column y, double slope, String found) {
    double[] ends = {
      Arrays.stream(x.values()).min().orElseThrow(), Arrays.stream(x.values()).max().orElseThrow()
    };
    double centre = Descriptive.mean(x.values());
    double level = Descriptive.mean(y.values());
    double[] line = Arrays.stream(ends).map(at -> level + slope * (at - centre)).toArray();
    return new Chart(
        "Response against input",
        found + ".",
        x.scale(),
        y.scale(),
        List.of(
            new Layer.Line("Fitted line", Meaning.DERIVED, ends, line),
            new Layer.Points("Model", Meaning.MODEL, x.values(), y.values())));
  }
}
