package org.simaudit.engine.internal.quality;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.internal.align.Alignment;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.internal.transform.NodeData;
import org.simaudit.engine.internal.transform.RunStatistic;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.model.Role;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.Statistic.Kind;
import org.simaudit.stats.internal.Descriptive;

/** A side that has blown up scatters so widely that no test tells it from the other. */
final class BlowUpCheck {
  /** By how many times one side must exceed all that the other has. */
  private static final double FACTOR = 5;

  /** The same against a single number, which may be small by chance; against n, its n-th root. */
  private static final double FACTOR_OF_ONE = 350;

  private BlowUpCheck() {}

  static void apply(Comparison comparison, Doubts doubts) {
    if (!comparison.passes()) {
      return;
    }
    // A month's sum is not held against single hours.
    NodeData node =
        comparison.isAligned(Alignment.Kind.INTERVALS) ? comparison.seen() : comparison.seen();
    List<NodeData.Counterparts> all = node.counterparts();
    for (NodeData.Counterparts sides : all) {
      check(
          sides.model(),
          size(sides.system()),
          count(sides.system(), sides.model()),
          "system",
          doubts);
      check(
          sides.system(),
          size(sides.model()),
          count(sides.model(), sides.system()),
          "model",
          doubts);
    }
    for (SourceSpec source : comparison.seen().specs()) {
      if (all.isEmpty()
          && source.origin() instanceof SourceSpec.Literal exact
          && source.role() == Role.SYSTEM) {
        double size = Math.abs(exact.value() * source.scale() + source.offset());
        comparison
            .seen()
            .series(Role.MODEL)
            .forEach(model -> check(model, size, 2, "system", doubts));
      }
    }
  }

  /** Runs may differ far more than the values within one, so against runs only runs count. */
  private static long count(SourceData source, SourceData against) {
    return source.isTable() && against.isTable() ? source.totals().count() : source.runs().size();
  }

  private static void check(
      SourceData side, double other, long count, String otherRole, Doubts doubts) {
    double limit = other * Math.max(FACTOR, Math.pow(FACTOR_OF_ONE, 1.0 / Math.min(count, 4)));
    if (!(other > 0) || !(size(side) > limit)) {
      return;
    }
    Trace first = side.runs().get(0);
    double[] values =
        side.isTable() && first.points().isPresent()
            ? RunStatistic.finiteValues(first)
            : side.finiteNumbers();
    if (values.length < 2) {
      return;
    }
    double sd = Descriptive.sd(values);
    double typical = Descriptive.quantile(Arrays.stream(values).map(Math::abs).toArray(), 0.5);
    // A side that is far off with little scatter has passed a test that ignores the level.
    if (sd > other && Math.max(typical, sd / Math.sqrt(values.length)) > limit) {
      doubts.withholdPass(
          Check.BLOW_UP,
          "The %s reaches %s where the %s stays within %s, and scatters so widely that no error could have been seen. Look for runs that have blown up, or for a wrong unit."
              .formatted(
                  side.subject(),
                  Numbers.amount(size(side), side.unit()),
                  otherRole,
                  Numbers.brief(other)));
    }
  }

  /** The greatest magnitude of a source's numbers, or of its values if they are on that scale. */
  private static double size(SourceData source) {
    return Stream.of(Kind.SUM, Kind.COUNT, Kind.SD, Kind.RISE, Kind.TIME_OF_MAX, Kind.INTEGRAL)
            .anyMatch(source::takes)
        ? Descriptive.magnitude(source.finiteNumbers())
        : Math.max(Math.abs(source.totals().min()), Math.abs(source.totals().max()));
  }
}
