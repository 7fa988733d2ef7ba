package org.simaudit.engine.internal.techniques;

import java.util.List;
import java.util.OptionalDouble;
import org.simaudit.engine.technique.Arguments;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.Series;
import org.simaudit.engine.technique.Side;
import org.simaudit.model.Role;

/**
 * Hands out copies of the arrays, which other variables and the cache share. Sorting one in place
 * would change their verdicts.
 */
record CopiedEvidence(Evidence shared) implements Evidence {
  @Override
  public List<Side> sides(Role role) {
    return shared.sides(role).stream().<Side>map(CopiedSide::new).toList();
  }

  @Override
  public Arguments arguments() {
    return shared.arguments();
  }

  @Override
  public Pairs pairs() {
    return copy(shared.pairs());
  }

  @Override
  public Pairs curves() {
    return copy(shared.curves());
  }

  @Override
  public long seed() {
    return shared.seed();
  }

  @Override
  public void checkCancelled() {
    shared.checkCancelled();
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

  private static Sample copy(Sample sample) {
    return new Sample(sample.values().clone(), sample.basis(), sample.description());
  }

  private record CopiedSide(Side shared) implements Side {
    @Override
    public Role role() {
      return shared.role();
    }

    @Override
    public String label() {
      return shared.label();
    }

    @Override
    public String unit() {
      return shared.unit();
    }

    @Override
    public OptionalDouble literal() {
      return shared.literal();
    }

    @Override
    public List<Extent> runs() {
      return shared.runs();
    }

    @Override
    public Sample sample() {
      return copy(shared.sample());
    }

    @Override
    public Sample perRun() {
      return copy(shared.perRun());
    }

    @Override
    public Sample pooled() {
      return copy(shared.pooled());
    }

    @Override
    public Series series() {
      Series series = shared.series();
      return new Series(series.axis(), series.at().clone(), series.values().clone(), series.held());
    }

    @Override
    public Sample batches(int count) {
      return copy(shared.batches(count));
    }
  }
}
