package org.simaudit.engine.internal.techniques.sensitivity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Table;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Domain;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Figure;
import org.simaudit.engine.technique.Figure.Better;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.engine.technique.Trials;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.stats.internal.Interval;
import org.simaudit.stats.internal.distributions.Exceedance;
import org.simaudit.stats.internal.distributions.RankTests;

/** The chance that a run's response is beyond a level. */
public final class RiskTechnique implements Technique {
  private static final int MOST_NEIGHBOURS = 10_000;
  private static final Parameter<Double> ABOVE =
      Parameter.optional("above", Domain.number(), "A response above this level is the event.");
  private static final Parameter<Double> BELOW =
      Parameter.optional("below", Domain.number(), "A response below this level is the event.");
  private static final Parameter<Double> LIMIT =
      Parameter.required(
          "limit",
          Domain.number("a number between 0 and 1", value -> value > 0 && value < 1),
          "The largest acceptable probability of the event.");
  private static final Declaration DECLARATION =
      new Declaration(
          "risk",
          "Risk of an event",
          Declaration.Family.ONE_SIDE,
          Declaration.Kind.CRITERION,
          "Fails if a run's response is beyond a level clearly more often than the limit allows.",
          "Use it on independent runs whose inputs are drawn as they would occur. Give above, below or both.",
          Experiments.sources(0, Experiments.MOST_INPUTS),
          List.of(ABOVE, BELOW, LIMIT, Experiments.ALPHA),
          List.of(
              FigureSets.NEEDED,
              Figure.number("estimate", "share of runs with the event").withBetter(Better.LOWER),
              Figure.number("low", "interval from"),
              Figure.number("high", "interval to")));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Outcome compare(Evidence evidence) {
    Optional<Double> above = evidence.arguments().find(ABOVE);
    Optional<Double> below = evidence.arguments().find(BELOW);
    if (above.isEmpty() && below.isEmpty()) {
      throw new UndecidedException(
          "no event is defined. Give the comparison a level, as 'above' or 'below'.");
    }
    RiskEvent event =
        new RiskEvent(
            below.orElse(Double.NEGATIVE_INFINITY), above.orElse(Double.POSITIVE_INFINITY));
    if (event.below() > event.above()) {
      throw new UndecidedException(
          "every response is an event, since 'below' exceeds 'above'. Swap them.");
    }
    Trials trials = Experiments.trials(evidence);
    double[] known = Arrays.stream(trials.response().values()).filter(Double::isFinite).toArray();
    List<Table.Row> drivers = drivers(evidence, trials);
    Outcome outcome =
        judge(evidence, trials, known, event)
            .withNotes(dependence(trials, known))
            .withCharts(() -> event.charts(trials.response(), drivers));
    return drivers.isEmpty()
        ? outcome
        : outcome.withTable(new Table("Drivers", List.of("Rank correlation"), drivers));
  }

  private static Outcome judge(Evidence evidence, Trials trials, double[] known, RiskEvent event) {
    double alpha = evidence.get(Experiments.ALPHA);
    double limit = evidence.get(LIMIT);
    long events = Arrays.stream(known).filter(event::occurs).count();
    int missing = trials.size() - known.length;
    double share = (double) events / known.length;
    // The runs that gave no result may be just the bad ones, so the interval allows for either.
    Interval interval =
        new Interval(
            Exceedance.interval(events, trials.size(), alpha).low(),
            Exceedance.interval(events + missing, trials.size(), alpha).high());
    Verdict verdict =
        interval.high() < limit
            ? Verdict.PASS
            : interval.low() > limit ? Verdict.FAIL : Verdict.UNDECIDED;
    String message =
        "the risk that '%s' is %s %s the limit of %s. It happened in %s of %s; %s interval %s to %s%s."
            .formatted(
                trials.response().label(),
                event.words(trials.response().unit()),
                verdict == Verdict.PASS
                    ? "is under"
                    : verdict == Verdict.FAIL ? "is over" : "may be on either side of",
                Numbers.exact(limit),
                events,
                Numbers.count(known.length, trials.noun()),
                Wording.level(alpha),
                Numbers.apartFrom(interval.low(), limit),
                Numbers.apartFrom(interval.high(), limit),
                missing == 0 ? "" : ", allowing for " + missing + " more with no response");
    Outcome outcome =
        Outcome.of(verdict, message)
            .withFigure("estimate", share)
            .withFigure("low", interval.low())
            .withFigure("high", interval.high());
    return verdict == Verdict.UNDECIDED
        ? withWayOut(outcome, Exceedance.needed(share, limit, alpha), trials.size(), missing)
        : outcome;
  }

  private static Outcome withWayOut(Outcome outcome, double needed, int made, int missing) {
    if (missing > 0) {
      return outcome.withVerdict(
          Verdict.UNDECIDED, outcome.message() + " Repeat those runs first.");
    }
    if (Double.isInfinite(needed)) {
      return outcome.withVerdict(
          Verdict.UNDECIDED,
          outcome.message()
              + " That is too near the limit to tell how many more runs would settle it.");
    }
    double runs = Math.max(made + 1, needed);
    String advice = " At this rate, about " + Numbers.brief(runs) + " runs in all would settle it.";
    return outcome
        .withVerdict(Verdict.UNDECIDED, outcome.message() + advice)
        .withFigure("needed", runs);
  }

  private static List<Table.Row> drivers(Evidence evidence, Trials trials) {
    return trials.inputs().stream()
        .map(
            input -> {
              evidence.checkCancelled();
              return Experiments.row(
                  input.label(), RankTests.correlation(input.values(), trials.response().values()));
            })
        .sorted(Comparator.comparingDouble(row -> -Math.abs(row.values().get(0))))
        .toList();
  }

  /** The rows of a table may be the observations of one run, and not runs. */
  private static List<Note> dependence(Trials trials, double[] known) {
    int pairs = Math.min(MOST_NEIGHBOURS, known.length - 1);
    double[] next = IntStream.range(0, pairs).mapToDouble(i -> known[i + 1]).toArray();
    double correlation = RankTests.correlation(Arrays.copyOf(known, pairs), next);
    return correlation > 3 / Math.sqrt(pairs)
        ? List.of(
            Note.warning(
                "autocorrelated",
                "Neighbouring "
                    + trials.noun()
                    + "s resemble each other (correlation "
                    + Numbers.brief(correlation)
                    + "). Unless they were sorted, they are not independent, and the interval is too narrow. Use one value from each of many independent runs."))
        : List.of();
  }
}
