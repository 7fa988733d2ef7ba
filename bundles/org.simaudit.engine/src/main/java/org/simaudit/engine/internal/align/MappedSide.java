package org.simaudit.engine.internal.align;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.Series;
import org.simaudit.engine.technique.Side;
import org.simaudit.model.Role;
import org.simaudit.model.Statistic;

/**
 * A side whose arrays pass through a function on their way out.
 *
 * @param places applies to the axis of a series
 * @param values applies to the numbers of a series or a sample
 */
record MappedSide(Side base, UnaryOperator<double[]> places, UnaryOperator<double[]> values)
    implements Side {
  @Override
  public int index() {
    return base.index();
  }

  @Override
  public String quantity() {
    return base.quantity();
  }

  @Override
  public Optional<Statistic> statistic() {
    return base.statistic();
  }

  @Override
  public boolean variesWithinRuns() {
    return base.variesWithinRuns();
  }

  @Override
  public List<Series> observations() {
    return base.observations().stream().map(this::mapped).toList();
  }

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
    return mapped(base.series());
  }

  @Override
  public Sample batches(int count) {
    return mapped(base.batches(count));
  }

  private Series mapped(Series run) {
    return new Series(
        run.axis(),
        places.apply(run.at()),
        values.apply(run.values()),
        run.held(),
        run.run(),
        run.heldUntil());
  }

  private Sample mapped(Sample sample) {
    return new Sample(values.apply(sample.values()), sample.basis(), sample.description());
  }
}
