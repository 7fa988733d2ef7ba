package org.simaudit.engine.internal.techniques.trace;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.chart.Meaning;
import org.simaudit.engine.chart.Scale;
import org.simaudit.engine.internal.charts.DifferenceCharts;
import org.simaudit.engine.internal.charts.Group;
import org.simaudit.engine.internal.charts.SampleCharts;
import org.simaudit.engine.internal.techniques.Assumptions;
import org.simaudit.engine.internal.techniques.Digits;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.Power;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Figure;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Input.Need;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.Sample.Basis;
import org.simaudit.engine.technique.Side;
import org.simaudit.engine.technique.Technique;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Interval;
import org.simaudit.stats.internal.means.ChangeComparison;
import org.simaudit.stats.internal.means.Detectable;
import org.simaudit.stats.internal.means.MeanDifference;

/** Tests whether the model predicts the effect of a change to the system. */
public final class ChangeTechnique implements Technique {

  private static final Declaration DECLARATION =
      new Declaration(
          "change",
          "Predicted change",
          Family.TRACE_DRIVEN,
          Kind.TEST,
          "Fails if the system's change from before to after differs from the model's by more than chance can explain.",
          "Use it when the model serves to predict an effect, so that a constant bias does not matter."
              + " Give each side two sources of independent runs, labelled before and after.",
          List.of(
              new Input(Role.SYSTEM, 2, 2, Need.SAMPLE, true),
              new Input(Role.MODEL, 2, 2, Need.SAMPLE, true)),
          List.of(Parameter.ALPHA),
          FigureSets.of(
              FigureSets.TEST,
              Figure.DIFFERENCE,
              Figure.LOW,
              Figure.HIGH,
              Figure.amount("systemChange", "change of the system"),
              Figure.amount("modelChange", "change of the model")));

  /** The two samples of one side. */
  private record Step(Sample before, Sample after) {
    static Step of(Evidence evidence, Role role) {
      return new Step(labelled(evidence, role, "before"), labelled(evidence, role, "after"));
    }

    boolean isExact() {
      return before.basis() == Basis.EXACT && after.basis() == Basis.EXACT;
    }

    boolean isSkewed() {
      return Assumptions.skewsTheDifference(after, before);
    }

    String description() {
      return before.description().equals(after.description())
          ? "twice " + before.description()
          : before.description() + ", then " + after.description();
    }

    String means() {
      double first = Descriptive.mean(before.values());
      double second = Descriptive.mean(after.values());
      Digits digits = Digits.toTellApart(first, second);
      return digits.of(first) + " to " + digits.of(second);
    }
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    Step system = Step.of(evidence, Role.SYSTEM);
    Step model = Step.of(evidence, Role.MODEL);
    if (system.isExact() && model.isExact()) {
      throw new UndecidedException(
          "all four sources are exact values, so there is no chance to allow for. Give one side datasets and series.");
    }
    MeanDifference change =
        ChangeComparison.between(
            system.before().values(),
            system.after().values(),
            model.before().values(),
            model.after().values());
    if (!change.isFinite()) {
      throw Wording.tooLarge();
    }
    double alpha = evidence.get(Parameter.ALPHA);
    Outcome outcome =
        outcome(evidence, change, system, model).withNotes(notes(evidence, system, model));
    if (outcome.verdict() == Verdict.FAIL) {
      return outcome;
    }
    // The yardstick is the effect: against the level, missing all of it could look precise.
    double detectable = change.standardError() * Detectable.inErrors(alpha, change.df());
    double share = Math.abs(detectable / change.first());
    String phrase =
        "an error in the change of "
            + Numbers.amount(detectable, evidence.unit())
            + (Double.isFinite(share) ? " (" + Numbers.percent(share) + ")" : "");
    return Power.of(detectable, phrase, share > 0.25, system.after(), model.after()).addTo(outcome);
  }

