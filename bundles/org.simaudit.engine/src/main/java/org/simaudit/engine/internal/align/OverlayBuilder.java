package org.simaudit.engine.internal.align;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.internal.text.AxisText;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Sample.Basis;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.stats.internal.series.Envelope;

/** Gathers an {@link Overlay}, run by run. */
final class OverlayBuilder {
  private final SeriesSide system;
  private final SeriesSide model;
  private final double reach;
  private final PairCollector pairs = new PairCollector();
  private final DoubleStream.Builder least = DoubleStream.builder();
  private final DoubleStream.Builder most = DoubleStream.builder();
  private Axis axis = Axis.ROWS;
  private int systemPoints;

  OverlayBuilder(SeriesSide system, SeriesSide model, double reach) {
    this.system = system;
    this.model = model;
    this.reach = reach;
  }

  Overlay build(Runnable checkCancelled) {
    Pairing.requireRowsInStep(system, model);
    List<Trace> observed = system.traces();
    List<Trace> simulated = model.traces();
    boolean inOrder = observed.size() == simulated.size();
    for (int i = 0; i < observed.size(); i++) {
      for (Trace run : inOrder ? List.of(simulated.get(i)) : simulated) {
        checkCancelled.run();
        add(observed.get(i), LikeAxis.of(run, observed.get(i).series().axis()));
      }
    }
    system.coverage().note(pairs);
    if (system.held()) {
      system.notes().longHold();
    }
    String runs =
        observed.size() + simulated.size() == 2
            ? ""
            : ", from "
                + Numbers.count(observed.size(), "system " + system.runNoun())
                + " and "
                + Numbers.count(simulated.size(), "model " + model.runNoun());
    return new Overlay(
        pairs.finish(axis, Basis.OBSERVATIONS, pairs.describe(axis) + runs, system.notes().notes()),
        least.build().toArray(),
        most.build().toArray(),
        systemPoints,
        observed.stream().mapToDouble(run -> run.summary().max()).max().orElseThrow()
            - observed.stream().mapToDouble(run -> run.summary().min()).min().orElseThrow());
  }

  private void add(Trace observed, Trace simulated) {
    boolean byRow = !Alignment.hasAxis(observed) || !Alignment.hasAxis(simulated);
    axis = byRow ? Axis.ROWS : observed.series().axis();
    Curve reference = byRow ? Curve.ofRows(observed) : Curve.of(observed, system.held());
    Curve curve = byRow ? Curve.ofRows(simulated) : Curve.of(simulated, model.held());
    double[] at = curve.at();
    if (Arrays.stream(at).noneMatch(reference::covers)) {
      throw new UndecidedException(
          "there is no overlap: no point of the model lies in the system's span. The system covers "
              + AxisText.span(axis, reference.start(), reference.end())
              + ", the model "
              + AxisText.span(axis, curve.start(), curve.end())
              + ". Simulate the span that was measured, or check the axes and their units.");
    }
    Envelope near = Envelope.of(reference.at(), reference.values(), system.held(), at, reach);
    for (int i = 0; i < at.length; i++) {
      if (reference.covers(at[i]) && pairs.add(at[i], near.centre()[i], curve.values()[i])) {
        least.add(near.least()[i]);
        most.add(near.most()[i]);
      }
    }
    pairs.endRun();
    countSystemPoints(reference, curve);
  }

  private void countSystemPoints(Curve reference, Curve curve) {
    for (int i = 0; i < reference.at().length; i++) {
      if (!Double.isFinite(reference.values()[i])) {
        continue;
      }
      if (curve.covers(reference.at()[i])) {
        systemPoints++;
      } else {
        pairs.addUncovered();
      }
    }
    pairs.setCovered(systemPoints);
  }
}
