package org.simaudit.engine.internal.align;

import java.util.Arrays;
import java.util.List;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.internal.text.AxisText;
import org.simaudit.engine.technique.UndecidedException;

/**
 * Finds the model's value for each point of one system run.
 *
 * @param models the model runs, which are averaged point by point
 * @param held whether the model keeps each value until its next
 */
record Alignment(Trace system, List<Trace> models, boolean held) {
  Alignment {
    models = models.stream().map(model -> LikeAxis.of(model, system.series().axis())).toList();
  }

  /** Adds the pairs, and returns the axis on which they lie. */
  Axis addTo(PairCollector pairs) {
    Points observed = RunStatistic.points(system);
    if (!hasAxis(system) || !models.stream().allMatch(Alignment::hasAxis)) {
      byRow(observed.values(), pairs);
      return Axis.ROWS;
    }
    if (models.stream()
        .allMatch(model -> Arrays.equals(observed.axis(), RunStatistic.points(model).axis()))) {
      // The same places need no interpolation, so their order does not matter.
      List<double[]> simulated = modelValues();
      for (int i = 0; i < observed.axis().length; i++) {
        pairs.add(observed.axis()[i], observed.values()[i], meanOfRow(simulated, i));
      }
    } else {
      onAxis(observed, pairs);
    }
    return system.series().axis();
  }

  private void byRow(double[] observed, PairCollector pairs) {
    List<double[]> simulated = modelValues();
    int rows =
        simulated.stream().mapToInt(values -> values.length).reduce(observed.length, Math::max);
    for (int i = 0; i < rows; i++) {
      pairs.add(i + 1, i < observed.length ? observed[i] : Double.NaN, meanOfRow(simulated, i));
    }
  }

  private void onAxis(Points observed, PairCollector pairs) {
    List<Curve> curves = models.stream().map(model -> Curve.of(model, held)).toList();
    double[] at = observed.axis();
    boolean overlap = false;
    for (int i = 0; i < at.length; i++) {
      if (coveredByAll(curves, at[i])) {
        boolean beforeJump = i + 1 < at.length && at[i + 1] == at[i];
        double sum = 0;
        for (Curve curve : curves) {
          sum += curve.valueAt(at[i], beforeJump);
        }
        pairs.add(at[i], observed.values()[i], sum / curves.size());
        overlap = true;
      } else if (Double.isFinite(observed.values()[i])) {
        pairs.addUncovered();
      }
    }
    if (!overlap) {
      throw noOverlap(curves);
    }
  }

  private static boolean coveredByAll(List<Curve> curves, double place) {
    for (Curve curve : curves) {
      if (!curve.covers(place)) {
        return false;
      }
    }
    return true;
  }

  private List<double[]> modelValues() {
    return models.stream().map(model -> RunStatistic.points(model).values()).toList();
  }

  private static double meanOfRow(List<double[]> runs, int row) {
    double sum = 0;
    for (double[] values : runs) {
      sum += row < values.length ? values[row] : Double.NaN;
    }
    return sum / runs.size();
  }

  static boolean hasAxis(Trace trace) {
    return trace.series().axis().kind() != Axis.Kind.ROW;
  }

  private UndecidedException noOverlap(List<Curve> curves) {
    Summary observed = system.summary();
    double from = curves.stream().mapToDouble(Curve::start).max().orElseThrow();
    double to = curves.stream().mapToDouble(Curve::end).min().orElseThrow();
    String model =
        from <= to
            ? "the model " + AxisText.span(models.get(0).series().axis(), from, to)
            : "the model's runs share no span";
    return new UndecidedException(
        "there is no overlap: no point of the system lies in the model's span. The system covers "
            + AxisText.span(system.series().axis(), observed.start(), observed.end())
            + ", "
            + model
            + ". Simulate the span that was measured, or check the axes and their units.");
  }
}
