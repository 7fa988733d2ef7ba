package org.simaudit.engine.internal.align;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.PairRow;
import org.simaudit.engine.internal.text.AxisText;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.internal.transform.NodeData;
import org.simaudit.engine.internal.transform.NodeOptions;
import org.simaudit.engine.internal.transform.RowKeys;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.model.Role;

/**
 * The rows that show what was compared. They are made as they are read, since there may be
 * millions.
 */
public final class PairTable {
  private PairTable() {}

  /**
   * The pairs of the alignment that saw most, and what earlier steps left out. Where nothing was
   * paired, it lists each side's sample.
   */
  public static Supplier<List<PairRow>> of(
      List<Alignment> alignments, NodeData data, boolean observations) {
    List<List<PairRow>> parts = new ArrayList<>();
    alignments.stream()
        .filter(one -> !one.kind().precedesPairing())
        .findFirst()
        .ifPresent(one -> parts.add(one.rows()));
    boolean paired = !parts.isEmpty();
    alignments.stream()
        .filter(one -> one.kind().precedesPairing())
        .forEach(one -> parts.add(one.rows()));
    NodeData own =
        paired
            ? new NodeData(List.of(), List.of(), NodeOptions.NONE, NodeData.Rereader.NONE)
            : data.detached();
    return () ->
        joined(
            Stream.concat(
                    own.series().stream().map(source -> sample(source, observations)),
                    parts.stream())
                .toList());
  }

  /** A list whose rows are made when they are asked for. */
  static List<PairRow> lazy(int size, IntFunction<PairRow> row) {
    return new AbstractList<>() {
      @Override
      public PairRow get(int index) {
        return row.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  static List<PairRow> joined(List<List<PairRow>> lists) {
    List<List<PairRow>> parts = lists.stream().filter(part -> !part.isEmpty()).toList();
    int[] starts = new int[parts.size() + 1];
    IntStream.range(0, parts.size())
        .forEach(i -> starts[i + 1] = Math.addExact(starts[i], parts.get(i).size()));
    return lazy(
        starts[parts.size()],
        index -> {
          int found = Arrays.binarySearch(starts, index);
          int part = found < 0 ? -found - 2 : found;
          return parts.get(part).get(index - starts[part]);
        });
  }

  /**
   * The rows of a match.
   *
   * @param filtered says why a whole pair was left out, or gives the empty string
   */
  static List<PairRow> of(Match match, boolean named, IntFunction<String> filtered) {
    Points points = match.points();
    boolean keyed = points.labels() instanceof RowKeys;
    return lazy(
        match.size(),
        row -> {
          double system = match.system(row);
          double model = match.reaches(row) ? match.mean(row) : Double.NaN;
          String why = filtered.apply(row);
          if (why.isEmpty()) {
            why =
                match.reaches(row) || Double.isNaN(system)
                    ? reason(system, model)
                    : keyed ? "the model has no such key" : "the model does not reach it";
          }
          return new PairRow(
              named ? match.run().run() : "",
              row < points.axis().length ? place(match.run(), row) : Integer.toString(row + 1),
              system,
              model,
              why);
        });
  }

  /** Why two numbers are no pair; empty if they are one. */
  static String reason(double system, double model) {
    return Double.isNaN(system)
        ? "the system has no value"
        : Double.isNaN(model) ? "the model has no value" : "";
  }

  private static String place(Trace run, int row) {
    Points points = run.points().orElseThrow();
    return points.labels() instanceof RowKeys keys
        ? RowKeys.spell(keys.get(row))
        : stamp(run.series().axis(), points.axis()[row]);
  }

  /** A place on an axis, without the axis's name. */
  static String stamp(Axis axis, double at) {
    return axis.kind() == Axis.Kind.DATE ? AxisText.place(axis, at) : Numbers.exact(at);
  }

  private static List<PairRow> sample(SourceData source, boolean observations) {
    BiFunction<String[], Double, PairRow> row =
        (place, value) ->
            new PairRow(
                place[0],
                place[1],
                source.role() == Role.SYSTEM ? value : Double.NaN,
                source.role() == Role.SYSTEM ? Double.NaN : value,
                value.isNaN() ? "it has no value" : "");
    if ((observations || source.isTable())
        && !source.reduced()
        && source.runs().stream().allMatch(run -> run.points().isPresent())) {
      return joined(
          source.runs().stream()
              .map(
                  run ->
                      lazy(
                          run.points().orElseThrow().values().length,
                          i ->
                              row.apply(
                                  new String[] {run.run(), place(run, i)},
                                  run.points().orElseThrow().values()[i])))
              .toList());
    }
    double[] numbers = source.knownNumbers();
    return IntStream.range(0, numbers.length)
        .filter(i -> !source.omits(i))
        .mapToObj(
            i -> row.apply(new String[] {"", source.data().traces().get(i).run()}, numbers[i]))
        .toList();
  }
}
