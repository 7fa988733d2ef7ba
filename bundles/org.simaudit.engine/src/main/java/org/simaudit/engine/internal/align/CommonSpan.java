package org.simaudit.engine.internal.align;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.internal.transform.AxisWindow;
import org.simaudit.engine.internal.transform.NodeData;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.engine.technique.UndecidedException;

/** Cuts both sides to the part of the axis that both cover, for {@code span="common"}. */
final class CommonSpan {
  private CommonSpan() {}

  static NodeData of(NodeData node) {
    NodeData cut = node;
    for (NodeData.Counterparts sides :
        node.options().commonSpan() ? node.counterparts() : List.<NodeData.Counterparts>of()) {
      if (!sides.shareAxis()) {
        throw new UndecidedException(
            "unlike-axes",
            "span=\"common\" needs like axes on both sides. Name them with each dataset's 'time' or 'start', or remove it.");
      }
      cut =
          cut.with(within(sides.system(), sides.model()))
              .with(within(sides.model(), sides.system()));
    }
    return cut;
  }

  /** Each run is cut to its partners' span, or without any to that of all the other side's runs. */
  private static SourceData within(SourceData own, SourceData other) {
    Map<String, double[]> ours = spans(own);
    Map<String, double[]> theirs = spans(other);
    List<String> names = List.copyOf(ours.keySet());
    RunMatch match =
        RunMatch.of(List.copyOf(keys(own, names)), keys(other, List.copyOf(theirs.keySet())));
    List<double[]> others = List.copyOf(theirs.values());
    double[] all =
        Stream.concat(ours.values().stream(), others.stream())
            .reduce(CommonSpan::overlap)
            .orElseThrow();
    Map<String, double[]> bounds = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      boolean paired =
          (match.byName() || names.size() == others.size()) && match.partners()[i] >= 0;
      double[] span =
          paired ? overlap(ours.get(names.get(i)), others.get(match.partners()[i])) : all;
      if (!(span[0] <= span[1])) {
        throw new UndecidedException(
            "no-overlap",
            "the two sides cover no common span in run "
                + names.get(i)
                + ". Simulate the span that was measured, or check the axes.");
      }
      bounds.put(names.get(i), span);
    }
    return AxisWindow.of(own, run -> bounds.get(run.wholeRun()));
  }

  private static List<String> keys(SourceData source, List<String> runs) {
    return runs.stream()
        .map(run -> source.key().map(key -> key.ofRuns().getOrDefault(run, run)).orElse(run))
        .toList();
  }

  private static Map<String, double[]> spans(SourceData source) {
    Map<String, double[]> spans = new LinkedHashMap<>();
    for (Trace run : source.data().traces()) {
      Summary own = run.summary();
      double end =
          source.held()
              ? Math.max(own.end(), run.points().map(Points::heldUntil).orElse(own.end()))
              : own.end();
      spans.merge(
          run.wholeRun(),
          own.count() == 0
              ? new double[] {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}
              : new double[] {Math.min(own.start(), end), Math.max(own.start(), end)},
          (one, next) -> new double[] {Math.min(one[0], next[0]), Math.max(one[1], next[1])});
    }
    return spans;
  }

  private static double[] overlap(double[] one, double[] other) {
    return new double[] {Math.max(one[0], other[0]), Math.min(one[1], other[1])};
  }
}
