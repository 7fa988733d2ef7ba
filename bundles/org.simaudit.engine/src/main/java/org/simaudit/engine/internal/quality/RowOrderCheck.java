package org.simaudit.engine.internal.quality;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.Remedy;
import org.simaudit.engine.internal.align.Alignment;
import org.simaudit.engine.internal.align.Identifiers;
import org.simaudit.engine.internal.align.RunMatch;
import org.simaudit.engine.internal.read.FoundSeries;
import org.simaudit.engine.internal.read.LoadedDataset;
import org.simaudit.engine.internal.read.SourceRequest;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.transform.NodeData;
import org.simaudit.engine.internal.transform.RowKeys;
import org.simaudit.engine.internal.transform.SourceData;

/**
 * Rows that pair by their order must not be the north link on one side and the south on the other.
 */
final class RowOrderCheck {
  /** Fewer categories can turn up equally often on both sides by chance. */
  private static final int MANY_NAMES = 5;

  /** The name of each row or run. Only a column of a table has a heading. */
  private record Column(String title, List<String> names, String heading) {}

  private RowOrderCheck() {}

  static void apply(Comparison comparison, Doubts doubts) {
    List<Alignment.InOrder> lists = new ArrayList<>(0);
    for (Alignment alignment : comparison.alignments()) {
      alignment.inOrder().stream().filter(RowOrderCheck::mayDisagree).forEach(lists::add);
    }
    if (lists.isEmpty()) {
      if (comparison.pairsPoints()) {
        suggestKey(comparison, doubts);
      }
      return;
    }
    List<FoundSeries> labels =
        comparison.data().rereader().read(comparison.data(), RowOrderCheck::labels);
    for (Alignment.InOrder both : lists) {
      for (Column ours : columns(both.first(), labels)) {
        for (Column theirs : columns(both.second(), labels)) {
          OptionalInt row = disagreement(ours.names(), theirs.names());
          if (row.isPresent()) {
            doubts.withholdVerdict(
                Check.ROW_ORDER,
                "Rows are paired in order, but number %s is '%s' in %s and '%s' in %s. Set each dataset's 'key' to the columns that identify a row."
                    .formatted(
                        row.getAsInt() + 1,
                        ours.names().get(row.getAsInt()),
                        ours.title(),
                        theirs.names().get(row.getAsInt()),
                        theirs.title()),
                joinByName(both, ours, theirs));
            return;
          }
        }
      }
    }
  }

  private static boolean mayDisagree(Alignment.InOrder both) {
    Optional<LoadedDataset> ours = both.first().source().origin().found().map(FoundSeries::dataset);
    Optional<LoadedDataset> theirs =
        both.second().source().origin().found().map(FoundSeries::dataset);
    return ours.isPresent()
        && theirs.isPresent()
        && ours.get() != theirs.get()
        && (both.first().run().isEmpty() || !ours.get().labelColumns().isEmpty())
        && (both.second().run().isEmpty() || !theirs.get().labelColumns().isEmpty());
  }

  private static List<SourceRequest> labels(NodeData node) {
    List<SourceRequest> requests = new ArrayList<>();
    for (SourceData source : node.series()) {
      source
          .origin()
          .found()
          .ifPresent(
              found ->
                  found
                      .dataset()
                      .labelColumns()
                      .forEach(column -> requests.add(found.labels(column))));
    }
    return requests;
  }

  private static List<Column> columns(Alignment.Listing listing, List<FoundSeries> labels) {
    SourceData source = listing.source();
    String owner = "the " + Names.of(source.role()) + "'s ";
    if (listing.run().isEmpty()) {
      return List.of(
          new Column(owner + "runs", source.runs().stream().map(Trace::run).toList(), ""));
    }
    List<Column> columns = new ArrayList<>();
    for (FoundSeries found : labels) {
      for (Trace run : found.series().traces()) {
        if (found.request().index() == source.index()
            && run.run().equals(listing.run().get().run())) {
          String name = found.column();
          double[] at = listing.run().get().points().orElseThrow().axis();
          run.points()
              .flatMap(cells -> Identifiers.Column.of(cells, at, 0))
              .ifPresent(
                  cells ->
                      columns.add(
                          new Column(
                              owner + "column '" + name + "'",
                              new RowKeys(at.length, cells::text, row -> 0, Optional.empty()),
                              name)));
        }
      }
    }
    return columns;
  }

