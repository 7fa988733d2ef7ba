package org.simaudit.engine.internal.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.engine.PairRow;
import org.simaudit.engine.Remedy;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.transform.Key;
import org.simaudit.engine.internal.transform.RowKeys;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;

/** Finds the rows or runs of two sources that have the same key. */
final class KeyJoin {
  private static final int NAMED = 5;

  /** A source's keys in a hash table of row numbers, so that millions fit a small heap. */
  private static final class Index {
    private final List<RowKeys> runs = new ArrayList<>();
    private final int[] starts;
    private final int[] hashes;
    private final int[] slots;

    /** For each row, the next with its key in a later run, or -1. */
    private final int[] next;

    private int mostCopies = 1;

    /** A key may come once in each run only if the runs are replications. */
    Index(SourceData source, List<Trace> traces, boolean replications) {
      traces.forEach(run -> runs.add(keysOf(source, run)));
      starts = new int[runs.size() + 1];
      IntStream.range(0, runs.size())
          .forEach(run -> starts[run + 1] = Math.addExact(starts[run], runs.get(run).size()));
      hashes = new int[size()];
      next = new int[size()];
      slots = new int[Integer.highestOneBit(Math.max(2, size())) * 4];
      Arrays.fill(next, -1);
      for (int row = 0; row < size(); row++) {
        String key = key(row);
        hashes[row] = key.hashCode();
        if (!key.isEmpty()) {
          add(row, key, replications, source);
        }
      }
    }

    private void add(int row, String key, boolean replications, SourceData source) {
      int slot = slot(key);
      int last = slots[slot] - 1;
      if (last < 0) {
        slots[slot] = row + 1;
        return;
      }
      int copies = 2;
      for (; next[last] >= 0; copies++) {
        last = next[last];
      }
      if (!replications || run(last) == run(row)) {
        throw repeated(source, key, last, row);
      }
      next[last] = row;
      mostCopies = Math.max(mostCopies, copies);
    }

    int size() {
      return starts[runs.size()];
    }

    /** The first row with a key, or -1. */
    int find(String key) {
      return key.isEmpty() ? -1 : slots[slot(key)] - 1;
    }

    String key(int row) {
      int run = run(row);
      return runs.get(run).get(row - starts[run]);
    }

    int run(int row) {
      int low = 0;
      for (int high = runs.size() - 1; low < high; ) {
        int middle = (low + high + 1) >>> 1;
        low = starts[middle] <= row ? middle : low;
        high = starts[middle] <= row ? high : middle - 1;
      }
      return low;
    }

    private int slot(String key) {
      int hash = key.hashCode();
      int slot = (hash * 0x9e37_79b9) >>> Integer.numberOfLeadingZeros(slots.length - 1);
      while (slots[slot] > 0
          && !(hashes[slots[slot] - 1] == hash && key(slots[slot] - 1).equals(key))) {
        slot = (slot + 1) & (slots.length - 1);
      }
      return slot;
    }

    private UndecidedException repeated(SourceData source, String key, int first, int second) {
      RowKeys keys = runs.get(run(second));
      long line = keys.line(second - starts[run(second)]);
      return new UndecidedException(
          "repeated-key",
          "the %s's key '%s' is in %s and again in %s. Add to the dataset's 'key' what tells them apart, split replications with 'run', or remove one."
              .formatted(Names.of(source.role()), RowKeys.spell(key), place(first), place(second)),
          keys.file().stream().map(file -> new Remedy.OpenFile(file, line)).toArray(Remedy[]::new));
    }

    private String place(int row) {
      RowKeys keys = runs.get(run(row));
      int own = row - starts[run(row)];
      return keys.file().map(file -> file.getFileName() + " at ").orElse("")
          + (keys.line(own) > 0 ? "line " + keys.line(own) : "row " + (own + 1));
    }
  }

