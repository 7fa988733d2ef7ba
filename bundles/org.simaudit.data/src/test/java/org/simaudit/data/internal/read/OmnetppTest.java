package org.simaudit.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.DatasetQuery;
import org.simaudit.data.internal.query.RunInfo;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.query.Transform;

class OmnetppTest extends ReadingFixture {
  private static final String RUN = "version 3\nrun r-0\nattr replication #0\nitervar tellers 3\n";
  private static final String VECTOR = RUN + "vector 0 Net.q len ETV\n";
  private static final String STATISTIC =
      RUN
          + "statistic Net.q \"wait \\\"x\\\"\"\nfield count 4\nfield mean 2\nfield stddev 1\nfield min 1\nfield max 3\nfield sum 8\nattr unit s\nbin -inf 0\n";

  @Test
  void aStateIsHeldToTheEndOfTheRun() {
    String vectors =
        "vector 1 Net.q len TV\nattr interpolationmode sample-hold\nattr unit pk\nvector 0 Net.q other\n1 0 2\n1 2 7\n0 4 1\n";
    Trace trace = trace(RUN + vectors, "Net.q.len");
    assertThat(trace.series())
        .extracting(SeriesInfo::held, SeriesInfo::unit)
        .containsExactly(true, "pk");
    assertThat(trace.summary().timeMean()).isEqualTo(4.5);
    String limited = RUN + "config sim-time-limit 10s\nconfig sim-time-limit 1h\n" + vectors;
    assertThat(trace(limited, "Net.q.len").summary().timeMean()).isEqualTo(6);
    assertThat(trace(series(limited, "Net.q.len", window(0, 99))).summary().timeMean())
        .isEqualTo(6);
  }

  @Test
  void aLongLineLoads() {
    assertThat(
            values(
                trace(
                    VECTOR + "attr title " + "x".repeat(200_000) + "\r\n0\t1\t0.5\t7\r\n",
                    "Net.q.len")))
        .containsExactly(7);
  }

  @Test
  void aBadValueIsAProblemAtItsLine() {
    assertThat(series(VECTOR + "0 1 0.5 abc\n", "Net.q.len", Map.of()).problems())
        .extracting(DataProblem::line)
        .containsExactly(6L);
    assertThat(trace(VECTOR + "0 1 0.5 -nan\n0 1 1 1.#INF\n", "Net.q.len").summary().missing())
        .isEqualTo(2);
    assertThat(trace(VECTOR, "Net.q.len").summary().count()).isZero();
  }

  @Test
  void damageSpoilsTheFile() {
    assertSpoilsFile(VECTOR + "0 1 0.5 12", "half-written", 6);
    assertSpoilsFile(VECTOR + "0 1 0.5\n", "bad-line", 6);
    assertSpoilsFile(VECTOR + "7 1 0.5 1\n", "bad-line", 6);
    assertSpoilsFile("version 4\n", "unsupported-version", 1);
    assertSpoilsFile("version 3\n", "no-runs", 0);
  }

  @Test
  void aStatisticIsASummaryThatCanBeScaledButNotCut() {
    Trace trace =
        trace(
            series(
                STATISTIC,
                "Net.q.wait \"x\"",
                new Transform(-2, 1, -ALWAYS, ALWAYS, 0, Optional.empty())));
    assertThat(trace.points()).isEmpty();
    assertThat(trace.summary())
        .extracting(
            Summary::count, Summary::mean, Summary::sd, Summary::min, Summary::max, Summary::sum)
        .containsExactly(4L, -3.0, 2.0, -5.0, -1.0, -12.0);
    assertThat(series(STATISTIC, "Net.q.wait \"x\"", window(0, 5)).obstacles()).hasSize(1);
  }

  @Test
  void filesOfOneRunAreJoinedAndCopiesRefused() {
    Path scalars = write("a.sca", RUN + "scalar Net.q served 5\n");
    Path vectors = write("a.vec", VECTOR + "0 1 0.5 7\n");
    DatasetData data = read(select("tellers"), Map.of(), scalars, vectors);
    assertThat(data.runs()).extracting(RunInfo::files).containsExactly(List.of(scalars, vectors));
    assertThat(values(trace(only(data)))).containsExactly(3);
    SeriesData doubled =
        only(
            read(
                select("Net.q.len"), Map.of(), vectors, write("copy.vec", VECTOR + "0 1 0.5 7\n")));
    assertThat(doubled.traces()).hasSize(1);
    assertThat(doubled.problems())
        .extracting(DataProblem::code)
        .containsExactly("duplicate-series");
  }

  @Test
  void whereComparesNumbersAsNumbers() {
    Path file =
        write(
            "a.sca",
            RUN + "scalar N x 5\nrun r-1\nattr tellers 4\nscalar . tellers 4\nscalar N x 6\n");
    DatasetData data =
        read(
            new DatasetQuery(
                List.of(file), Map.of(), Map.of("tellers", "4.0"), Set.of(select("N.x"))));
    assertThat(values(trace(only(data)))).containsExactly(6);
    assertThat(data.excludedRuns()).extracting(RunInfo::name).containsExactly("r-0");
  }

  @Test
  void aConstantParameterIsASeriesOfItsOwn() {
    String file =
        RUN
            + "par N delay 9ms\npar N end \"1h 30min\"\npar N rate 10Mbps\npar N on true\nscalar N delay 4\n";
    assertThat(values(trace(file, "N.delay:par"))).containsExactly(0.009);
    assertThat(values(trace(file, "N.end:par"))).containsExactly(5400);
    assertThat(values(trace(file, "N.on:par"))).containsExactly(1);
    assertThat(trace(file, "N.rate:par").series().unit()).isEqualTo("Mbps");
    assertThat(values(trace(file, "N.delay"))).containsExactly(4);
  }

  @Test
  void runsAreChosenByAParameter() {
    Path file =
        write("a.sca", RUN + "par N kind \"\\\"a\\\"\"\nrun r-1\npar N kind \"\\\"b\\\"\"\n");
    DatasetData data =
        read(new DatasetQuery(List.of(file), Map.of(), Map.of("N.kind", "b"), Set.of()));
    assertThat(data.runs()).extracting(RunInfo::name).containsExactly("r-1");
  }

  @Test
  void anIndexAddsNothingAndADatabaseIsNamed() {
    Path index =
        write(
            "a.vci", "file 120 1700000000      \n" + VECTOR + "0\t90 10 1 1 0.5 0.5 1 7 7 7 49\n");
    Path vectors = write("a.vec", VECTOR + "0 1 0.5 7\n");
    DatasetData data = read(select("Net.q.len"), Map.of(), index, vectors);
    assertThat(data.runs()).hasSize(1);
    assertThat(values(trace(only(data)))).containsExactly(7);
    assertThat(read(select("v"), Map.of(), write("b.sca", "SQLite format 3\0")).problems())
        .extracting(DataProblem::code)
        .containsExactly("unsupported-version");
  }

  @Test
  void aWindowsLineEndCountsOnce() {
    assertSpoilsFile((VECTOR + "\n0 1 0.5\n").replace("\n", "\r\n"), "bad-line", 7);
  }
}