  /**
   * The first place at which two lists name different things. Columns of results, such as the
   * server that a customer met, differ by right, and so only lists of the same things count.
   */
  private static OptionalInt disagreement(List<String> ours, List<String> theirs) {
    OptionalInt first =
        IntStream.range(0, Math.min(ours.size(), theirs.size()))
            .filter(
                i ->
                    !ours.get(i).isEmpty()
                        && !theirs.get(i).isEmpty()
                        && !ours.get(i).equals(theirs.get(i)))
            .filter(i -> !plain(ours.get(i)).equals(plain(theirs.get(i))))
            .findFirst();
    if (first.isEmpty()) {
      return first;
    }
    Map<String, Long> ourCounts = counts(ours);
    Map<String, Long> theirCounts = counts(theirs);
    long shared = ourCounts.keySet().stream().filter(theirCounts::containsKey).count();
    boolean identifies =
        10L * ourCounts.size() >= 9L * ours.size()
            && 10L * theirCounts.size() >= 9L * theirs.size();
    boolean sameThings =
        identifies
            ? 2 * shared >= Math.min(ourCounts.size(), theirCounts.size())
                && !RunMatch.of(ours, theirs).countsFromZero()
            : shared > 1
                && (isBalanced(ourCounts) && isBalanced(theirCounts)
                    || isInBlocks(ours, ourCounts.size()) && isInBlocks(theirs, theirCounts.size())
                    || ourCounts.size() >= MANY_NAMES && ourCounts.equals(theirCounts));
    return sameThings ? first : OptionalInt.empty();
  }

  /** Whether each name has one stretch of several rows, as in a table that is sorted by site. */
  private static boolean isInBlocks(List<String> names, int distinct) {
    return names.size() >= MANY_NAMES * distinct
        && IntStream.range(1, names.size())
                .filter(i -> !names.get(i).equals(names.get(i - 1)))
                .count()
            == distinct - 1;
  }

  /** Whether each name comes equally often, as links do in a table of links by hours. */
  private static boolean isBalanced(Map<String, Long> counts) {
    return Set.copyOf(counts.values()).size() == 1;
  }

  private static Map<String, Long> counts(List<String> names) {
    return names.stream()
        .collect(Collectors.groupingBy(RowOrderCheck::plain, Collectors.counting()));
  }

  private static String plain(String name) {
    return RowKeys.plain(name).toLowerCase(Locale.ROOT);
  }

  /** Names that repeat identify a row together with its stamp, if it has one. */
  private static Remedy[] joinByName(Alignment.InOrder both, Column ours, Column theirs) {
    List<Remedy.Assignment> changes = new ArrayList<>();
    for (Map.Entry<Alignment.Listing, Column> side :
        List.of(Map.entry(both.first(), ours), Map.entry(both.second(), theirs))) {
      SourceData source = side.getKey().source();
      Column column = side.getValue();
      boolean unique = Set.copyOf(column.names()).size() == column.names().size();
      if (column.heading().isEmpty() || !unique && !source.hasAxis()) {
        return new Remedy[0];
      }
      changes.add(
          new Remedy.Assignment(
              Remedy.Target.DATASET,
              source.index(),
              "key",
              column.heading() + (unique ? "" : "; " + source.axis().name())));
    }
    return new Remedy[] {
      new Remedy.SetAttributes("Join the rows by '" + ours.heading() + "'", changes)
    };
  }

  /** Rows that pair on the axis may be the same requests, each at a time of its own. */
  private static void suggestKey(Comparison comparison, Doubts doubts) {
    for (NodeData.Counterparts sides : comparison.data().counterparts()) {
      Alignment.InOrder both =
          new Alignment.InOrder(
              new Alignment.Listing(sides.system(), Optional.of(sides.system().runs().get(0))),
              new Alignment.Listing(sides.model(), Optional.of(sides.model().runs().get(0))));
      if (sides.system().key().isPresent()
          || !mayDisagree(both)
          || Collections.disjoint(labelColumns(sides.system()), labelColumns(sides.model()))) {
        continue;
      }
      List<FoundSeries> labels =
          comparison.data().rereader().read(comparison.data(), RowOrderCheck::labels);
      for (Column ours : columns(both.first(), labels)) {
        columns(both.second(), labels).stream()
            .filter(
                theirs ->
                    theirs.heading().equals(ours.heading())
                        && Set.copyOf(ours.names()).size() == ours.names().size()
                        && disagreement(ours.names(), theirs.names()).isPresent())
            .forEach(
                theirs ->
                    doubts.warn(
                        Check.ROW_ORDER,
                        "Both sides have the same ids in '%s', in another order, but were paired on the axis. To compare each with itself, set the datasets' 'key'."
                            .formatted(ours.heading()),
                        joinByName(both, ours, theirs)));
      }
    }
  }

  private static List<String> labelColumns(SourceData source) {
    return source.origin().found().orElseThrow().dataset().labelColumns();
  }
}
