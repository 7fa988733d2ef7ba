package org.simaudit.engine.internal.align;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.Series;
import org.simaudit.engine.technique.Side;
import org.simaudit.model.Role;

/**
 * A side whose arrays pass through a function on their way out.
 *
 * @param places applies to the axis of a series
 * @param values applies to the numbers of a series or a sample
 */
public record MappedSide(Side base, UnaryOperator<double[]> places, UnaryOperator<double[]> values)
    implements Side {
  @Override
  public Role role() {
    return base.role();
  }

  @Override
  public String label() {
    return base.label();
  }

  @Override
  public String unit() {
    return base.unit();
  }

  @Override
  public OptionalDouble literal() {
    return base.literal();
  }

  @Override
  public List<Extent> runs() {
    return base.runs();
  }

  @Override
  public Sample sample() {
    return mapped(base.sample());
  }

  @Override
  public Sample perRun() {
    return mapped(base.perRun());
  }

  @Override
  public Sample pooled() {
    return mapped(base.pooled());
  }

  @Override
  public Series series() {
    Series series = base.series();
    return new Series(
        series.axis(), places.apply(series.at()), values.apply(series.values()), series.held());
  }

  @Override
  public Sample batches(int count) {
    return mapped(base.batches(count));
  }

  private Sample mapped(Sample sample) {
    return new Sample(values.apply(sample.values()), sample.basis(), sample.description());
  }
}