  /**
   * The other side's values at the rows of some runs.
   *
   * @param values for each of our runs, an array for each replication, with {@link Curve#BEYOND}
   *     where the key has no partner
   * @param spare the other side's rows that have no partner
   */
  record Rows(List<double[][]> values, List<PairRow> spare, Alignment.Unmatched unmatched) {}

  private KeyJoin() {}

  /** Whether both have a key of this kind. Gives up if their keys cannot meet. */
  static boolean applies(SourceData first, SourceData second, boolean ofRows) {
    if (first.key().isEmpty() && second.key().isEmpty()) {
      return false;
    }
    if (first.key().isEmpty()
        || second.key().isEmpty()
        || first.key().get().names().size() != second.key().get().names().size()) {
      throw new UndecidedException(
          "unpaired",
          "the %s has the key %s, and the %s %s. Give both datasets a 'key' of as many names."
              .formatted(
                  Names.of(first.role()), spell(first), Names.of(second.role()), spell(second)));
    }
    return ofRows == (first.key().get().ofRows() || second.key().get().ofRows());
  }

  /** Whether no two rows of a source have one key, even in different runs. */
  static boolean isUnique(SourceData source) {
    return new Index(source, source.runs(), true).mostCopies == 1;
  }

  static Rows rows(SourceData first, List<Trace> ours, SourceData second, List<Trace> theirs) {
    // Ours is built only to find a key that repeats.
    int lonely = new Index(first, ours, false).size();
    Index index =
        theirs == second.runs()
            ? second.memo(Index.class, () -> new Index(second, theirs, true))
            : new Index(second, theirs, true);
    double[][] source =
        theirs.stream().map(run -> run.points().orElseThrow().values()).toArray(double[][]::new);
    IntToDoubleFunction value = row -> source[index.run(row)][row - index.starts[index.run(row)]];
    BitSet used = new BitSet(index.size());
    List<String> names = new ArrayList<>();
    List<double[][]> values = new ArrayList<>();
    for (Trace run : ours) {
      RowKeys keys = keysOf(first, run);
      double[][] copies = new double[index.mostCopies][keys.size()];
      for (int i = 0; i < keys.size(); i++) {
        int row = index.find(keys.get(i));
        double lacking = row < 0 ? Curve.BEYOND : Double.NaN;
        lonely -= row < 0 ? 0 : 1;
        if (row < 0 && names.size() < NAMED) {
          names.add(RowKeys.spell(keys.get(i)));
        }
        for (double[] copy : copies) {
          copy[i] = row < 0 ? lacking : value.applyAsDouble(row);
          if (row >= 0) {
            used.set(row);
            row = index.next[row];
          }
        }
      }
      values.add(copies);
    }
    // A side that several groups share has the rows of them all.
    int[] spare =
        second.key().orElseThrow().shared()
            ? new int[0]
            : IntStream.range(0, index.size()).filter(row -> !used.get(row)).toArray();
    List<PairRow> rows = spare(index, spare, value);
    return new Rows(
        values,
        rows,
        new Alignment.Unmatched(
            lonely, names, spare.length, rows.stream().limit(NAMED).map(PairRow::at).toList()));
  }

  private static List<PairRow> spare(Index index, int[] rows, IntToDoubleFunction value) {
    return PairTable.lazy(
        rows.length,
        i ->
            new PairRow(
                "",
                RowKeys.spell(index.key(rows[i])),
                Double.NaN,
                value.applyAsDouble(rows[i]),
                "the system has no such key"));
  }

  /** For each of the first source's runs or periods, those of the second with its key. */
  static int[][] runs(SourceData first, SourceData second) {
    return partners(first, runKeys(first), runKeys(second));
  }

