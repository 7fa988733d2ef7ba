package org.simaudit.engine.internal.techniques.trace;

import java.util.Arrays;
import org.simaudit.data.Axis;
import org.simaudit.engine.internal.text.AxisText;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.Sample.Basis;
import org.simaudit.engine.technique.Series;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.stats.internal.series.BandSpectra;

/** One run of each side at the same even step, as a spectrum needs them. */
record EvenRuns(Sample system, Sample model, Spacing spacing) {
  /** Steps that differ by less than this share count as equal. */
  private static final double SAME = 0.01;

  /** Thins the finer side, since interpolating the other would smooth its fast variation away. */
  static EvenRuns of(Evidence evidence) {
    Series system = evidence.system().series();
    Series model = evidence.model().series();
    Spacing first = spacing(system, "system");
    Spacing second = spacing(model, "model");
    if (!first.hasAxis() || !second.hasAxis()) {
      return new EvenRuns(
          every(1, system, "system"), every(1, model, "model"), first.hasAxis() ? first : second);
    }
    double modelStep = second.step() * toSystemUnit(system.axis(), model.axis());
    double step = Math.max(first.step(), modelStep);
    double ratio = step / Math.min(first.step(), modelStep);
    if (Math.abs(ratio / Math.rint(ratio) - 1) > SAME) {
      throw new UndecidedException(
          "the system has a value every "
              + first.length(1)
              + " and the model every "
              + second.length(1)
              + ", so their spectra cannot be compared. Record the model at the system's step.");
    }
    return new EvenRuns(
        every(Math.round(step / first.step()), system, "system"),
        every(Math.round(step / modelStep), model, "model"),
        first.step() >= modelStep ? first : second);
  }

  private static double toSystemUnit(Axis system, Axis model) {
    if (system.kind() == model.kind()) {
      AxisText.requireOneUnit(system, model);
      return 1;
    }
    return AxisText.seconds(model).orElse(1) / AxisText.seconds(system).orElse(1);
  }

  private static Spacing spacing(Series series, String side) {
    requireEnough(series.size(), side, "");
    return Spacing.of(series.axis(), series.at())
        .orElseThrow(
            () ->
                new UndecidedException(
                    "the "
                        + side
                        + "'s values are not evenly spaced, which a spectrum needs. Record them at a fixed step, without gaps."));
  }

  private static Sample every(long stride, Series series, String side) {
    double[] values = new double[(int) ((series.size() - 1) / stride + 1)];
    requireEnough(values.length, side, " at the other side's step");
    Arrays.setAll(values, i -> series.values()[(int) (i * stride)]);
    return new Sample(
        values,
        Basis.OBSERVATIONS,
        Numbers.count(values.length, "value") + (stride > 1 ? " thinned " + stride + "-fold" : ""));
  }

  private static void requireEnough(int count, String side, String remark) {
    if (count < BandSpectra.FEWEST_VALUES) {
      throw new UndecidedException(
          "the "
              + side
              + "'s run has "
              + Numbers.count(count, "value")
              + remark
              + ", and a spectrum takes "
              + BandSpectra.FEWEST_VALUES
              + ". Record a longer run.");
    }
  }
}
