package org.simaudit.engine.internal.transform;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.Trace;

/**
 * The key of each row of a run, made when it is asked for. It rides on the points as their labels.
 */
public final class RowKeys extends AbstractList<String> {
  /** Stands between the parts of a key, and in no cell. */
  public static final String SEPARATOR = "\u001f";

  private final int size;
  private final IntFunction<String> keys;
  private final IntToLongFunction lines;
  private final Optional<Path> file;

  /** Takes the key and the line of each row. A row that lacks a part has the empty key. */
  public RowKeys(int size, IntFunction<String> keys, IntToLongFunction lines, Optional<Path> file) {
    this.size = size;
    this.keys = keys;
    this.lines = lines;
    this.file = file;
  }

  /** A name without what two programs spell differently in a whole number: 007, 7 and 7.0. */
  public static String plain(String name) {
    int end = name.endsWith(".0") ? name.length() - 2 : name.length();
    int start = 0;
    for (int i = 0; i < end; i++) {
      if (name.charAt(i) < '0' || name.charAt(i) > '9') {
        return name;
      }
      start += start == i && i < end - 1 && name.charAt(i) == '0' ? 1 : 0;
    }
    return end == 0 ? name : name.substring(start, end);
  }

  /** A key as people read it. */
  public static String spell(String key) {
    return key.replace(SEPARATOR, "; ");
  }

  /** The run with only some of its rows, which keep their keys. */
  public static Trace keep(Trace run, int[] rows) {
    Points all = run.points().orElseGet(() -> RunStatistic.points(run));
    Trace part = run.withPoints(pick(all.axis(), rows), pick(all.values(), rows));
    return all.labels() instanceof RowKeys own
        ? new RowKeys(rows.length, i -> own.get(rows[i]), i -> own.line(rows[i]), own.file)
            .attachTo(part)
        : part;
  }

  /** The run with other values in the same rows. */
  public static Trace withValues(Trace run, double[] values) {
    Points all = RunStatistic.points(run);
    Trace changed = run.withPoints(all.axis(), values);
    return all.labels() instanceof RowKeys own ? own.attachTo(changed) : changed;
  }

  /** The values at some places. */
  public static double[] pick(double[] values, int[] places) {
    double[] picked = new double[places.length];
    Arrays.setAll(picked, i -> values[places[i]]);
    return picked;
  }

  /** The run, with these as the keys of its rows. */
  public Trace attachTo(Trace run) {
    Points own = run.points().orElseThrow();
    return new Trace(
        run.run(),
        run.series(),
        run.summary(),
        Optional.of(
            new Points(own.axis(), own.values(), own.heldUntil(), this).over(own.extents())),
        run.wholeRun(),
        run.periodStart());
  }

  @Override
  public String get(int row) {
    return keys.apply(row);
  }

  @Override
  public int size() {
    return size;
  }

  /** The file's line of a row, or 0 if it is unknown. */
  public long line(int row) {
    return lines.applyAsLong(row);
  }

  public Optional<Path> file() {
    return file;
  }
}
