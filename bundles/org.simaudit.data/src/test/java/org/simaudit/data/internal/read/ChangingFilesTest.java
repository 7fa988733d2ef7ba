package org.simaudit.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.simaudit.data.DataFile;
import org.simaudit.data.DataSink;
import org.simaudit.data.Format;
import org.simaudit.data.internal.files.Glob;
import org.simaudit.data.internal.follow.Follower;
import org.simaudit.data.internal.format.table.DelimitedFormat;
import org.simaudit.data.internal.query.DataSupply;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.DatasetQuery;
import org.simaudit.data.internal.query.RunInfo;

/** Files that are not all there, or do not hold still. */
class ChangingFilesTest extends ReadingFixture {
  private interface Act {
    void on(Path file) throws IOException;
  }

  private record Meddling(Act act) implements Format {
    @Override
    public String id() {
      return "meddling";
    }

    @Override
    public Fit detect(DataFile file) {
      return Fit.CERTAIN;
    }

    @Override
    public void read(DataFile file, DataSink sink) throws IOException {
      new DelimitedFormat().read(file, sink);
      act.on(file.path());
    }
  }

  private boolean changed(Function<List<Format>, DataSupply> supply, Act act) {
    DatasetQuery query =
        new DatasetQuery(
            List.of(write("a.csv", "v\n1\n")), Map.of(), Map.of(), Set.of(select("v")));
    return supply
        .apply(List.of(new Meddling(act)))
        .read(List.of(query), () -> {})
        .get(0)
        .files()
        .get(0)
        .changed();
  }

  @Test
  void aFileThatChangesUnderTheReaderSaysSo() {
    Act append = file -> Files.writeString(file, "2\n", StandardOpenOption.APPEND);
    Act empty = file -> Files.writeString(file, "");
    assertThat(changed(DataReader::new, file -> {})).isFalse();
    assertThat(List.of(append, empty, Files::delete))
        .allMatch(act -> changed(DataReader::new, act));
    assertThat(changed(Follower::new, append)).isFalse();
    assertThat(List.of(empty, Files::delete)).allMatch(act -> changed(Follower::new, act));
  }

  private List<String> deadLinks(String pattern) throws IOException {
    return Glob.parse(pattern, folder::resolve).get(0).deadLinks().stream()
        .map(link -> folder.relativize(link).toString())
        .toList();
  }

  @Test
  void deadLinksAreListed() throws IOException {
    Path real = write("one/a.csv", "v\n1\n");
    for (String link : List.of("one/b.csv", "one/notes.txt", "two")) {
      Files.createSymbolicLink(folder.resolve(link), folder.resolve("gone"));
    }
    assertThat(deadLinks("one/*.csv")).containsExactly("one/b.csv");
    assertThat(deadLinks("one/b.csv")).containsExactly("one/b.csv");
    assertThat(deadLinks("*/a.csv")).containsExactly("two");
    assertThat(deadLinks("two/deep/*.csv")).containsExactly("two");
    assertThat(deadLinks("three/*.csv")).isEmpty();
    assertThat(Glob.parse("*/*.csv", folder::resolve).get(0).files()).containsExactly(real);
  }

  @Test
  void namesakesKeepTheirOwnName() {
    DatasetData data =
        read(select("v"), Map.of(), write("x/a (1).csv", "v\n1\n"), write("y/a (1).csv", "v\n2\n"));
    assertThat(data.runs()).extracting(RunInfo::ownName).containsExactly("a (1)", "a (1)");
    assertThat(data.runs()).extracting(RunInfo::name).doesNotHaveDuplicates();
  }

  @Test
  void aFurtherQuestionReportsNoProgress() {
    List<Double> shares = new ArrayList<>();
    DatasetQuery query =
        new DatasetQuery(
            List.of(write("a.csv", "v\n1\n")), Map.of(), Map.of(), Set.of(select("v")));
    DatasetData data =
        DataReader.standard().reportingTo(shares::add).readAgain(List.of(query), () -> {}).get(0);
    assertThat(values(trace(only(data)))).containsExactly(1);
    assertThat(shares).isEmpty();
  }
}
