package org.simaudit.engine.internal.techniques.turing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Layer;
import org.simaudit.engine.chart.Meaning;
import org.simaudit.engine.chart.Scale;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Figure;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Input.Need;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.distributions.TeaTasting;

/** Scores a judge's answers against the key. */
public final class TuringTechnique implements Technique {
  private static final double POWER = 0.8;
  private static final Declaration DECLARATION =
      new Declaration(
          "turing",
          "Turing test",
          Family.ONE_SIDE,
          Kind.TEST,
          "Fails if a judge tells real reports from simulated ones better than chance.",
          "Use it when someone knows the system well. Make the page with 'simaudit turing', then give two inputs: the series 'key' of its key, and the series 'answer' of the judge's file.",
          List.of(new Input(Role.INPUT, 2, 2, Need.POINTS, false)),
          List.of(Parameter.ALPHA),
          FigureSets.of(
              FigureSets.SIZES,
              Figure.P,
              Figure.ALPHA,
              FigureSets.DETECTABLE_RATIO,
              Figure.number("statistic", "reports marked correctly")));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    AnswerSheet key = AnswerSheet.of(evidence.sides(Role.INPUT).get(0));
    AnswerSheet answers = AnswerSheet.of(evidence.sides(Role.INPUT).get(1));
    int hits = key.hits(answers);
    TeaTasting test =
        new TeaTasting(key.reports().size(), key.real().size(), answers.real().size());
    double alpha = evidence.get(Parameter.ALPHA);
    if (test.critical(alpha) > test.mostHits()) {
      throw new UndecidedException(
          "with "
              + test.real()
              + " real reports of "
              + test.items()
              + ", and "
              + test.picked()
              + " marked as real, even the best judge could be guessing. Make a page with more reports, or raise alpha.");
    }
    return verdict(test, hits, alpha)
        .withFigure("statistic", test.correct(hits))
        .withFigure("p", test.atLeast(hits))
        .withFigure("alpha", alpha)
        .withFigure("nSystem", test.real())
        .withFigure("nModel", test.items() - test.real())
        .withCharts(() -> List.of(chart(test, hits, alpha)));
  }

  private static Outcome verdict(TeaTasting test, int hits, double alpha) {
    String score =
        (int) test.correct(hits)
            + " of "
            + test.items()
            + " marked correctly; guessing does as well with p = "
            + Numbers.brief(test.atLeast(hits))
            + " (Fisher's exact test).";
    if (test.atLeast(hits) <= alpha) {
      return Outcome.of(
          Verdict.FAIL,
          "the judge can tell the model from the system, so ask what gave it away. " + score);
    }
    if (test.atMost(hits) <= alpha) {
      return Outcome.of(
          Verdict.UNDECIDED,
          "the judge told the two kinds apart, but took the model for the system. Ask what set them apart, and repeat with a new page. "
              + score);
    }
    double detectable = test.detectable(alpha, POWER);
    String missed =
        "A judge who averages under "
            + Math.round(100 * detectable)
            + "% correct could have been missed.";
    Outcome pass =
        Outcome.of(
                Verdict.PASS, "the judge did no better than chance allows. " + score + " " + missed)
            .withFigure("detectable", detectable);
    return detectable > 0.9
        ? pass.withNote(
            Note.info(
                "weak-evidence",
                "With so few reports, only a judge who is nearly always right fails the model. Make a page with more, using --real and --simulated."))
        : pass;
  }

  private static Chart chart(TeaTasting test, int hits, double alpha) {
    int[] all =
        IntStream.rangeClosed(
                Math.max(0, test.real() + test.picked() - test.items()), test.mostHits())
            .toArray();
    return new Chart(
        "The judge against guessing",
        "The chance of each score by guessing, and the judge's score.",
        Scale.count("Reports marked correctly"),
        Scale.number("Chance", ""),
        List.of(
            new Layer.Zone(
                "Fails",
                Meaning.REJECTED,
                Layer.On.X,
                test.correct(test.critical(alpha)) - 1,
                Double.POSITIVE_INFINITY),
            new Layer.Bars(
                "Guessing",
                Meaning.GUIDE,
                Arrays.stream(all).mapToDouble(i -> test.correct(i) - 0.7).toArray(),
                Arrays.stream(all).mapToDouble(i -> test.correct(i) + 0.7).toArray(),
                Arrays.stream(all)
                    .mapToDouble(i -> test.atLeast(i) - test.atLeast(i + 1))
                    .toArray()),
            new Layer.Rule("The judge", Meaning.DERIVED, Layer.On.X, test.correct(hits))));
  }
}
