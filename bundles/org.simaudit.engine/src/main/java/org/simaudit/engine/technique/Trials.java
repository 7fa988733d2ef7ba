package org.simaudit.engine.technique;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.simaudit.engine.chart.Scale;

/**
 * Several sources side by side: one trial for each run, or for each row. A missing value is NaN, so
 * that nothing shifts.
 *
 * @param places where each trial stood among all, from 0
 * @param leftOut how many were incomplete, and are no longer here
 * @param noun what a trial is: "run", "period" or "row"
 */
public record Trials(List<Column> columns, int[] places, int leftOut, String noun) {
  /** The values of one source. */
  public record Column(String label, String unit, double[] values) {
    /** The scale of a chart that shows them. */
    public Scale scale() {
      return Scale.number(label, unit);
    }
  }

  public Trials {
    columns = List.copyOf(columns);
  }

  /** The first column. */
  public Column response() {
    return columns.get(0);
  }

  /** The other columns. */
  public List<Column> inputs() {
    return columns.subList(1, columns.size());
  }

  public int size() {
    return places.length;
  }

  /** Each source's value in one trial. */
  public double[] row(int trial) {
    double[] row = new double[columns.size()];
    Arrays.setAll(row, source -> columns.get(source).values()[trial]);
    return row;
  }

  /** Such as "run 3", counted from 1 among all, the incomplete ones included. */
  public String name(int trial) {
    return noun + " " + (places[trial] + 1);
  }

  /** Such as "12 runs". */
  public String count() {
    return size() + " " + noun + (size() == 1 ? "" : "s");
  }

  /** The count, with the number of those left out. */
  public String description() {
    return count() + (leftOut == 0 ? "" : ", without " + leftOut + " incomplete");
  }

  /** Whether every source has a value in this trial. */
  public boolean isComplete(int trial) {
    for (Column column : columns) {
      if (!Double.isFinite(column.values()[trial])) {
        return false;
      }
    }
    return true;
  }

  /** The trials in which nothing is missing. */
  public Trials complete() {
    int[] kept = IntStream.range(0, size()).filter(this::isComplete).toArray();
    if (kept.length == size()) {
      return this;
    }
    List<Column> whole = new ArrayList<>();
    for (Column column : columns) {
      double[] values = Arrays.stream(kept).mapToDouble(i -> column.values()[i]).toArray();
      whole.add(new Column(column.label(), column.unit(), values));
    }
    return new Trials(whole, kept, size() - kept.length, noun);
  }
}
