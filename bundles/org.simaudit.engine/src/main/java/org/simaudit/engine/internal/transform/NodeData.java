package org.simaudit.engine.internal.transform;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.engine.internal.read.FoundSeries;
import org.simaudit.engine.internal.read.SourceRequest;
import org.simaudit.model.Role;
import org.simaudit.model.SourceSpec;

/**
 * The data of one node, with the model in the system's units.
 *
 * @param specs all sources, exact values included
 * @param series those that are series, in the plan's order
 */
public record NodeData(
    List<SourceSpec> specs, List<SourceData> series, NodeOptions options, Rereader rereader) {
  /** A system source and the model source that stands against it. */
  public record Counterparts(SourceData system, SourceData model) {
    public List<SourceData> both() {
      return List.of(system, model);
    }

    /** Whether a place on one's axis is the same place on the other's. */
    public boolean shareAxis() {
      Axis ours = system.axis();
      Axis theirs = model.axis();
      return system.hasAxis()
          && ours.kind() == theirs.kind()
          && (ours.unit().equals(theirs.unit())
              || ours.unit().isEmpty()
              || theirs.unit().isEmpty());
    }
  }

  /** Reads more of a node's datasets, since only summaries are kept of most. */
  public interface Rereader {
    /** For data that no dataset holds. */
    Rereader NONE = (node, wish) -> List.of();

    /**
     * The series that a node asks for, in that order.
     *
     * @param wish what any node would ask for, so that one pass over the files can serve many
     */
    List<FoundSeries> read(NodeData node, Function<NodeData, List<SourceRequest>> wish);

    /** The node's own part of a series that was read again. */
    default SourceData prepare(FoundSeries found) {
      return SourceData.of(found, this::checkCancelled);
    }

    default void checkCancelled() {}
  }

  /** Converts the model's values and axes to the system's units. */
  public static NodeData of(
      List<SourceSpec> specs, List<SourceData> series, NodeOptions options, Rereader rereader) {
    NodeData node = new NodeData(specs, series, options, rereader);
    series.forEach(UnitConversion::requireOneUnit);
    for (Counterparts sides : node.counterparts()) {
      node = node.with(UnitConversion.of(sides));
    }
    Optional<Quantity> exact = UnitConversion.systemOfExactValues(node).filter(Quantity::isExact);
    if (exact.isPresent()) {
      for (SourceData model : node.series(Role.MODEL)) {
        node = node.with(UnitConversion.to(exact.get(), model));
      }
    }
    return node;
  }

  /** Runs that are in memory, one list for each source. */
  public static NodeData of(List<SourceSpec> specs, List<SeriesData> series) {
    return of(
        specs,
        IntStream.range(0, specs.size())
            .mapToObj(i -> SourceData.of(i, specs.get(i), series.get(i)))
            .toList(),
        NodeOptions.NONE,
        Rereader.NONE);
  }

  /** The same data, with no hold on the rest of the plan's. */
  public NodeData detached() {
    return new NodeData(
        specs, series.stream().map(SourceData::detached).toList(), options, Rereader.NONE);
  }

  /** The series in one role. */
  public List<SourceData> series(Role role) {
    List<SourceData> found = new ArrayList<>(1);
    for (SourceData source : series) {
      if (source.role() == role) {
        found.add(source);
      }
    }
    return found;
  }

  /** Each model source with the system's only source, or else that of its label or its place. */
  public List<Counterparts> counterparts() {
    List<SourceData> systems = series(Role.SYSTEM);
    List<SourceData> models = series(Role.MODEL);
    if (systems.size() == 1 && models.size() == 1) {
      return List.of(new Counterparts(systems.get(0), models.get(0)));
    }
    if (systems.size() != 1 && systems.size() != models.size()) {
      return List.of();
    }
    List<String> labels = systems.stream().map(SourceData::label).distinct().toList();
    boolean byLabel =
        labels.size() == models.size()
            && models.stream().map(SourceData::label).toList().containsAll(labels);
    List<Counterparts> all = new ArrayList<>();
    for (int i = 0; i < models.size(); i++) {
      int place = byLabel ? labels.indexOf(models.get(i).label()) : Math.min(i, systems.size() - 1);
      all.add(new Counterparts(systems.get(place), models.get(i)));
    }
    return all;
  }

  /** The same data under other options. */
  public NodeData with(NodeOptions others) {
    return new NodeData(specs, series, others, rereader);
  }

  /** The same, with one source in place of that with its index. */
  public NodeData with(SourceData changed) {
    return series.contains(changed)
        ? this
        : new NodeData(
            specs,
            series.stream().map(own -> own.index() == changed.index() ? changed : own).toList(),
            options,
            rereader);
  }

  /** The same, with some sources read in another way; empty if there is nothing to read. */
  public Optional<NodeData> reread(Function<NodeData, List<SourceRequest>> wish) {
    NodeData node = this;
    for (FoundSeries found : rereader.read(this, wish)) {
      node = node.with(rereader.prepare(found));
    }
    return node == this ? Optional.empty() : Optional.of(of(specs, node.series, options, rereader));
  }
}
