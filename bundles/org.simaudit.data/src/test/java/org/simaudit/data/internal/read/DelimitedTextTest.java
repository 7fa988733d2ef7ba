package org.simaudit.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.simaudit.data.Axis;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.SeriesPattern;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.query.Transform;

class DelimitedTextTest extends ReadingFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "t,v\n0,1.5\n1,2\n",
        "t\tv\r\n0\t1.5\r\n1\t2",
        "t;v\r0;1,5\r1;2\r",
        "\ufefft,v\n0,1.5\n1,2\n",
        "  t , v \n 0, 1.5 \n\n 1, 2\n\n",
        "t,v,\ns,kg,\n0,1.5,\n1,2,\n",
        "s,kg\nt,\"v\"\n0,.15E+01\n1,2\n",
        "t,v\n[s],[kW m-2]\n0,1.5\n1,2\n,\n",
        "\"t\", \"v\"\n0, \"1.5\"\n1, 2\n",
        "t;\"a,b,c\";v\n0;x;1.5\n1;y;2\n",
        "t,note,v\n0,\"a\n\"\"b\"\"\",1.5\n1,5\" pipe,2\n",
        "t,v\n0,\"1,5\"\n1,\"2\""
      })
  void dialectsGiveTheSameSeries(String content) {
    Points points = trace(content, "v ").points().orElseThrow();
    assertThat(points.axis()).containsExactly(0, 1);
    assertThat(points.values()).containsExactly(1.5, 2);
  }

  @Test
  void unitsComeFromARowOrTheName() {
    assertThat(trace("s,kW/m2\nTime,v\n0,1\n", "v").series())
        .isEqualTo(new SeriesInfo("v", "kW/m2", new Axis(Axis.Kind.NUMBER, "Time", "s"), false));
    assertThat(trace("time_min,v (m/s)\n0,1\n", "v (m/s)").series())
        .isEqualTo(
            new SeriesInfo("v (m/s)", "m/s", new Axis(Axis.Kind.NUMBER, "time_min", "min"), false));
  }

  @Test
  void axisIsATimeOrADateOrElseTheRow() {
    assertThat(trace("T,time_waiting,v\n5,6,7\n", "v").series().axis()).isEqualTo(Axis.ROWS);
    assertThat(
            trace("when,v\n1970-01-02,1\n1970-01-02 00:01,1\n1970-01-02T02:00:00.5+01:00,1\n", "v")
                .points()
                .orElseThrow()
                .axis())
        .containsExactly(86_400, 86_460, 90_000.5);
    assertThat(trace(series("x,v\n5,1\n", "v", Map.of("time", "x"))).summary().start())
        .isEqualTo(5);
    assertThat(trace(series("t,v\n5,1\n", "v", Map.of("time", "none"))).summary().start())
        .isEqualTo(1);
    assertThat(
            trace(series("d,v\n02/01/1970,1\n", "v", Map.of("dateFormat", "dd/MM/yyyy")))
                .summary()
                .start())
        .isEqualTo(86_400);
    assertThat(values(trace("t,v\n5,1\n", "t"))).containsExactly(5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"03/04/2025", "3.4.25 08:00", "3 Avr 2025"})
  void otherDatesAskForTheirFormat(String date) {
    assertThat(series("Date,v\n" + date + ",1\n", "v", Map.of()).problems())
        .singleElement()
        .extracting(DataProblem::message)
        .asString()
        .contains("dateFormat");
  }

  @Test
  void gapsKeepTheirRows() {
    Trace trace =
        trace(series("v\n1\n\nNA\n-999.0\ninf\n?\n3\n\n", "v", Map.of("missing", "-999; ?")));
    assertThat(values(trace)).hasSize(7).startsWith(1).endsWith(3);
    assertThat(trace.summary())
        .extracting(Summary::count, Summary::missing, Summary::mean)
        .containsExactly(2L, 5L, 2.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"abc", "3d", "0x1p3", "1.2.3", "\"1,234\"", "+", "1e"})
  void aBadCellSpoilsOnlyItsSeries(String cell) {
    String content = "a,v\n1," + cell + "\n2,5\n";
    assertThat(series(content, "v", Map.of()).problems())
        .extracting(DataProblem::code, DataProblem::line)
        .containsExactly(tuple("not-a-number", 2L));
    assertThat(values(trace(content, "a"))).containsExactly(1, 2);
  }

  @Test
  void aRowOffTheAxisIsNeitherUsedNorDropped() {
    assertThat(series("t,v\n0,1\n1,2\nlate,3\n", "v", Map.of()).problems())
        .extracting(DataProblem::line)
        .containsExactly(4L);
  }

  @Test
  void wordsAreAnErrorOnlyByName() {
    String content = "who,v\n" + "ann,1\n".repeat(50);
    Selection all = new Selection(SeriesPattern.all(), Transform.NONE, Keep.SUMMARY);
    assertThat(only(read(all, Map.of(), write("a.csv", content))).name()).isEqualTo("v");
    assertThat(series(content, "who", Map.of()).problems()).hasSize(SeriesData.MAX_PROBLEMS);
    assertThat(
            only(read(all, Map.of(), write("a.csv", "v\n1\n"), write("b.csv", "v\nerror\n")))
                .problems())
        .hasSize(1);
  }

  @Test
  void brokenStructureSpoilsTheFile() {
    assertSpoilsFile("t,v\n0,1\n1", "short-row", 3);
    assertSpoilsFile("t,v\n0,1,2\n", "long-row", 2);
    assertSpoilsFile("t,v\n0,1\n1,\"2\n3,4\n", "open-quote", 3);
    assertSpoilsFile("t,v\n0,\"1", "open-quote", 2);
    assertSpoilsFile("\"t\", \"v\"\n0, \"1\n", "open-quote", 2);
    assertSpoilsFile("t,v\n0,\"1\"2\n", "open-quote", 2);
    assertSpoilsFile(" \n", "empty-file", 0);
    assertSpoilsFile("PK\0\0", "unknown-format", 0);
  }

  @Test
  void interleavedRowsGoToTheirRuns() {
    SeriesData y = series("run,step,y\n2,1,20\n1,0,1\n2,0,2\n1,1,10\n", "y", Map.of("run", "run"));
    assertThat(y.traces())
        .extracting(Trace::run, t -> t.summary().mean())
        .containsExactly(tuple("1", 5.5), tuple("2", 11.0));
    assertThat(y.traces())
        .extracting(t -> Double.isNaN(t.summary().timeMean()))
        .containsExactly(false, true);
  }

  @Test
  void aMarkOutranksTheOptionAndANamedEncodingIsStrict() throws IOException {
    Path marked =
        Files.writeString(folder.resolve("a.csv"), "\ufeffé\n1\n", StandardCharsets.UTF_16LE);
    Path legacy = Files.writeString(folder.resolve("b.csv"), "é\n1\n", StandardCharsets.ISO_8859_1);
    assertThat(only(read(select("é"), Map.of("encoding", "windows-1252"), marked, legacy)).traces())
        .hasSize(2);
    assertThat(read(select("é"), Map.of("encoding", "UTF-8"), legacy).problems())
        .extracting(DataProblem::code)
        .containsExactly("bad-encoding");
  }

  @Test
  void aRepeatedColumnIsAProblem() {
    assertThat(series("v,v\n1,2\n", "v", Map.of()).problems())
        .extracting(DataProblem::code)
        .containsExactly("duplicate-series");
  }
}
