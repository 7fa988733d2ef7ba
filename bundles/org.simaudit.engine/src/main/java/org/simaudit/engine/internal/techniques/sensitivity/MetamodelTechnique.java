package org.simaudit.engine.internal.techniques.sensitivity;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.engine.internal.techniques.sensitivity.Effects.Effect;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Domain;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Figure;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.engine.technique.Trials;
import org.simaudit.stats.internal.regression.LeastSquares.Alias;
import org.simaudit.stats.internal.regression.LeastSquares.Term;
import org.simaudit.stats.internal.regression.ResponseSurface;

/** Sensitivity analysis by a regression of the response on the inputs. */
public final class MetamodelTechnique implements Technique {
  private static final Parameter<Boolean> INTERACTIONS =
      Parameter.withDefault(
          "interactions",
          Domain.flag(),
          true,
          "Whether to fit the product of each pair of inputs.");
  private static final Parameter<Integer> DEGREE =
      Parameter.withDefault("degree", Domain.integer(1, 3), 1, "The highest power of each input.");
  private static final Parameter<Double> LIMIT =
      Parameter.withDefault(
          "limit",
          Domain.aboveUpTo(0, 1),
          0.8,
          "The least share of the variation that it must predict (q2).");
  private static final Declaration DECLARATION =
      new Declaration(
          "metamodel",
          "Regression metamodel",
          Declaration.Family.ONE_SIDE,
          Declaration.Kind.CRITERION,
          "Fails if a polynomial in the inputs predicts too little of the response, or an effect has the wrong sign.",
          "Use it on a designed experiment, to see which inputs matter. It assumes independent runs of like scatter.",
          Experiments.sources(1, Experiments.MOST_INPUTS),
          List.of(INTERACTIONS, DEGREE, LIMIT, Signs.PARAMETER, Experiments.ALPHA),
          List.of(
              Figure.DF,
              Figure.number("q2", "share predicted (q2)"),
              Figure.number("r2", "share explained (r2)"),
              Figure.number("lackOfFitF", "lack of fit, F"),
              Figure.number("lackOfFitP", "lack of fit, p-value")));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    Trials trials = Experiments.varied(evidence);
    List<Term> factors =
        trials.inputs().stream().map(input -> new Term(input.label(), input.values())).toList();
    ResponseSurface surface =
        ResponseSurface.of(
            trials.response().values(), factors, evidence.get(INTERACTIONS), evidence.get(DEGREE));
    evidence.checkCancelled();
    if (!Double.isFinite(surface.r2())) {
      throw Wording.tooLarge();
    }
    Effects effects = new Effects(surface, trials.response(), evidence.get(Experiments.ALPHA));
    Outcome outcome =
        unfit(surface, trials)
            .map(message -> Outcome.of(Verdict.UNDECIDED, message))
            .orElseGet(() -> judge(evidence, effects, trials).withFigure("q2", surface.q2()))
            .withFigure("r2", surface.r2())
            .withFigure("df", surface.fit().df())
            .withTable(effects.coefficients())
            .withTable(effects.anova())
            .withCharts(effects::charts);
    if (!surface.fit().aliases().isEmpty()) {
      List<String> aliases =
          surface.fit().aliases().stream().map(MetamodelTechnique::aliased).toList();
      outcome =
          outcome.withNote(
              Note.warning(
                  "aliased",
                  "These runs cannot tell some terms apart: "
                      + String.join("; ", aliases)
                      + ". The first of each is left out, and the others include its effect. A larger design separates them."));
    }
    return withLackOfFit(outcome, surface, effects.alpha());
  }

  private static Optional<String> unfit(ResponseSurface surface, Trials trials) {
    for (Alias alias : surface.fit().aliases()) {
      if (trials.inputs().stream().anyMatch(input -> input.label().equals(alias.term()))) {
        return Optional.of(
            "the design is singular: "
                + aliased(alias)
                + ". Remove one of these inputs, or vary them independently with 'simaudit design'.");
      }
    }
    String wayOut = " Add replications, or fit fewer terms with 'interactions' and 'degree'.";
    if (surface.fit().df() == 0) {
      return Optional.of(
          "the design is saturated: its "
              + trials.count()
              + " leave no residual degrees of freedom, so the fit cannot be checked."
              + wayOut);
    }
    return Double.isNaN(surface.q2())
        ? Optional.of(
            "a term rests on one "
                + trials.noun()
                + " alone, so the fit cannot be checked."
                + wayOut)
        : Optional.empty();
  }

  private static Outcome judge(Evidence evidence, Effects effects, Trials trials) {
    double q2 = effects.surface().q2();
    double limit = evidence.get(LIMIT);
    Effect largest = effects.ranked().get(0);
    String facts =
        " Leave-one-out q2 %s, limit %s; the largest effect is that of '%s', %s (%s)."
            .formatted(
                Numbers.apartFrom(q2, limit),
                Numbers.exact(limit),
                largest.term(),
                Numbers.brief(largest.estimate()),
                trials.count());
    Map<String, Integer> signs =
        evidence.arguments().find(Signs.PARAMETER).map(Signs::byTerm).orElse(Map.of());
    List<Outcome> doubts =
        signs.entrySet().stream()
            .flatMap(sign -> doubt(effects, sign.getKey(), sign.getValue(), facts).stream())
            .toList();
    Optional<Outcome> wrong =
        doubts.stream().filter(doubt -> doubt.verdict() == Verdict.FAIL).findFirst();
    if (wrong.isEmpty() && q2 < limit) {
      return Outcome.of(
          Verdict.FAIL,
          "the inputs predict too little of '"
              + trials.response().label()
              + "'."
              + facts
              + " Add an input or a degree, narrow the ranges, or lengthen the runs.");
    }
    return wrong
        .or(() -> doubts.stream().findFirst())
        .orElse(
            Outcome.of(
                Verdict.PASS,
                "the inputs predict '"
                    + trials.response().label()
                    + "'"
                    + (signs.isEmpty() ? "." : ", with the expected signs.")
                    + facts));
  }

  private static Optional<Outcome> doubt(Effects effects, String term, int sign, String facts) {
    Optional<Effect> found =
        effects.ranked().stream().filter(each -> each.term().equals(term)).findFirst();
    if (found.isEmpty()) {
      String terms = Names.some(effects.all().stream().skip(1).map(Effect::term).toList());
      return Optional.of(
          Outcome.of(
              Verdict.UNDECIDED,
              "'signs' names '" + term + "', which is no fitted term. Choose from " + terms + "."));
    }
    int seen = found.get().low() > 0 ? 1 : found.get().high() < 0 ? -1 : 0;
    if (seen == 0) {
      return Optional.of(
          Outcome.of(
              Verdict.UNDECIDED,
              "the sign of '"
                  + term
                  + "' is not clear."
                  + facts
                  + " Add runs, or vary it more widely."));
    }
    String effect =
        seen > 0
            ? "raises the response, but should lower it."
            : "lowers the response, but should raise it.";
    return seen == sign
        ? Optional.empty()
        : Optional.of(Outcome.of(Verdict.FAIL, "'" + term + "' " + effect + facts));
  }

  private static Outcome withLackOfFit(Outcome outcome, ResponseSurface surface, double alpha) {
    double p = surface.lackOfFit().p(surface.pure());
    if (Double.isNaN(p)) {
      return outcome;
    }
    Outcome tested =
        outcome
            .withFigure("lackOfFitF", surface.lackOfFit().ratio(surface.pure()))
            .withFigure("lackOfFitP", p);
    return p >= alpha
        ? tested
        : tested.withNote(
            Note.warning(
                "lack-of-fit",
                "The runs depart from the polynomial by more than replications differ (p = "
                    + Numbers.brief(p)
                    + "), so its effects are only averages. Raise 'degree', or narrow the ranges."));
  }

  private static String aliased(Alias alias) {
    List<String> others =
        alias.of().stream().filter(term -> !term.equals(ResponseSurface.CONSTANT)).toList();
    return "'"
        + alias.term()
        + "' is aliased with "
        + (others.isEmpty()
            ? "the constant"
            : others.stream().collect(Collectors.joining("' and '", "'", "'")));
  }
}
