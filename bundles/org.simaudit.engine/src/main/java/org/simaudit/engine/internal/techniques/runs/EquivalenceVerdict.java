package org.simaudit.engine.internal.techniques.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.charts.DifferenceCharts;
import org.simaudit.engine.internal.charts.Group;
import org.simaudit.engine.internal.techniques.Digits;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.Sample.Basis;
import org.simaudit.stats.internal.Interval;
import org.simaudit.stats.internal.means.Equivalence;
import org.simaudit.stats.internal.means.MeanDifference;

/** Turns two one-sided tests into an outcome. */
record EquivalenceVerdict(Equivalence test, TwoSamples samples) {
  Outcome outcome(Evidence evidence, String method) {
    MeanDifference difference = test.difference();
    Interval interval = test.interval();
    Verdict verdict =
        test.isInside() ? Verdict.PASS : test.isOutside() ? Verdict.FAIL : Verdict.UNDECIDED;
    Digits digits =
        Digits.toTellApart(test.margin(), Math.abs(interval.low()), Math.abs(interval.high()));
    String margin = "±" + Numbers.withUnit(digits.of(test.margin()), evidence.unit());
    String level = Wording.level(2 * test.alpha());
    String message =
        finding(verdict, margin, evidence.unit())
            + ". "
            + Wording.sides(difference.first(), difference.second())
            + "; "
            + level
            + " interval of the difference "
            + digits.of(interval.low())
            + " to "
            + digits.of(interval.high())
            + " ("
            + method
            + ").";
    Outcome outcome =
        new IntervalVerdict(
                IntervalVerdict.MEAN,
                difference.first(),
                difference.second(),
                difference.estimate(),
                interval)
            .withFigures(Outcome.of(verdict, message))
            .withFigure("tolerance", test.margin())
            .withFigure("df", difference.df())
            .withFigure("p", test.p());
    return samples.completed(
        evidence,
        verdict == Verdict.UNDECIDED ? withWayOut(outcome) : outcome,
        charts ->
            List.of(
                new DifferenceCharts(charts.quantity(), difference.estimate(), interval, level)
                    .against(test.margin(), verdict),
                charts.rows()));
  }

  private String finding(Verdict verdict, String margin, String unit) {
    if (verdict == Verdict.FAIL) {
      return "the model is "
          + Wording.offBy(test.difference().estimate(), test.difference().first(), unit)
          + ", beyond the margin of "
          + margin;
    }
    return verdict == Verdict.PASS
        ? "the model is within " + margin + " of the system"
        : "the data cannot tell whether the model is within " + margin + " of the system";
  }

  private Outcome withWayOut(Outcome outcome) {
    OptionalDouble growth = test.growthNeeded();
    if (growth.isEmpty()) {
      String advice =
          test.margin() == 0
              ? " No data can prove a margin of 0. Give the parameter absolute."
              : " The difference is so near the margin that more data will hardly settle it. Improve the model, or reconsider the margin.";
      return outcome.withVerdict(Verdict.UNDECIDED, outcome.message() + advice);
    }
    double factor = growth.getAsDouble();
    boolean beyond = Math.abs(test.difference().estimate()) > test.margin();
    List<String> sizes = new ArrayList<>();
    long needed = 0;
    for (Group group : Group.of(samples.system(), samples.model())) {
      Sample sample = group.sample();
      if (sample.basis() != Basis.EXACT) {
        long size = (long) Math.ceil(factor * sample.size());
        needed = Math.max(needed, size);
        sizes.add(
            Numbers.count(size, sample.basis() == Basis.RUNS ? "run" : "value")
                + " of the "
                + group.name().toLowerCase(Locale.ROOT));
      }
    }
    return outcome
        .withVerdict(
            Verdict.UNDECIDED,
            outcome.message()
                + " About "
                + String.join(" and ", sizes)
                + " would settle it"
                + (beyond ? ", probably as a failure." : "."))
        .withFigure("needed", needed);
  }
}
