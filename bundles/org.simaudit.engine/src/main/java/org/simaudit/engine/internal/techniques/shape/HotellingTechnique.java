package org.simaudit.engine.internal.techniques.shape;

import java.util.ArrayList;
import java.util.List;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.Power;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Input.Need;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.distributions.DetectableShape;
import org.simaudit.stats.internal.means.Hotelling;

/** Compares the means of several variables in one test. */
public final class HotellingTechnique implements Technique {
  private static final Declaration DECLARATION =
      new Declaration(
          "hotelling",
          "Hotelling's T² test",
          Family.SEVERAL_RUNS,
          Kind.TEST,
          "Fails if the means of several variables, taken together, are further apart than the scatter between runs can explain.",
          "Use it for related results of the same runs, with one system source and one model source for each."
              + " It assumes independent, roughly normal runs that scatter alike on both sides.",
          List.of(
              new Input(Role.SYSTEM, 1, Integer.MAX_VALUE, Need.SINGLE_SERIES, false),
              new Input(Role.MODEL, 1, Integer.MAX_VALUE, Need.SINGLE_SERIES, false)),
          List.of(Parameter.ALPHA),
          FigureSets.of(FigureSets.SHAPES, FigureSets.DF_DENOMINATOR));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    List<JointVariable> variables = JointVariable.all(evidence);
    ShapeSamples samples = variables.get(0).samples().require(2, "hotelling", "");
    int rows = samples.system().size() + samples.model().size();
    if (rows < variables.size() + 2) {
      throw new UndecidedException(
          "%s variables take at least %s runs of both sides together, but there are %s. Record more, or compare fewer variables."
              .formatted(variables.size(), variables.size() + 2, rows));
    }
    Hotelling test =
        Hotelling.of(
            variables.stream().map(JointVariable::system).toList(),
            variables.stream().map(JointVariable::model).toList(),
            evidence::checkCancelled);
    double alpha = evidence.get(Parameter.ALPHA);
    boolean passes = test.p() >= alpha;
    String message =
        finding(variables.get(test.largest()), passes)
            + "; "
            + samples.basis(
                test.p(), alpha, "Hotelling's T² on " + Numbers.count(test.df(), "variable"));
    Outcome outcome =
        samples.withSizes(
            Outcome.of(passes ? Verdict.PASS : Verdict.FAIL, message)
                .withFigure("statistic", test.statistic())
                .withFigure("df", test.df())
                .withFigure("dfDenominator", test.dfDenominator())
                .withFigure("p", test.p())
                .withNotes(JointNotes.of(evidence, variables, test))
                .withCharts(() -> charts(variables, test, passes)));
    return passes ? power(evidence, variables, test).addTo(outcome) : outcome;
  }

  private static String finding(JointVariable largest, boolean passes) {
    double system = Descriptive.mean(largest.system());
    double model = Descriptive.mean(largest.model());
    double gap = Rounding.difference(system, model);
    if (!Double.isFinite(gap)) {
      throw Wording.tooLarge();
    }
    String finding =
        passes
            ? "no joint difference found, not even in '%s', which differs most"
                .formatted(largest.name())
            : "the means differ jointly, most of all in '%s'%s"
                .formatted(
                    largest.name(),
                    gap == 0
                        ? ""
                        : ", where the model is " + Wording.offBy(gap, system, largest.unit()));
    return finding + ". " + Wording.sides(system, model);
  }

  private static Power power(Evidence evidence, List<JointVariable> variables, Hotelling test) {
    ShapeSamples samples = variables.get(0).samples();
    double distance =
        DetectableShape.hotelling(
            evidence.get(Parameter.ALPHA),
            test.df(),
            samples.system().size(),
            samples.model().size());
    return Power.of(
        distance,
        "a difference of "
            + Numbers.withDigits(distance, 2)
            + " standard deviations in any variable",
        variables.stream().anyMatch(variable -> variable.couldHideMuch(evidence, distance)),
        samples.system(),
        samples.model());
  }

  private static List<Chart> charts(List<JointVariable> variables, Hotelling test, boolean passes) {
    List<Chart> charts = new ArrayList<>();
    double total = test.contributions().stream().mapToDouble(Double::doubleValue).sum();
    if (variables.size() > 1 && total > 0 && Double.isFinite(total)) {
      double[] shares =
          test.contributions().stream().mapToDouble(term -> 100 * term / total).toArray();
      charts.add(
          ShapeCharts.contributions(
              variables.stream().map(JointVariable::name).toList(), shares, passes));
    }
    variables.forEach(variable -> charts.add(variable.chart()));
    return charts;
  }
}
