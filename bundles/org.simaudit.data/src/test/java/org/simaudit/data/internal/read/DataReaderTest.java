package org.simaudit.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.simaudit.data.Axis;
import org.simaudit.data.DataFile;
import org.simaudit.data.DataSink;
import org.simaudit.data.Format;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.DatasetQuery;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.SeriesPattern;
import org.simaudit.data.internal.query.Transform;

class DataReaderTest extends ReadingFixture {
  private static final Selection IF_ONE =
      new Selection(SeriesPattern.exact("v"), Transform.NONE, Keep.POINTS_IF_ONE_RUN);

  /** Gives the count of its reads as the only value. */
  private record Counting(AtomicInteger reads) implements Format {
    @Override
    public String id() {
      return "counting";
    }

    @Override
    public Fit detect(DataFile file) {
      return Fit.CERTAIN;
    }

    @Override
    public void read(DataFile file, DataSink sink) {
      String name = file.headText();
      sink.run(file.stem())
          .series(new SeriesInfo(name, "", Axis.ROWS, false), 1)
          .add(1, reads.incrementAndGet());
    }
  }

  private static DatasetQuery query(Selection selection, Path... files) {
    return new DatasetQuery(List.of(files), Map.of(), Map.of(), Set.of(selection));
  }

  @Test
  void aFileIsReadOnceForAllQueries() {
    Counting format = new Counting(new AtomicInteger());
    Path file = write("a", "v");
    List<DatasetData> answers =
        new DataReader(List.of(format))
            .read(List.of(query(IF_ONE, file), query(select("v"), file, file)), () -> {});
    assertThat(format.reads()).hasValue(1);
    assertThat(answers)
        .hasSize(2)
        .allSatisfy(data -> assertThat(values(trace(only(data)))).containsExactly(1));
  }

  @Test
  void aChangeBetweenTwoReadsIsAProblem() {
    DataReader reader = new DataReader(List.of(new Counting(new AtomicInteger())));
    DatasetData data =
        reader.read(List.of(query(IF_ONE, write("a", "v"), write("b", "w"))), () -> {}).get(0);
    assertThat(only(data).problems()).extracting(DataProblem::code).containsExactly("file-changed");
  }

  @Test
  void pointsAreKeptOnlyForASingleRun() {
    Path file = write("a.csv", "r,tellers,v\nx,2,1\ny,3,2\ny,3.0,4\n");
    assertThat(only(read(IF_ONE, Map.of("run", "r"), file)).traces())
        .extracting(t -> t.points().isPresent())
        .containsExactly(false, false);
    DatasetQuery one =
        new DatasetQuery(List.of(file), Map.of("run", "r"), Map.of("tellers", "3"), Set.of(IF_ONE));
    assertThat(values(trace(only(read(one))))).containsExactly(2, 4);
  }

  @Test
  void runsThatLackASeriesAreNamedApart() {
    SeriesData v =
        only(
            read(
                select("v"), Map.of(), write("1/out.csv", "v\n1\n"), write("2/out.csv", "w\n1\n")));
    assertThat(v.absentFrom()).containsExactly("out (2/out.csv)");
  }

  @Test
  void aMissingFileOrAFolderIsAProblem() {
    assertThat(read(select("v"), Map.of(), folder.resolve("gone.csv"), folder).problems())
        .extracting(DataProblem::code)
        .containsExactly("missing-file", "not-a-file");
  }

  @Test
  void badOptionsAreNamed() {
    Map<String, String> bad =
        Map.of(
            "format",
            "xls",
            "encoding",
            "no such",
            "separator",
            "ab",
            "decimal",
            ";",
            "dateFormat",
            "dd/mm/yyyy");
    assertThat(DataReader.standard().check(bad)).containsOnlyKeys(bad.keySet());
    assertThat(
            DataReader.standard()
                .check(Map.of("format", "csv", "separator", "tab", "dateFormat", "d.M.yyyy H:mm")))
        .isEmpty();
    assertThat(read(select("v"), bad, write("a.csv", "v\n1\n")).problems())
        .extracting(DataProblem::code)
        .containsExactly("bad-option");
  }

  @Test
  void cancellationPassesThroughFromTheMiddleOfAFile() {
    String content = "t,v\n" + "1,2\n".repeat(200_000);
    DatasetQuery query = query(select("v"), write("a.csv", content), write("b.csv", content));
    AtomicInteger checks = new AtomicInteger();
    Runnable check =
        () -> {
          if (checks.incrementAndGet() == 50) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> DataReader.standard().read(List.of(query), check))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void threadsDoNotChangeTheAnswer() {
    Path[] files =
        IntStream.range(0, 20)
            .mapToObj(i -> write(i + ".csv", "v\n" + (i + ".1\n").repeat(500 - i)))
            .toArray(Path[]::new);
    List<DatasetQuery> queries = List.of(query(IF_ONE, files));
    assertThat(new DataReader(DataReader.standardFormats(), 7).read(queries, () -> {}))
        .isEqualTo(new DataReader(DataReader.standardFormats(), 1).read(queries, () -> {}));
  }

  @Test
  void eachOfThousandsOfPatternsFindsItsColumn() {
    List<Integer> columns = IntStream.range(0, 5000).boxed().toList();
    String names = columns.stream().map(i -> "q[a].s" + i).collect(Collectors.joining(";"));
    String row = columns.stream().map(String::valueOf).collect(Collectors.joining(";"));
    List<Selection> selections =
        columns.stream()
            .map(
                i ->
                    new Selection(
                        SeriesPattern.of("q[{n}].s" + i, List.of("n")),
                        Transform.NONE,
                        Keep.SUMMARY))
            .toList();
    DatasetData data =
        read(
            new DatasetQuery(
                List.of(write("a.csv", names + "\n" + row)),
                Map.of(),
                Map.of(),
                Set.copyOf(selections)));
    assertThat(
            selections.stream()
                .flatMap(s -> data.series().get(s).stream())
                .map(s -> (int) trace(s).summary().mean())
                .toList())
        .isEqualTo(columns);
  }
}
