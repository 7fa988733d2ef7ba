package org.simaudit.engine.internal.techniques.inputs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.simaudit.engine.Note;
import org.simaudit.engine.chart.Meaning;
import org.simaudit.engine.internal.techniques.SerialOrder;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Sample;
import org.simaudit.stats.internal.fitting.Grouped;
import org.simaudit.stats.internal.series.Dependence;

/**
 * Values to fit a distribution to.
 *
 * @param meaning whose they are, for the charts
 */
public record InputSample(Sample sample, Grouped grouped, String unit, Meaning meaning) {
  public static InputSample of(Sample sample, String unit, Meaning meaning) {
    return new InputSample(sample, Grouped.of(sample.values()), unit, meaning);
  }

  /** What to know about these values, whatever the distribution. */
  public List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    Sample ranks = ranks();
    SerialOrder order = SerialOrder.of(ranks);
    if (order == SerialOrder.TREND) {
      notes.add(
          Note.warning(
              "trend",
              "The values are not stationary: their level drifts from first to last, so no one distribution describes them. Fit each steady period on its own."));
    } else if (order == SerialOrder.AUTOCORRELATED) {
      double correlation = Dependence.of(ranks.values()).orElseThrow().neighbours().estimate();
      notes.add(
          Note.warning(
              "autocorrelated",
              "The values are not independent, or their level changes over time (rank correlation of neighbours "
                  + Numbers.withDigits(correlation, 2)
                  + "). The p-values cannot be trusted, and independent draws would miss the busy spells. Fit each steady period on its own, or drive the model with the trace."));
    }
    // Every file rounds somewhere, which is worth a word only where it is coarse.
    if (grouped.step() > (grouped.max() - grouped.min()) / 1000) {
      notes.add(
          Note.info(
              "rounded",
              "The values are multiples of "
                  + Numbers.amount(grouped.step(), unit)
                  + ". A continuous distribution is tested as if rounded to the nearest; finer detail cannot be judged."));
    }
    if (grouped.min() == 0 && grouped.zeros() > 1) {
      notes.add(
          Note.info(
              "zeros",
              grouped.zeros()
                  + " of the "
                  + grouped.size()
                  + " values are zero, and are kept. If they are a case of their own, such as batch arrivals or no wait, model their share apart and fit the rest."));
    }
    return notes;
  }

  // In the values themselves, a few long gaps would hide the bursts between them.
  private Sample ranks() {
    double[] middles = new double[grouped.cells()];
    int below = 0;
    for (int i = 0; i < middles.length; i++) {
      middles[i] = below + grouped.counts()[i] / 2.0;
      below += grouped.counts()[i];
    }
    double[] ranks = new double[sample.size()];
    for (int i = 0; i < ranks.length; i++) {
      int found = Arrays.binarySearch(grouped.values(), sample.values()[i] - grouped.step() / 2);
      ranks[i] = middles[Math.min(middles.length - 1, found < 0 ? -found - 1 : found)];
    }
    return new Sample(ranks, sample.basis(), sample.description());
  }
}
