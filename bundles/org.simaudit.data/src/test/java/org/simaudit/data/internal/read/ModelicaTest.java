package org.simaudit.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.DatasetQuery;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SeriesPattern;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.query.Transform;

class ModelicaTest extends ReadingFixture {
  private static final int FLOAT64 = 0;
  private static final int FLOAT32 = 10;
  private static final int INT32 = 20;
  private static final int TEXT = 51;
  private static final double[][] EVENT = {{0, 5, 0}, {1, 6, 0}, {1, 7, 10}, {2, 8, 10}};

  /** Writes a synthetic result file. */
  private static final class Mat {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteOrder order;
    private boolean transposed;

    Mat(String version, boolean transposed, ByteOrder order) {
      this.order = order;
      texts("Aclass", "Atrajectory", version, "", transposed ? "binTrans" : "binNormal");
      this.transposed = transposed;
    }

    Mat texts(String name, String... texts) {
      return matrix(
          name,
          TEXT,
          Arrays.stream(texts)
              .map(text -> String.format("%-30s", text).chars().asDoubleStream().toArray())
              .toArray(double[][]::new));
    }

    Mat matrix(String name, int type, double[]... cells) {
      int rows = transposed ? cells[0].length : cells.length;
      int columns = transposed ? cells.length : cells[0].length;
      ByteBuffer bytes = ByteBuffer.allocate(64 + 8 * rows * columns).order(order);
      bytes.putInt(type + (order == ByteOrder.BIG_ENDIAN ? 1000 : 0)).putInt(rows).putInt(columns);
      bytes.putInt(0).putInt(name.length() + 1).put((name + '\0').getBytes(StandardCharsets.UTF_8));
      for (int i = 0; i < rows * columns; i++) {
        double value = transposed ? cells[i / rows][i % rows] : cells[i % rows][i / rows];
        switch (type) {
          case FLOAT64 -> bytes.putDouble(value);
          case FLOAT32 -> bytes.putFloat((float) value);
          case INT32 -> bytes.putInt((int) value);
          default -> bytes.put((byte) value);
        }
      }
      out.write(bytes.array(), 0, bytes.position());
      return this;
    }
  }

  private static byte[] result(boolean transposed, ByteOrder order) {
    return new Mat("1.1", transposed, order)
        .texts("name", "Time", "T[1, 2]", "minus", "k", "other")
        .texts("description", "Time in [s]", "Wärme [K|degC]", "Of x[1]", "[:#(type=Integer)]", "")
        .matrix(
            "dataInfo",
            INT32,
            new double[][] {
              {0, 1, 0, -1}, {2, 3, 0, -1}, {2, -3, 0, -1}, {1, 2, 0, 0}, {2, 2, 0, -1}
            })
        .matrix("data_1", FLOAT32, new double[][] {{0, 0.1}, {2, 0.1}})
        .matrix("data_2", FLOAT64, EVENT)
        .out
        .toByteArray();
  }

  private static byte[] result() {
    return result(true, ByteOrder.LITTLE_ENDIAN);
  }

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("a.mat"), bytes);
  }

  private DataProblem problem(byte[] bytes) throws IOException {
    List<DataProblem> problems = read(select("minus"), Map.of(), file(bytes)).problems();
    assertThat(problems).hasSize(1);
    return problems.get(0);
  }

  @Test
  void everyLayoutGivesTheSameSeries() throws IOException {
    for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
      for (boolean transposed : List.of(true, false)) {
        Selection all = new Selection(SeriesPattern.all(), Transform.NONE, Keep.POINTS);
        assertThat(read(all, Map.of(), file(result(transposed, order))).series().get(all))
            .map(ReadingFixture::trace)
            .map(
                one ->
                    one.series().name() + " " + one.series().unit() + Arrays.toString(values(one)))
            .containsExactlyInAnyOrder(
                "Time s[0.0, 1.0, 1.0, 2.0]",
                "T[1, 2] K[0.0, 0.0, 10.0, 10.0]",
                "minus [0.0, 0.0, -10.0, -10.0]",
                "other [5.0, 6.0, 7.0, 8.0]",
                "k " + Arrays.toString(new double[] {0.1f, 0.1f}));
        Mat old = new Mat("1.0", transposed, order).texts("names", "Time", "a", "b");
        Path file = file(old.matrix("data", FLOAT32, EVENT).out.toByteArray());
        assertThat(values(trace(only(read(select("b"), Map.of(), file)))))
            .containsExactly(0, 0, 10, 10);
      }
    }
  }

  @Test
  void aNanToTheEndIsDivergence() throws IOException {
    Mat mat = new Mat("1.0", true, ByteOrder.LITTLE_ENDIAN).texts("names", "Time", "a");
    double[][] rows = {{0, 5}, {1, Double.NaN}, {2, Double.NaN}};
    Path file = file(mat.matrix("data", FLOAT32, rows).out.toByteArray());
    assertThat(trace(only(read(select("a"), Map.of(), file))).summary().divergedAt()).isEqualTo(1);
  }

  @Test
  void runsAreChosenByAParameter() throws IOException {
    List<Path> files = List.of(file(result()));
    assertThat(read(new DatasetQuery(files, Map.of(), Map.of("k", "0.1"), Set.of())).runs())
        .hasSize(1);
    assertThat(read(new DatasetQuery(files, Map.of(), Map.of("k", "0.2"), Set.of())).runs())
        .isEmpty();
  }

  @Test
  void everyCutIsAProblemAtItsByte() throws IOException {
    byte[] whole = result();
    for (int length = 20; length < whole.length; length++) {
      DataProblem problem = problem(Arrays.copyOf(whole, length));
      assertThat(problem.code()).isEqualTo("half-written");
      assertThat(problem.message()).contains("ends at byte " + length);
    }
  }

  @Test
  void aFalseSizeIsAProblemAtItsByte() throws IOException {
    int data = result().length - 20 - 7 - 12 * 8;
    assertThat(problem(withInt(data + 8, Integer.MAX_VALUE)).message())
        .contains("'data_2' at byte " + data, "claims more");
    assertThat(problem(withInt(data + 8, 0)).code()).isEqualTo("half-written");
    assertThat(problem(withInt(data + 8, 2)).code()).isEqualTo("bad-matrix");
    assertThat(problem(withInt(data + 4, 2)).message()).contains("no column 3");
    assertThat(problem(withInt(4, Integer.MAX_VALUE)).code()).isEqualTo("too-large");
  }

  private static byte[] withInt(int position, int value) {
    return ByteBuffer.wrap(result()).order(ByteOrder.LITTLE_ENDIAN).putInt(position, value).array();
  }

  @Test
  void otherMatFilesAreNamedAsSuch() throws IOException {
    assertThat(problem("MATLAB 7.3 MAT-file, Platform\0".getBytes(StandardCharsets.UTF_8)).code())
        .isEqualTo("unsupported-version");
    assertThat(problem(withInt(20, 'x')).message()).contains("not the result of a Modelica");
  }

  @Test
  void damageNeverCrashes() throws IOException {
    Damage.check(file(result()));
    Damage.check(file(result(false, ByteOrder.BIG_ENDIAN)));
  }

  @Test
  void aResultTableKeepsItsEventsAndItsCommas() {
    Trace trace =
        trace("\"time\",\"T[1,2]\",\"der(x)\"\n0,0,1\n1,0,1\n1,10,1\n2,10,1\n2,10,1\n", "T[1,2]");
    assertThat(trace.summary())
        .extracting(Summary::count, Summary::mean, Summary::timeMean)
        .containsExactly(5L, 6.0, 5.0);
  }
}
