package org.simaudit.engine.internal.selftest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.simaudit.engine.internal.align.ForwardingEvidence;
import org.simaudit.engine.internal.align.MappedSide;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.technique.Side;
import org.simaudit.model.Role;

/**
 * Evidence whose first model source is off by an error. It is added after the source's statistic,
 * so that a count or a standard deviation moves too.
 */
record ShiftedEvidence(Evidence base, double error) implements ForwardingEvidence {
  @Override
  public List<Side> sides(Role role) {
    List<Side> sides = new ArrayList<>(base.sides(role));
    if (role == Role.MODEL) {
      sides.set(0, new MappedSide(sides.get(0), UnaryOperator.identity(), this::moved));
    }
    return sides;
  }

  @Override
  public Pairs pairs() {
    return moved(base.pairs());
  }

  @Override
  public Pairs curves() {
    return moved(base.curves());
  }

  private Pairs moved(Pairs pairs) {
    return new Pairs(
        pairs.axis(),
        pairs.at(),
        pairs.system(),
        moved(pairs.model()),
        pairs.basis(),
        pairs.missing(),
        pairs.description());
  }

  // Counts stay whole, rounded at random. Else the least error would break every tie, and a test
  // of ranks would seem to catch it.
  private double[] moved(double[] values) {
    if (Arrays.stream(values).allMatch(value -> value == Math.rint(value))) {
      SplittableRandom random = new SplittableRandom(seed());
      return Arrays.stream(values)
          .map(value -> value + Math.floor(error + random.nextDouble()))
          .toArray();
    }
    return Arrays.stream(values).map(value -> value + error).toArray();
  }
}