  private static Outcome outcome(
      Evidence evidence, MeanDifference change, Step system, Step model) {
    double alpha = evidence.get(Parameter.ALPHA);
    boolean passes = change.p() >= alpha;
    Interval interval = change.interval(alpha);

    Digits sizes = Digits.toTellApart(change.first(), change.second());
    String message =
        (passes
                ? "no difference found in the change"
                : "the model predicts a change of "
                    + Numbers.withUnit(sizes.of(change.second()), evidence.unit())
                    + ", but the system's is "
                    + Numbers.withUnit(sizes.of(change.first()), evidence.unit()))
            + ". System "
            + system.means()
            + ", model "
            + model.means()
            + "; "
            + Wording.interval(alpha, "the difference of the changes", interval)
            + " (Welch; "
            + system.description()
            + (system.description().equals(model.description())
                ? " a side"
                : " against " + model.description())
            + ").";
    SampleCharts charts = charts(evidence, system, model);
    DifferenceCharts gap =
        new DifferenceCharts(charts.quantity(), change.estimate(), interval, Wording.level(alpha));
    return Outcome.of(passes ? Verdict.PASS : Verdict.FAIL, message)
        .withCharts(
            () -> List.of(charts.rows(), gap.of("Difference of the changes", "change", passes)))
        .withFigure("systemChange", change.first())
        .withFigure("modelChange", change.second())
        .withFigure("estimate", change.estimate())
        .withFigure("low", interval.low())
        .withFigure("high", interval.high())
        .withFigure("statistic", change.statistic())
        .withFigure("df", change.df())
        .withFigure("p", change.p())
        .withFigure("nSystem", system.before().size() + system.after().size())
        .withFigure("nModel", model.before().size() + model.after().size());
  }

  private static SampleCharts charts(Evidence evidence, Step system, Step model) {
    return new SampleCharts(
        Scale.number("Value", evidence.unit()),
        List.of(
            new Group("System before", Meaning.SYSTEM, system.before()),
            new Group("System after", Meaning.SYSTEM, system.after()),
            new Group("Model before", Meaning.MODEL, model.before()),
            new Group("Model after", Meaning.MODEL, model.after())));
  }

  private static List<Note> notes(Evidence evidence, Step system, Step model) {
    List<Note> dependent = dependence(evidence, system, model);
    return dependent.isEmpty() && (system.isSkewed() || model.isSkewed())
        ? List.of(
            Note.warning(
                "non-normal",
                "The values are too skewed for a t interval from so few, so its level is not exact. Add runs, as many before as after."))
        : dependent;
  }

  // The usual quick fixes lead to techniques that take one source a side, and would break the plan.
  private static List<Note> dependence(Evidence evidence, Step system, Step model) {
    return Stream.concat(
            Assumptions.independent(evidence, system.before(), model.before()).stream(),
            Assumptions.independent(evidence, system.after(), model.after()).stream())
        .map(Note::code)
        .distinct()
        .map(
            code ->
                Note.warning(
                    code,
                    ("trend".equals(code)
                            ? "The values of a source rise or fall in their order"
                            : "The values of a source resemble those before them")
                        + ", so the interval cannot be trusted. Give each source several independent runs in a steady state,"
                        + " or cut a long run into runs with its 'period'."))
        .toList();
  }

  private static Sample labelled(Evidence evidence, Role role, String label) {
    List<Side> sides = evidence.sides(role);
    Sample sample =
        sides.stream()
            .filter(side -> side.label().strip().equalsIgnoreCase(label))
            .findFirst()
            .orElseThrow(
                () ->
                    new UndecidedException(
                        "the "
                            + Names.of(role)
                            + " has no source labelled '"
                            + label
                            + "', only "
                            + sides.stream()
                                .map(side -> "'" + side.label() + "'")
                                .collect(Collectors.joining(" and "))
                            + ". Give one source of each side the label 'before', and the other 'after'."))
            .sample();
    if (sample.size() < 2 && sample.basis() != Basis.EXACT) {
      throw new UndecidedException(
          "the "
              + Names.of(role)
              + "'s source '"
              + label
              + "' gives only one number ("
              + sample.description()
              + "), and it takes at least two to tell a difference from chance. Add runs.");
    }
    return sample;
  }
}
