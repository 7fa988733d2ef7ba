package org.simaudit.engine.internal.techniques.laws;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.simaudit.data.internal.expression.ExpressionException;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Scale;
import org.simaudit.engine.internal.techniques.Digits;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.Samples;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Arguments;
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

/** Holds every run of the model against a conservation law. */
public final class BalanceTechnique implements Technique {
  private static final Parameter<String> EQUATION =
      Parameter.required(
          "equation",
          new Domain<>(
              String.class,
              "an equation such as L = lambda*W",
              List.of(),
              text -> Optional.of(text).filter(given -> !given.isEmpty())),
          "The law: two expressions in the sources' labels, with = between.");

  private static final Parameter<Double> RELATIVE =
      Parameter.withDefault(
          "relative",
          Domain.number("a number from 0 to below 1", share -> share >= 0 && share < 1),
          0.01,
          "How far the two sides may differ, as a share of the larger.");

  private static final Declaration DECLARATION =
      new Declaration(
          "balance",
          "Conservation law",
          Family.ONE_SIDE,
          Kind.CRITERION,
          "Fails if the two sides of an equation differ by more than the tolerance in any run.",
          "Use it for what must hold whatever the real system does, such as Little's law, or that all that enters also leaves."
              + " Give each source the label that the equation uses.",
          List.of(new Input(Role.MODEL, 1, Integer.MAX_VALUE, Need.SAMPLE, true)),
          List.of(EQUATION, RELATIVE),
          List.of(
              FigureSets.OUTSIDE,
              Figure.number("largestImbalance", "largest imbalance").withBetter(Better.NEARER_ZERO),
              Figure.number("culprit", "suspected source, by position")));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Optional<String> check(Arguments arguments) {
    try {
      Equation.parse(arguments.get(EQUATION));
      return Optional.empty();
    } catch (ExpressionException e) {
      return Optional.of("The equation " + e.getMessage());
    }
  }

  @Override
  public Outcome compare(Evidence evidence) {
    Equation equation = equation(evidence);
    List<Side> all = evidence.sides(Role.MODEL);
    List<Side> used = equation.names().stream().map(name -> labelled(all, name)).toList();
    Trials data = Samples.completeTrials(evidence, used);
    double[] imbalance = new double[data.size()];
    for (int i = 0; i < imbalance.length; i++) {
      if (i % 65_536 == 0) {
        evidence.checkCancelled();
      }
      imbalance[i] = equation.imbalance(data.row(i));
    }
    double limit = evidence.get(RELATIVE);
    Outcome outcome = verdict(evidence, equation, data, imbalance).withNotes(unused(all, used));
    Scale place = Scale.count(Names.capitalised(data.noun()));
    double[] at = Arrays.stream(data.places()).mapToDouble(i -> i + 1).toArray();
    outcome = outcome.withCharts(() -> List.of(LawCharts.imbalance(place, at, imbalance, limit)));
    if (outcome.verdict() != Verdict.FAIL) {
      return outcome;
    }
    Culprit culprit = Culprit.find(data.columns(), imbalance);
    outcome = outcome.withVerdict(Verdict.FAIL, outcome.message() + " " + culprit.sentence());
    if (culprit.index().isEmpty()) {
      return outcome;
    }
    Side side = used.get(culprit.index().getAsInt());
    Trials.Column suspect = data.columns().get(culprit.index().getAsInt());
    Chart against = LawCharts.imbalance(suspect.scale(), suspect.values(), imbalance, limit);
    return outcome
        .withFigure("culprit", all.indexOf(side) + 1)
        .withCharts(() -> List.of(against, LawCharts.imbalance(place, at, imbalance, limit)));
  }

  private static Outcome verdict(
      Evidence evidence, Equation equation, Trials data, double[] imbalance) {
    double limit = evidence.get(RELATIVE);
    long outside = Arrays.stream(imbalance).filter(share -> Math.abs(share) > limit).count();
    int worst = 0;
    for (int i = 0; i < imbalance.length; i++) {
      if (outside == 0 && Double.isNaN(imbalance[i])) {
        throw new UndecidedException(
            "the equation divides by zero or overflows in "
                + data.name(i)
                + ". Check the data, or multiply both sides by the divisor.");
      }
      if (Double.isNaN(imbalance[worst]) || Math.abs(imbalance[i]) > Math.abs(imbalance[worst])) {
        worst = i;
      }
    }
    double largest = Math.abs(imbalance[worst]);
    double left = equation.left().evaluate(new Equation.Values(data.row(worst)));
    double right = equation.right().evaluate(new Equation.Values(data.row(worst)));
    Digits sides = Digits.toTellApart(left, right);
    String detail =
        largest == 0
            ? "The sides are equal"
            : "The sides differ by up to %s%%, in %s: %s against %s"
                .formatted(
                    Digits.toTellApart(100 * largest, 100 * limit).of(100 * largest),
                    data.name(worst),
                    sides.of(left),
                    sides.of(right));
    String message =
        "%s %s. %s; %s%% is allowed (%s)."
            .formatted(
                outside == 0 ? "the model obeys" : "the model breaks",
                evidence.get(EQUATION)
                    + (outside == 0 ? "" : " in " + Numbers.count(outside, data.noun())),
                detail,
                Numbers.exact(100 * limit),
                data.description());
    return Outcome.of(outside == 0 ? Verdict.PASS : Verdict.FAIL, message)
        .withFigure("largestImbalance", largest)
        .withFigure("outside", outside);
  }

  private static Equation equation(Evidence evidence) {
    try {
      return Equation.parse(evidence.get(EQUATION));
    } catch (ExpressionException e) {
      throw new UndecidedException("the equation " + e.getMessage());
    }
  }

  private static Side labelled(List<Side> sides, String name) {
    List<Side> found = sides.stream().filter(side -> side.label().equals(name)).toList();
    if (found.size() != 1) {
      throw new UndecidedException(
          "the equation uses '%s', but %s that label. The labels are %s. Give it to exactly one source."
              .formatted(
                  name,
                  found.isEmpty() ? "no source has" : found.size() + " sources have",
                  quoted(sides)));
    }
    return found.get(0);
  }

  private static List<Note> unused(List<Side> all, List<Side> used) {
    List<Side> idle = all.stream().filter(side -> !used.contains(side)).toList();
    return idle.isEmpty()
        ? List.of()
        : List.of(
            Note.warning(
                "unused-source",
                "The equation does not use "
                    + quoted(idle)
                    + ". Add the term, or remove the source."));
  }

  private static String quoted(List<Side> sides) {
    return Names.some(sides.stream().map(side -> "'" + side.label() + "'").toList());
  }
}
