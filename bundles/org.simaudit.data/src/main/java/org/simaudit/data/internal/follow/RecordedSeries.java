package org.simaudit.data.internal.follow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.SeriesSink;
import org.simaudit.data.internal.format.table.ColumnSink;
import org.simaudit.data.internal.text.Stamps;

/** What a format said of one series of one run, to be said again to each audit. */
final class RecordedSeries implements SeriesSink, ColumnSink {
  /** More than a sink reports. */
  private static final int MAX_REMARKS = 12;

  final SeriesInfo info;
  private final boolean wanted;
  private final List<Consumer<SeriesSink>> remarks = new ArrayList<>();
  private final long line;
  private Stamps stamps = Stamps.NONE;
  private double[] points = {};
  private int size;
  private long words;
  private boolean faulty;
  private boolean unplaced;
  private double floor = Double.NEGATIVE_INFINITY;

  RecordedSeries(SeriesInfo info, long line, boolean wanted) {
    this.info = info;
    this.line = line;
    this.wanted = wanted;
  }

  @Override
  public boolean wanted() {
    return wanted;
  }

  @Override
  public void add(double axis, double value) {
    if (wanted) {
      if (size == points.length) {
        points = Arrays.copyOf(points, 2 * (size * 3 / 4 + 4));
      }
      points[size++] = axis;
      points[size++] = value;
    }
  }

  @Override
  public void scalar(double value) {
    remark(sink -> sink.scalar(value));
  }

  @Override
  public void summary(long count, double mean, double sd, double min, double max, double sum) {
    remark(sink -> sink.summary(count, mean, sd, min, max, sum));
  }

  @Override
  public void notANumber(long at, String text) {
    words++;
    remark(sink -> sink.notANumber(at, text));
  }

  @Override
  public void problem(long at, String code, String message) {
    if (!faulty || remarks.size() < MAX_REMARKS) {
      remarks.add(sink -> sink.problem(at, code, message));
    }
    faulty = true;
  }

  private void remark(Consumer<SeriesSink> remark) {
    if (remarks.size() < MAX_REMARKS) {
      remarks.add(remark);
    }
  }

  @Override
  public void holds(Stamps kind) {
    stamps = kind;
  }

  @Override
  public boolean unplacedRow() {
    unplaced = true;
    return false;
  }

  /** What a row with no place on the axis means depends on who asks, so it cannot be recorded. */
  boolean isReplayable() {
    return !unplaced;
  }

  boolean isFaulty() {
    return faulty;
  }

  /** Whether the sequel, which starts with the opening, adds nothing but points that matter. */
  boolean takes(RecordedSeries sequel, RecordedSeries opening) {
    return !sequel.faulty
        && !sequel.unplaced
        && info.equals(sequel.info)
        && wanted == sequel.wanted
        && stamps == sequel.stamps
        && (sequel.words == opening.words || words >= MAX_REMARKS);
  }

  void append(RecordedSeries sequel, RecordedSeries opening, double shift) {
    for (int i = opening.size; i < sequel.size; i += 2) {
      add(sequel.points[i] + shift, sequel.points[i + 1]);
    }
  }

  /** The same series, moved to its line in the whole file, with nothing in it yet. */
  RecordedSeries declaredAt(long place) {
    RecordedSeries empty = new RecordedSeries(info, place, wanted);
    empty.stamps = stamps;
    return empty;
  }

  /** Drops the points before a place, but for the last value, which is the state there. */
  void forgetBefore(double place) {
    int state = -1;
    for (int i = 0; i < size; i += 2) {
      state = points[i] < place && Double.isFinite(points[i + 1]) ? i : state;
    }
    int kept = 0;
    for (int i = 0; i < size; i += 2) {
      if (points[i] >= place || i == state) {
        points[kept++] = points[i];
        points[kept++] = points[i + 1];
      }
    }
    floor = kept < size ? Math.max(floor, place) : floor;
    size = kept;
    if (points.length > 4 * size) {
      points = Arrays.copyOf(points, 2 * size);
    }
  }

  /** The place before which points are missing, or minus infinity. */
  double floor() {
    return floor;
  }

  long line() {
    return line;
  }

  int count() {
    return size / 2;
  }

  void replay(SeriesSink sink) {
    if (sink.wanted() && sink instanceof ColumnSink stamped) {
      stamped.holds(stamps);
    }
    if (sink.wanted()) {
      for (int i = 0; i < size; i += 2) {
        sink.add(points[i], points[i + 1]);
      }
      remarks.forEach(remark -> remark.accept(sink));
    }
  }
}
