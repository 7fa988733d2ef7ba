package org.simaudit.data.internal.follow;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.simaudit.data.RunSink;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.SeriesSink;
import org.simaudit.data.internal.format.table.ColumnSink;
import org.simaudit.data.internal.text.Stamps;
import org.simaudit.data.internal.transform.PointBuffer;

/** What a format said of one series of one run, to be said again to each audit. */
final class RecordedSeries implements SeriesSink, ColumnSink {
  /** More than a sink reports. */
  private static final int MAX_REMARKS = 12;

  final SeriesInfo info;
  private final boolean wanted;
  private final List<Consumer<SeriesSink>> remarks = new ArrayList<>();
  private final long line;
  private Stamps stamps = Stamps.NONE;
  private final PointBuffer points = new PointBuffer();
  private long words;
  private long below;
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
      points.add(axis, value);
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
  public void belowLimit(long cells) {
    below += cells;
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

  @Override
  public void placedByOrder() {
    unplaced = true;
  }

  @Override
  public void interval(long at, double start, double end) {
    unplaced = true;
  }

  /**
   * What a row with no place on the axis means depends on who asks, so it cannot be recorded. Nor
   * can a row that rests on other rows.
   */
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
    below += sequel.below - opening.below;
    for (int i = opening.count(); i < sequel.count(); i++) {
      add(sequel.points.axis(i) + shift, sequel.points.value(i));
    }
  }

  /** The same series, moved to its line in the whole file, with nothing in it yet. */
  RecordedSeries declaredAt(long place) {
    RecordedSeries empty = new RecordedSeries(info, place, wanted);
    empty.stamps = stamps;
    return empty;
  }

  void forgetBefore(double place) {
    floor = points.forgetBefore(place) ? Math.max(floor, place) : floor;
  }

  /** The place before which points are missing, or minus infinity. */
  double floor() {
    return floor;
  }

  long line() {
    return line;
  }

  int count() {
    return points.size();
  }

  SeriesSink declareIn(RunSink run) {
    SeriesSink sink = run.series(info, line);
    if (sink.wanted() && sink instanceof ColumnSink stamped) {
      stamped.holds(stamps);
      stamped.belowLimit(below);
    }
    return sink;
  }

  void replay(SeriesSink sink) {
    if (sink.wanted()) {
      for (int i = 0; i < points.size(); i++) {
        sink.add(points.axis(i), points.value(i));
      }
      remarks.forEach(remark -> remark.accept(sink));
    }
  }
}
