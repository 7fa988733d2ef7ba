package org.simaudit.engine.internal.techniques.steady;

import java.util.List;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.Samples;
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
import org.simaudit.engine.technique.Series;
import org.simaudit.engine.technique.Side;
import org.simaudit.engine.technique.Technique;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.series.Settling;

/** Finds the warm-up of one side's runs, and tests that no trend remains after it. */
public final class SteadyStateTechnique implements Technique {
  private static final Declaration DECLARATION =
      new Declaration(
          "steady-state",
          "Steady state",
          Family.ONE_SIDE,
          Kind.TEST,
          "Fails if the level still rises or falls after the warm-up, by more than the run's own memory can explain.",
          "Use it on the model or on the system, with one run or several, before you compare long-run means."
              + " It finds the warm-up, and catches a queue that grows without end.",
          List.of(
              new Input(Role.SYSTEM, 0, 1, Need.POINTS, false),
              new Input(Role.MODEL, 0, 1, Need.POINTS, false)),
          List.of(Parameter.ALPHA),
          FigureSets.of(
              FigureSets.SIZES,
              Figure.P,
              Figure.DETECTABLE,
              Figure.number("warmup", "observations of warm-up"),
              Figure.number("warmupTime", "time of warm-up"),
              Figure.amount("level", "mean after the warm-up"),
              Figure.amount("drift", "drift")));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    Side side = Samples.onlySide(evidence, DECLARATION.id());
    String role = Names.of(side.role());
    if (side.statistic().isPresent()) {
      throw new UndecidedException(
          "this technique needs the "
              + role
              + "'s observations as they were recorded. Give a series, without a statistic.");
    }
    List<Series> runs = side.observations();
    EnsembleMean course =
        EnsembleMean.of(
            runs, role + "'s '" + side.label() + "'", runs.get(0).held(), evidence::checkCancelled);
    Settling settling = course.settling();
    WelchPlot plot = new WelchPlot(course, side.role(), side.label(), side.unit());
    return verdict(side, course, evidence.get(Parameter.ALPHA))
        .withFigure(course.timed() ? "warmupTime" : "warmup", course.warmup())
        .withFigure("level", settling.level())
        .withFigure("drift", settling.drift().rise())
        .withFigure("p", settling.p())
        .withFigure(side.role() == Role.SYSTEM ? "nSystem" : "nModel", course.names().size())
        .withCharts(() -> List.of(plot.chart()));
  }

  private static Outcome verdict(Side side, EnsembleMean course, double alpha) {
    Settling settling = course.settling();
    String subject = "the " + Names.of(side.role());
    String evidence =
        " (MSER-5; p = "
            + Numbers.withDigits(settling.p(), 2)
            + " for a trend; "
            + Numbers.count(course.names().size(), "run")
            + ").";
    String after =
        settling.cut() == 0 ? "from the start" : "after the first " + course.warmupText();
    if (settling.p() < alpha) {
      return Outcome.of(
          Verdict.FAIL,
          subject
              + " does not settle: "
              + after
              + " it "
              + course.trendText(side.unit())
              + evidence
              + " Look for an overloaded resource, or record longer runs.");
    }
    if (!Rounding.varies(settling.curve())) {
      return Outcome.of(
          Verdict.UNDECIDED,
          subject
              + "'s level never changes, so there is nothing to settle. Check that this is the right series.");
    }
    if (settling.atLimit() || settling.wanders()) {
      String cause =
          settling.atLimit()
              ? " has not settled by the middle of the run, though no trend is certain"
              : " moves so slowly that a trend cannot be told from chance";
      return Outcome.of(Verdict.UNDECIDED, subject + cause + evidence + " Record longer runs.");
    }
    double detectable = settling.ofAverage().detectable(alpha);
    String level = Numbers.amount(settling.level(), side.unit());
    String missed =
        detectable == 0
            ? ""
            : " A drift of less than "
                + Numbers.amount(detectable, side.unit())
                + " could have been missed.";
    return Outcome.of(
            Verdict.PASS, subject + " is steady at " + level + " " + after + evidence + missed)
        .withFigure("detectable", detectable);
  }
}
