package org.simaudit.engine.internal.align;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.simaudit.engine.internal.read.Selections;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.Series;
import org.simaudit.engine.technique.Side;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.Statistic;

/** A source that is an exact value. */
record LiteralSide(int index, Role role, String label, double value, String unit) implements Side {
  static LiteralSide of(int index, SourceSpec source) {
    double written = ((SourceSpec.Literal) source.origin()).value();
    double value = written * source.scale() + source.offset();
    return new LiteralSide(
        index,
        source.role(),
        source.label().isEmpty() ? Numbers.exact(value) : source.label(),
        value,
        source.scale() == 1 && source.offset() == 0 ? Selections.unit(source) : "");
  }

  @Override
  public String quantity() {
    return label;
  }

  @Override
  public Optional<Statistic> statistic() {
    return Optional.empty();
  }

  @Override
  public boolean variesWithinRuns() {
    return false;
  }

  @Override
  public List<Series> observations() {
    throw noSeries();
  }

  @Override
  public OptionalDouble literal() {
    return OptionalDouble.of(value);
  }

  @Override
  public List<Extent> runs() {
    return List.of(new Extent(1, OptionalDouble.empty()));
  }

  @Override
  public Sample sample() {
    return new Sample(new double[] {value}, Sample.Basis.EXACT, "an exact value");
  }

  @Override
  public Sample perRun() {
    return sample();
  }

  @Override
  public Sample pooled() {
    return sample();
  }

  @Override
  public Series series() {
    throw noSeries();
  }

  @Override
  public Sample batches(int count) {
    throw noSeries();
  }

  UndecidedException noSeries() {
    return new UndecidedException(
        "this technique needs a series from the "
            + Names.of(role)
            + ", not an exact value. Give the source a dataset and a series.");
  }
}
