package org.simaudit.engine.internal.transform;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.simaudit.data.internal.unit.Conversion;
import org.simaudit.engine.internal.read.Selections;
import org.simaudit.model.Role;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.Statistic.Kind;

/**
 * What the numbers of a source measure, be it a series or an exact value.
 *
 * @param index its place among the variable's sources
 * @param unit before any scale; empty if it has none
 */
public record Quantity(int index, SourceSpec spec, String unit) {
  /** That of the numbers to which its runs are reduced. */
  public static Quantity of(SourceData source) {
    return of(source, source.statistic().unit(UnitConversion.declared(source), source.axis()));
  }

  public static Quantity of(SourceData source, String unit) {
    return new Quantity(source.index(), source.spec(), unit);
  }

  static Quantity exact(int index, SourceSpec spec) {
    return new Quantity(index, spec, Selections.unit(spec));
  }

  /** Those of a node's sources in one role. */
  public static List<Quantity> in(NodeData node, Role role) {
    return IntStream.range(0, node.specs().size())
        .filter(index -> node.specs().get(index).role() == role)
        .mapToObj(
            index ->
                node.series().stream()
                    .filter(source -> source.index() == index)
                    .findFirst()
                    .map(Quantity::of)
                    .orElseGet(() -> exact(index, node.specs().get(index))))
        .toList();
  }

  public boolean isExact() {
    return spec.origin() instanceof SourceSpec.Literal;
  }

  /** Whether the plan converts its numbers by itself. */
  public boolean rescaled() {
    return (spec.scale() != 1 || spec.offset() != 0) && !takes(Kind.TIME_OF_MAX);
  }

  /** Whether its statistic is the same wherever the scale has its zero. */
  public boolean ignoresZero() {
    return takes(Kind.SD) || takes(Kind.RISE);
  }

  private boolean takes(Kind kind) {
    return spec.statistic().isPresent() && spec.statistic().get().kind() == kind;
  }

  public boolean differsFrom(Quantity other) {
    return !unit.isEmpty() && !other.unit.isEmpty() && !unit.equals(other.unit);
  }

  /** What turns its values into the system's unit, if that is known. */
  public Optional<Conversion> into(Quantity system) {
    // What stands against a rise or a scatter without being reduced alike is a difference too.
    int zeros = system.ignoresZero() && !ignoresZero() ? 0 : zeros();
    return Conversion.between(system.unit, unit)
        .map(by -> zeros == 1 ? by : new Conversion(by.scale(), zeros * by.offset() + 0.0));
  }

  Optional<Conversion> automaticallyInto(Quantity system) {
    return differsFrom(system) && !rescaled() && !system.rescaled()
        ? into(system)
        : Optional.empty();
  }

  /** The zero of a temperature scale drops out of a difference, and is twice in a sum of two. */
  private int zeros() {
    return spec.minus().isPresent() || spec.derive().isPresent()
        ? 0
        : Selections.expression(spec, "formula").map(own -> own.level().orElse(1)).orElse(1);
  }
}
