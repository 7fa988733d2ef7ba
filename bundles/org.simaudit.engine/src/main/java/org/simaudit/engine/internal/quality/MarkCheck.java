package org.simaudit.engine.internal.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.simaudit.data.internal.query.RowNotes;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Remedy;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.read.SourceRequest;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.internal.transform.NodeData;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.engine.internal.transform.Totals;

/** Judges again without a number such as -9999, which loggers write where they have no value. */
final class MarkCheck {
  private static final double[] MARKS = {
    -99,
    -99.9,
    -99.99,
    -999,
    -999.9,
    -999.99,
    -999.25,
    -9999,
    -9999.9,
    -9999.99,
    -99999,
    -999999,
    -9999999,
    -32767,
    -32768,
    -6999,
    -7777,
    -7999,
    -8888,
    999,
    999.9,
    999.99,
    9999,
    9999.9,
    9999.99,
    99999,
    999999,
    9999999,
    32767,
    65535,
    1e20,
    -1e20,
    1e30,
    -1e30,
    1e36,
    9.96921e36,
    9.9e37,
    1e38,
    -1e38,
    3.402823e38,
    -3.402823e38
  };

  /** A mark may have been stored in single precision. */
  private static final double ROUNDING = 1e-6;

  private record Range(double min, double max) {}

  private MarkCheck() {}

  static void apply(Comparison comparison, Doubts doubts) {
    NodeData given = comparison.data();
    if (comparison.outcome().verdict() == Verdict.UNDECIDED || requests(given).isEmpty()) {
      return;
    }
    NodeData cleaned = given.reread(MarkCheck::requests).orElse(given);
    NodeData without = given;
    Optional<Map.Entry<SourceData, Double>> first = Optional.empty();
    for (int i = 0; i < given.series().size(); i++) {
      SourceData source = given.series().get(i);
      SourceData rest = cleaned.series().get(i);
      for (double mark : marks(source)) {
        if (rest.totals().count() < source.totals().count() && isFar(mark, rest, cleaned)) {
          without =
              without.with(
                  rest.totals().count() == 0
                      ? rest
                      : rest.without(
                          run ->
                              rest.data().traces().get(run).summary().count() == 0
                                  && !rest.inPeriods()));
          first = first.or(() -> Optional.of(Map.entry(source, mark)));
        }
      }
    }
    if (first.isPresent()) {
      report(
          first.get().getKey(),
          first.get().getValue(),
          comparison.outcome(),
          comparison.judge().apply(without),
          doubts);
    }
  }

  private static void report(
      SourceData source, double mark, Outcome with, Outcome without, Doubts doubts) {
    String spelt = Numbers.exact(mark);
    String message =
        "The %s has the value %s, far from its others, which looks like a mark for a missing value. Without it the variable %s. If it is one, list it in the source's 'missing'."
            .formatted(
                source.subject(),
                spelt,
                Doubts.result(without) + (with.verdict() == without.verdict() ? " too" : ""));
    String declared = source.spec().options().getOrDefault("missing", "");
    Remedy remedy =
        new Remedy.SetAttributes(
            "Count " + spelt + " as missing",
            List.of(
                new Remedy.Assignment(
                    Remedy.Target.SOURCE,
                    source.index(),
                    "missing",
                    declared.isBlank() ? spelt : declared + "; " + spelt)));
    if (with.verdict() == without.verdict()) {
      doubts.warn(Check.KNOWN_MARK, message, remedy);
    } else {
      doubts.withholdVerdict(Check.KNOWN_MARK, message, remedy);
    }
  }

  private static List<SourceRequest> requests(NodeData node) {
    List<SourceRequest> requests = new ArrayList<>(0);
    for (SourceData source : node.series()) {
      double[] found = marks(source);
      if (found.length > 0) {
        // A second mark may hide behind the one that is furthest out.
        Set<Double> missing =
            DoubleStream.concat(
                    Arrays.stream(found),
                    Arrays.stream(MARKS).filter(mark -> mark <= -999 || mark >= 9999))
                .flatMap(mark -> DoubleStream.of(mark, (float) mark))
                .boxed()
                .collect(Collectors.toSet());
        source
            .origin()
            .found()
            .ifPresent(series -> requests.add(series.again(own -> own.withMissing(missing))));
      }
    }
    return requests;
  }

  /** The least and the greatest value as they were written, if they are known marks. */
  private static double[] marks(SourceData source) {
    Range read = written(source, source.origin().totals(), source);
    double min = read.min();
    double max = read.max();
    return isMark(min) || isMark(max)
        ? DoubleStream.of(min, max)
            .filter(MarkCheck::isMark)
            .map(mark -> source.rescaled() ? Double.parseDouble(Numbers.exact(mark)) : mark)
            .distinct()
            .toArray()
        : new double[0];
  }

  /** Of a formula, it is the range of what went in, since arithmetic disguises a mark. */
  private static Range written(SourceData source, Totals totals, SourceData scaledAs) {
    RowNotes notes = source.notes();
    return notes.least() <= notes.greatest()
        ? new Range(notes.least(), notes.greatest())
        : new Range(written(totals.min(), scaledAs), written(totals.max(), scaledAs));
  }

  private static double written(double value, SourceData source) {
    return (value - source.spec().offset()) / source.spec().scale();
  }

  private static boolean isMark(double value) {
    for (int i = 0; i < MARKS.length && Math.abs(value) > 98; i++) {
      if (Math.abs(value - MARKS[i]) <= ROUNDING * Math.abs(MARKS[i])) {
        return true;
      }
    }
    return false;
  }

  /** A series of nothing but the mark is held against the other sources. */
  private static boolean isFar(double mark, SourceData rest, NodeData node) {
    DoubleSummaryStatistics others = new DoubleSummaryStatistics();
    for (SourceData source : rest.totals().count() > 0 ? List.of(rest) : node.series()) {
      Totals totals = source == rest ? source.origin().totals() : source.totals();
      if (totals.count() > 0) {
        Range range = written(source, totals, rest);
        others.accept(range.min());
        others.accept(range.max());
      }
    }
    if (others.getCount() == 0) {
      return mark <= -999 || mark >= 1e20;
    }
    double gap = Math.max(others.getMin() - mark, mark - others.getMax());
    return mark < 0 && others.getMin() >= 0
        || gap > Math.max(others.getMax() - others.getMin(), Math.abs(mark) / 2);
  }
}
