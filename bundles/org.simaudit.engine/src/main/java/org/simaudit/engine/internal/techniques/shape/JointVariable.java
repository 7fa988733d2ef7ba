package org.simaudit.engine.internal.techniques.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Scale;
import org.simaudit.engine.internal.charts.Group;
import org.simaudit.engine.internal.charts.SampleCharts;
import org.simaudit.engine.internal.techniques.Power;
import org.simaudit.engine.internal.techniques.Samples;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Sample.Basis;
import org.simaudit.engine.technique.Side;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.distributions.SpreadComparison;

/** One of several variables that are compared jointly: a system source and its model source. */
record JointVariable(String name, String unit, ShapeSamples samples) {
  /** Pairs the sources by name if both sides have the same names, and otherwise in order. */
  static List<JointVariable> all(Evidence evidence) {
    List<Side> system = evidence.sides(Role.SYSTEM);
    List<Side> model = evidence.sides(Role.MODEL);
    if (system.size() != model.size()) {
      throw new UndecidedException(
          "there are %s and %s, but each variable needs one of both. Add the missing source, or remove the spare one."
              .formatted(
                  Numbers.count(system.size(), "system source"),
                  Numbers.count(model.size(), "model source")));
    }
    requireWholeRows(system);
    requireWholeRows(model);
    List<String> names = system.stream().map(Side::label).toList();
    List<String> modelNames = model.stream().map(Side::label).toList();
    boolean distinct = Set.copyOf(names).size() == names.size();
    boolean byName = distinct && modelNames.containsAll(names);
    List<JointVariable> variables = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Side x = system.get(i);
      Side y = model.get(byName ? modelNames.indexOf(names.get(i)) : i);
      variables.add(
          new JointVariable(
              distinct ? x.label() : x.label() + " (" + (i + 1) + ")",
              x.unit().isEmpty() ? y.unit() : x.unit(),
              new ShapeSamples(x.sample(), y.sample())));
    }
    return variables;
  }

  double[] system() {
    return samples.system().values();
  }

  double[] model() {
    return samples.model().values();
  }

  /** Whether a difference of this many standard deviations would matter to most modelers. */
  boolean couldHideMuch(Evidence evidence, double distance) {
    double sd = Math.max(SpreadComparison.sd(system()), SpreadComparison.sd(model()));
    return sd > 0
        && Power.ofShift(evidence, distance * sd, samples.system(), samples.model()).weak();
  }

  Chart chart() {
    Chart rows =
        new SampleCharts(Scale.number(name, unit), Group.of(samples.system(), samples.model()))
            .rows();
    return new Chart(name, rows.description(), rows.x(), rows.y(), rows.layers());
  }

  private static void requireWholeRows(List<Side> sides) {
    Side first = sides.get(0);
    for (Side side : sides.subList(1, sides.size())) {
      if (side.sample().size() != first.sample().size() || !samePlaces(first, side)) {
        throw new UndecidedException(
            ("the %s's '%s' (%s) and '%s' (%s) are not from the same runs or rows, so their correlation is unknown."
                    + " Leave out the incomplete ones, or compare each variable alone.")
                .formatted(
                    Names.of(side.role()),
                    first.label(),
                    first.sample().description(),
                    side.label(),
                    side.sample().description()));
      }
    }
  }

  // Equal counts can hide gaps in different rows, which would pair the wrong values.
  private static boolean samePlaces(Side first, Side second) {
    return !hasRows(first)
        || !hasRows(second)
        || Arrays.equals(first.series().at(), second.series().at());
  }

  private static boolean hasRows(Side side) {
    return Samples.isLoneRun(side) && side.sample().basis() == Basis.OBSERVATIONS;
  }
}
