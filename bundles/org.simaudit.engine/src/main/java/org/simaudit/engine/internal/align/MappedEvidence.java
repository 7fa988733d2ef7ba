package org.simaudit.engine.internal.align;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.simaudit.engine.technique.Arguments;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Overlay;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.technique.Side;
import org.simaudit.engine.technique.Trials;
import org.simaudit.model.Role;

/**
 * Evidence whose arrays pass through a function on their way out.
 *
 * @param ofModel applies to the values of the first model source
 * @param others applies to every other array
 */
public record MappedEvidence(
    Evidence base, UnaryOperator<double[]> ofModel, UnaryOperator<double[]> others)
    implements Evidence {
  /** Copies the arrays, which other variables and the cache share. */
  public static Evidence copying(Evidence base) {
    return new MappedEvidence(base, double[]::clone, double[]::clone);
  }

  @Override
  public List<Side> sides(Role role) {
    return base.sides(role).stream()
        .<Side>map(side -> new MappedSide(side, others, of(side)))
        .toList();
  }

  @Override
  public Arguments arguments() {
    return base.arguments();
  }

  @Override
  public Pairs pairs() {
    return mapped(base.pairs());
  }

  @Override
  public Pairs curves() {
    return mapped(base.curves());
  }

  @Override
  public Overlay overlay(double reach) {
    Overlay own = base.overlay(reach);
    return new Overlay(
        mapped(own.pairs()),
        others.apply(own.least()),
        others.apply(own.most()),
        own.systemPoints(),
        own.systemRange());
  }

  @Override
  public Trials trials(List<Side> sides) {
    Trials own = base.trials(sides);
    List<Trials.Column> columns = new ArrayList<>();
    for (Trials.Column column : own.columns()) {
      columns.add(
          new Trials.Column(
              column.label(), column.unit(), of(sides.get(columns.size())).apply(column.values())));
    }
    return new Trials(columns, own.places(), own.leftOut(), own.noun());
  }

  @Override
  public long seed() {
    return base.seed();
  }

  @Override
  public void checkCancelled() {
    base.checkCancelled();
  }

  private UnaryOperator<double[]> of(Side side) {
    return side.role() == Role.MODEL && side.index() == base.model().index() ? ofModel : others;
  }

  private Pairs mapped(Pairs pairs) {
    return new Pairs(
        pairs.axis(),
        others.apply(pairs.at()),
        others.apply(pairs.system()),
        ofModel.apply(pairs.model()),
        pairs.basis(),
        pairs.missing(),
        pairs.description());
  }
}
