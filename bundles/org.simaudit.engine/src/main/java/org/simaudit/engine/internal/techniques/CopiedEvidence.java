package org.simaudit.engine.internal.techniques;

import java.util.List;
import org.simaudit.engine.internal.align.ForwardingEvidence;
import org.simaudit.engine.internal.align.MappedSide;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.technique.Side;
import org.simaudit.model.Role;

/**
 * Hands out copies of the arrays, which other variables and the cache share. Sorting one in place
 * would change their verdicts.
 */
record CopiedEvidence(Evidence base) implements ForwardingEvidence {
  @Override
  public List<Side> sides(Role role) {
    return base.sides(role).stream()
        .<Side>map(side -> new MappedSide(side, double[]::clone, double[]::clone))
        .toList();
  }

  @Override
  public Pairs pairs() {
    return copy(base.pairs());
  }

  @Override
  public Pairs curves() {
    return copy(base.curves());
  }

  private static Pairs copy(Pairs pairs) {
    return new Pairs(
        pairs.axis(),
        pairs.at().clone(),
        pairs.system().clone(),
        pairs.model().clone(),
        pairs.basis(),
        pairs.missing(),
        pairs.description());
  }
}
