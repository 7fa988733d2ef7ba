package org.simaudit.data.internal.format.modelica;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.simaudit.data.Axis;
import org.simaudit.data.DataSink;
import org.simaudit.data.FormatException;
import org.simaudit.data.RunSink;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.SeriesSink;
import org.simaudit.data.internal.text.Excerpt;

/** Gives the matrices of a result file their meaning. */
final class Trajectories {
  /** A variable by its place among the names, and its column: from 1, and negative to negate. */
  private record Variable(int index, int column) {}

  private static final Axis TIME = new Axis(Axis.Kind.NUMBER, "time", "s");
  private static final String PARAMETERS = "data_1";

  private final MatInput in;
  private final DataSink sink;
  private final RunSink run;

  /** The variables that wait for their values, by the name of the matrix that has them. */
  private final TreeMap<String, List<Variable>> waiting = new TreeMap<>();

  private boolean transposed;
  private boolean hasValues;
  private List<String> names = List.of();
  private List<String> units = List.of();

  Trajectories(MatInput in, DataSink sink, String runName) {
    this.in = in;
    this.sink = sink;
    run = sink.run(runName);
  }

  void read() throws IOException {
    readClass(in.next().orElseThrow(() -> in.cutShort("before any matrix")));
    for (Optional<Matrix> next = in.next(); next.isPresent(); next = in.next()) {
      Matrix matrix = next.get();
      switch (matrix.name()) {
        case "name", "names" -> readNames(matrix);
        case "description" -> units = Texts.read(in, matrix, transposed, Texts::unit);
        case "dataInfo" -> readPlaces(matrix);
        case "data" -> readOnlyBlock(matrix);
        default -> readBlock(matrix);
      }
    }
    if (!hasValues || !waiting.isEmpty()) {
      throw in.cutShort("before the values of its variables");
    }
  }

  private void readClass(Matrix matrix) throws IOException {
    List<String> lines =
        matrix.name().equals("Aclass")
            ? Texts.read(in, matrix, false, UnaryOperator.identity())
            : List.of();
    if (lines.size() < 2 || !lines.get(0).equals("Atrajectory")) {
      throw new FormatException(
          0,
          "unknown-format",
          "This MAT file is not the result of a Modelica simulation. Export its data as CSV.");
    }
    if (!List.of("1.0", "1.1").contains(lines.get(1))) {
      throw new FormatException(
          0,
          "unsupported-version",
          "Modelica results of version "
              + Excerpt.of(lines.get(1))
              + " cannot be read. Export the result as CSV.");
    }
    String layout = lines.size() > 3 ? lines.get(3) : "";
    transposed = layout.equals("binTrans");
    if (!transposed && !layout.isEmpty() && !layout.equals("binNormal")) {
      throw matrix.damaged("names the unknown layout " + Excerpt.of(layout));
    }
  }

  private void readNames(Matrix matrix) throws IOException {
    if (!names.isEmpty()) {
      throw matrix.damaged("names the variables a second time");
    }
    names = Texts.read(in, matrix, transposed, UnaryOperator.identity());
  }

  /** Each variable has its block, its column, and two numbers on interpolation. */
  private void readPlaces(Matrix matrix) throws IOException {
    int count = names.size();
    int fields = transposed ? matrix.rows() : matrix.columns();
    if (fields < 2
        || count != (transposed ? matrix.columns() : matrix.rows())
        || hasValues
        || !waiting.isEmpty()) {
      throw matrix.damaged("does not fit the " + count + " names before it");
    }
    int[] blocks = new int[count];
    for (int i = 0; i < count && !transposed; i++) {
      blocks[i] = (int) in.read();
    }
    for (int i = 0; i < count; i++) {
      if (transposed) {
        in.skipTo((long) i * fields);
        blocks[i] = (int) in.read();
      }
      // Time has block 0, as it is in all. It is read along with the trajectories.
      waiting
          .computeIfAbsent("data_" + (blocks[i] == 0 ? 2 : blocks[i]), name -> new ArrayList<>())
          .add(new Variable(i, (int) in.read()));
    }
  }

  /** Version 1.0 has a column for each name, in order. */
  private void readOnlyBlock(Matrix matrix) throws IOException {
    if (names.size() != (transposed ? matrix.rows() : matrix.columns()) || hasValues) {
      throw matrix.damaged("does not fit the " + names.size() + " names before it");
    }
    for (int i = 0; i < names.size(); i++) {
      waiting.computeIfAbsent(matrix.name(), name -> new ArrayList<>()).add(new Variable(i, i + 1));
    }
    readBlock(matrix);
  }

  private void readBlock(Matrix matrix) throws IOException {
    List<Variable> variables = waiting.remove(matrix.name());
    if (variables == null) {
      return;
    }
    if (matrix.size() == 0) {
      // The size is written last, so this is what a run leaves that is still going or has crashed.
      throw new FormatException(
          0,
          "half-written",
          matrix.describe()
              + " has no values. Wait for the simulation to finish, or run it again.");
    }
    DataMatrix block = new DataMatrix(in, matrix, transposed);
    for (Variable variable : variables) {
      if (variable.column == 0 || Math.abs((long) variable.column) > block.width()) {
        throw matrix.damaged(
            "has no column " + variable.column + " for " + Excerpt.of(names.get(variable.index)));
      }
      declare(variable, block, matrix);
    }
    // Parameters are stamped with the planned end, which the run may not have reached.
    block.read(matrix.name().equals(PARAMETERS) ? time -> {} : run::reached);
    hasValues = true;
  }

  private void declare(Variable variable, DataMatrix block, Matrix matrix) {
    String name = names.get(variable.index);
    String unit = units.size() == names.size() ? units.get(variable.index) : "";
    SeriesSink series = run.series(new SeriesInfo(name, unit, TIME, false), 0);
    if (series.wanted()) {
      block.feed(variable.column, series::add);
    }
    if (matrix.name().equals(PARAMETERS) && sink.wantsAttribute(name)) {
      // As a double, a single-precision 0.1 would not equal the 0.1 of a plan.
      boolean single = matrix.shape().element() == Matrix.Element.FLOAT32;
      block.feed(
          variable.column,
          (time, value) ->
              run.attribute(name, single ? Float.toString((float) value) : Double.toString(value)));
    }
  }
}
