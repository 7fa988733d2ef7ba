package org.simaudit.engine.internal.techniques.trace;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Layer;
import org.simaudit.engine.chart.Meaning;
import org.simaudit.engine.chart.Scale;
import org.simaudit.engine.internal.charts.PairCharts;
import org.simaudit.engine.internal.techniques.Alternative;
import org.simaudit.engine.internal.techniques.Samples;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.means.MeanComparisons;
import org.simaudit.stats.internal.means.MeanDifference;
import org.simaudit.stats.internal.regression.ZeroLine;

/** What the tests on pairs share. */
record Paired(Pairs pairs) {
  /** Gives up unless there are enough pairs, of a size that can be added and subtracted. */
  static Paired of(Evidence evidence, String technique, Pairs pairs, int fewest) {
    if (pairs.size() < fewest) {
      throw Alternative.undecided(
          evidence,
          technique,
          technique
              + " takes at least "
              + fewest
              + " pairs, but has only "
              + pairs.size()
              + " ("
              + pairs.description()
              + ")",
          "Record more on both sides");
    }
    double magnitude = Descriptive.magnitude(pairs.system()) + Descriptive.magnitude(pairs.model());
    if (!Double.isFinite(magnitude * pairs.size())) {
      throw Wording.tooLarge();
    }
    return new Paired(pairs);
  }

  Sample system() {
    return Samples.system(pairs);
  }

  Sample model() {
    return Samples.model(pairs);
  }

  /** System minus model. */
  double[] differences() {
    return Rounding.differences(pairs.system(), pairs.model());
  }

  MeanDifference means() {
    return MeanComparisons.paired(pairs.system(), pairs.model()).orElseThrow();
  }

  /** Gives up where only the slope could fail the model, and there is none to test. */
  void requireSlope(ZeroLine line, double alpha, String regressor) {
    if (line.terms() == 1 && line.residualSd() > 0 && line.p() >= alpha) {
      throw new UndecidedException(
          regressor
              + " is the same in every pair ("
              + pairs.description()
              + "), so there is no line to fit. Use paired-t, which compares only the means.",
          Alternative.use("paired-t"));
    }
  }

  /** An outcome with the figures of the pairs. */
  Outcome outcome(boolean passes, String message, double p) {
    MeanDifference means = means();
    return Outcome.of(passes ? Verdict.PASS : Verdict.FAIL, message)
        .withFigure("system", means.first())
        .withFigure("model", means.second())
        .withFigure("estimate", means.estimate())
        .withFigure("p", p)
        .withFigure("nSystem", pairs.size())
        .withFigure("nModel", pairs.size())
        .withFigure("missing", pairs.missing());
  }

  /** The model against the system, then both along their axis. */
  List<Chart> scatterAndCurves(Scale quantity) {
    return Stream.concat(
            Stream.of(scatter(quantity)), new PairCharts(quantity, pairs).curves().stream())
        .toList();
  }

  private Chart scatter(Scale quantity) {
    double[] ends = {
      Arrays.stream(pairs.system()).min().orElseThrow(),
      Arrays.stream(pairs.system()).max().orElseThrow()
    };
    return new Chart(
        "Model against system",
        "One point for each pair ("
            + pairs.description()
            + "). Those of a correct model scatter evenly around the line.",
        Scale.number("System", quantity.unit()),
        Scale.number("Model", quantity.unit()),
        List.of(
            new Layer.Line("Model = system", Meaning.GUIDE, ends, ends),
            new Layer.Points("Pair", Meaning.DERIVED, pairs.system(), pairs.model())));
  }
}
