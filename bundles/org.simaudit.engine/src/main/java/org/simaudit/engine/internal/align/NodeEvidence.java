package org.simaudit.engine.internal.align;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.simaudit.engine.internal.transform.NodeData;
import org.simaudit.engine.internal.transform.NodeOptions;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.engine.internal.transform.UnitConversion;
import org.simaudit.engine.technique.Arguments;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Overlay;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.technique.Side;
import org.simaudit.engine.technique.Trials;
import org.simaudit.model.Role;
import org.simaudit.model.SourceSpec;

/** The evidence for one evaluation of one node. It keeps a record of how the data were paired. */
public final class NodeEvidence implements Evidence {
  private final List<Side> sides = new ArrayList<>();
  private final List<Alignment> alignments = new ArrayList<>(1);
  private final NodeData data;
  private final NodeData whole;
  private final Arguments arguments;
  private final long seed;
  private final Runnable checkCancelled;

  /** Aligns what has to be aligned whether or not the technique asks for pairs. */
  public NodeEvidence(NodeData given, Arguments arguments, long seed, Runnable checkCancelled) {
    this.arguments = arguments;
    this.seed = seed;
    this.checkCancelled = checkCancelled;
    NodeData aligned =
        CommonStamps.of(CommonSpan.of(Intervals.of(given, alignments::add)), alignments::add);
    NodeOptions options = given.options();
    boolean filters = options.when().isPresent() || options.modulo().isPresent();
    NodeData split =
        options.calendar().map(group -> split(aligned, group, filters)).orElse(aligned);
    data = filters ? PairFilter.of(split, alignments::add) : split;
    whole = filters ? data : aligned;
    int next = 0;
    for (SourceSpec source : data.specs()) {
      sides.add(
          source.origin() instanceof SourceSpec.Literal
              ? LiteralSide.of(sides.size(), UnitConversion.exact(data, sides.size()))
              : new SeriesSide(data.series().get(next++)));
    }
  }

  /** A model that is about to be read at the system's stamps stays whole. */
  private static NodeData split(NodeData node, DoublePredicate group, boolean paired) {
    NodeData split = node;
    for (SourceData source : node.series()) {
      boolean read =
          paired
              && node.counterparts().stream()
                  .anyMatch(
                      sides ->
                          sides.model() == source && !Pairing.ofNumbers(sides.system(), source));
      split = read ? split : split.with(CalendarSplit.of(source, group));
    }
    return split;
  }

  /** The data as the technique sees them. */
  public NodeData data() {
    return data;
  }

  OptionalDouble exactValue() {
    return sides.stream().flatMapToDouble(side -> side.literal().stream()).findFirst();
  }

  /** Evidence to look at, and not to judge. */
  public static NodeEvidence of(NodeData data) {
    return new NodeEvidence(data, Arguments.NONE, 0, () -> {});
  }

  /** How the data have been paired so far, in the order of the steps. */
  public List<Alignment> alignments() {
    return Collections.unmodifiableList(alignments);
  }

  /** Whether the technique has taken each of a source's values once, however long it lasted. */
  public boolean gaveObservations(SourceData source) {
    return ((SeriesSide) sides.get(source.index())).gaveObservations();
  }

  @Override
  public List<Side> sides(Role role) {
    List<Side> found = new ArrayList<>(1);
    for (Side side : sides) {
      if (side.role() == role) {
        found.add(side);
      }
    }
    return Collections.unmodifiableList(found);
  }

  @Override
  public Arguments arguments() {
    return arguments;
  }

  @Override
  public Pairs pairs() {
    return pairing().pairs();
  }

  @Override
  public Pairs curves() {
    return pairing().curves();
  }

  @Override
  public Overlay overlay(double reach) {
    return pairing().overlay(reach, checkCancelled);
  }

  @Override
  public Trials trials(List<Side> wanted) {
    return TrialTable.of(
        wanted.stream().map(side -> sides.get(side.index())).toList(), this::record);
  }

  @Override
  public long seed() {
    return seed;
  }

  @Override
  public void checkCancelled() {
    checkCancelled.run();
  }

  private void record(Alignment alignment) {
    if (alignments.stream()
        .noneMatch(
            earlier ->
                earlier.kind() == alignment.kind()
                    && earlier.coverage().equals(alignment.coverage()))) {
      alignments.add(alignment);
    }
  }

  private Pairing pairing() {
    SeriesSide system = asSeries(system());
    SeriesSide model = asSeries(model());
    return new Pairing(
        system,
        model,
        whole.series().get(data.series().indexOf(system.source())),
        whole.series().get(data.series().indexOf(model.source())),
        this::record);
  }

  private static SeriesSide asSeries(Side side) {
    if (side instanceof LiteralSide literal) {
      throw literal.noSeries();
    }
    return (SeriesSide) side;
  }
}