  private static int[][] partners(SourceData first, List<String> ours, List<String> keys) {
    Map<String, List<Integer>> theirs = new HashMap<>();
    IntStream.range(0, keys.size())
        .forEach(i -> theirs.computeIfAbsent(keys.get(i), any -> new ArrayList<>()).add(i));
    theirs.remove("");
    Set<String> seen = new HashSet<>();
    for (String key : ours) {
      if (!seen.add(key) && first.role() != Role.MODEL && !key.isEmpty()) {
        throw new UndecidedException(
            "repeated-key",
            "two runs or rows of the %s have the key '%s'. Add to the dataset's 'key' what tells them apart, or leave one out."
                .formatted(first.subject(), RowKeys.spell(key)));
      }
    }
    return ours.stream()
        .map(
            key ->
                theirs.getOrDefault(key, List.of()).stream().mapToInt(Integer::intValue).toArray())
        .toArray(int[][]::new);
  }

  /**
   * For each of the first source's numbers, which are those of its rows or its runs, the second's.
   */
  static int[][] ofNumbers(SourceData first, SourceData second) {
    applies(first, second, true);
    return partners(first, keysOfNumbers(first), keysOfNumbers(second));
  }

  /** What to call each number in a table. */
  static List<String> namesOfNumbers(SourceData source, int count) {
    if (!Pairing.givesRows(source)) {
      return RunMatch.names(source, Trace::run);
    }
    return source.key().filter(Key::ofRows).isPresent()
        ? keysOfNumbers(source).stream().map(RowKeys::spell).toList()
        : IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }

  private static List<String> keysOfNumbers(SourceData source) {
    if (!Pairing.givesRows(source) && !source.key().orElseThrow().ofRows()) {
      return runKeys(source);
    }
    if (!Pairing.givesRows(source) && !source.singleValued()) {
      throw lost(source);
    }
    return (Pairing.givesRows(source) ? source.runs() : source.data().traces())
        .stream().flatMap(run -> keysOf(source, run).stream()).toList();
  }

  /** The runs of either side that found no partner. */
  static Alignment.Unmatched unmatched(SourceData first, SourceData second, int[][] partners) {
    BitSet used = new BitSet();
    Arrays.stream(partners).flatMapToInt(Arrays::stream).forEach(used::set);
    List<String> ours =
        IntStream.range(0, partners.length)
            .filter(i -> partners[i].length == 0 && !first.omits(i))
            .mapToObj(i -> first.data().traces().get(i).run())
            .toList();
    List<String> theirs =
        IntStream.range(0, second.data().traces().size())
            .filter(i -> !used.get(i) && !second.omits(i))
            .mapToObj(i -> second.data().traces().get(i).run())
            .toList();
    return new Alignment.Unmatched(
        ours.size(),
        ours.stream().limit(NAMED).toList(),
        theirs.size(),
        theirs.stream().limit(NAMED).toList());
  }

  /** A period has its run's key and its own start. */
  private static List<String> runKeys(SourceData source) {
    Map<String, String> keys = source.key().orElseThrow().ofRuns();
    return source.data().traces().stream()
        .map(
            run ->
                keys.get(run.wholeRun()).isEmpty() || run.periodStart().isEmpty()
                    ? keys.get(run.wholeRun())
                    : RunMatch.start(run) + keys.get(run.wholeRun()))
        .toList();
  }

  /** A run with a key of its own gives it to its rows, so that it can meet a row of a table. */
  private static RowKeys keysOf(SourceData source, Trace run) {
    Points points = run.points().orElseThrow(() -> lost(source));
    Key key = source.key().orElseThrow();
    if (!key.ofRows()) {
      return new RowKeys(
          points.axis().length,
          row -> key.ofRuns().get(run.wholeRun()),
          row -> 0,
          Optional.empty());
    }
    if (points.labels() instanceof RowKeys keys) {
      return keys;
    }
    if (points.axis().length == 0) {
      return new RowKeys(0, row -> "", row -> 0, Optional.empty());
    }
    throw lost(source);
  }

  private static UndecidedException lost(SourceData source) {
    return new UndecidedException(
        "unpaired",
        "the rows of the %s cannot be joined by their key once they are reduced, aggregated or cut by an automatic warm-up. Remove one of the two."
            .formatted(source.subject()));
  }

  private static String spell(SourceData source) {
    return source.key().map(key -> "'" + String.join("; ", key.names()) + "'").orElse("none");
  }
}
