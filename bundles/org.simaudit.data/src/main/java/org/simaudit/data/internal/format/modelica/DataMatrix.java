package org.simaudit.data.internal.format.modelica;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.text.NotFinite;

/** One data matrix: a table whose first column is time, and whose other columns aliases share. */
final class DataMatrix {
  /** Takes the values of one variable. */
  interface Target {
    void add(double time, double value);
  }

  private record Use(int column, double sign, Target target) {}

  private static final int MAX_HELD_TIMES = 8_000_000;

  private final MatInput in;
  private final Matrix matrix;
  private final boolean transposed;
  private final int width;
  private final int times;
  private final List<Use> uses = new ArrayList<>();

  DataMatrix(MatInput in, Matrix matrix, boolean transposed) {
    this.in = in;
    this.matrix = matrix;
    this.transposed = transposed;
    width = transposed ? matrix.rows() : matrix.columns();
    times = transposed ? matrix.columns() : matrix.rows();
  }

  int width() {
    return width;
  }

  /** Asks for a column, from 1. A negative number asks for it negated. */
  void feed(int column, Target target) {
    uses.add(new Use(Math.abs(column) - 1, Math.signum(column), target));
  }

  /** Reads the columns that were asked for, and tells each time. */
  void read(DoubleConsumer reached) throws IOException {
    uses.sort(Comparator.comparingInt(Use::column));
    if (transposed) {
      readByTime(reached);
    } else {
      readByVariable(reached);
    }
  }

  private void readByTime(DoubleConsumer reached) throws IOException {
    for (long row = 0; row < times; row++) {
      in.skipTo(row * width);
      double time = time(reached);
      int column = 0;
      double value = time;
      for (Use use : uses) {
        if (use.column != column) {
          column = use.column;
          in.skipTo(row * width + column);
          value = in.read();
        }
        give(use, time, value);
      }
    }
  }

  /** All the times come before any value, so they alone are held. */
  private void readByVariable(DoubleConsumer reached) throws IOException {
    matrix.limit(times, MAX_HELD_TIMES, "points in time");
    DoubleStream.Builder builder = DoubleStream.builder();
    for (int row = 0; row < times; row++) {
      builder.add(time(reached));
    }
    double[] axis = builder.build().toArray();
    for (int from = 0, to = 0; from < uses.size(); from = to) {
      int column = uses.get(from).column;
      while (to < uses.size() && uses.get(to).column == column) {
        to++;
      }
      in.skipTo((long) column * times);
      for (double time : axis) {
        double value = column == 0 ? time : in.read();
        for (int i = from; i < to; i++) {
          give(uses.get(i), time, value);
        }
      }
    }
  }

  /** Adding 0 turns a negated zero into a plain one. */
  private static void give(Use use, double time, double value) {
    use.target.add(time, Double.isNaN(value) ? NotFinite.NAN : use.sign * value + 0.0);
  }

  private double time(DoubleConsumer reached) throws IOException {
    double time = in.read();
    if (!Double.isFinite(time)) {
      throw notATime();
    }
    reached.accept(time);
    return time;
  }

  private FormatException notATime() {
    return matrix.damaged("has a time that is not a number");
  }
}
