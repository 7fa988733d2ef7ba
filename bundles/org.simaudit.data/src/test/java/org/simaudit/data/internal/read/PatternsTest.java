package org.simaudit.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.simaudit.data.internal.files.Glob;
import org.simaudit.data.internal.query.DatasetQuery;
import org.simaudit.data.internal.query.RunInfo;
import org.simaudit.data.internal.query.SeriesPattern;

class PatternsTest extends ReadingFixture {
  private List<String> files(String text) throws IOException {
    Glob glob = Glob.parse(text, folder::resolve).get(0);
    assertThat(glob.files()).allMatch(glob::matches);
    return glob.files().stream()
        .map(file -> folder.relativize(file).toString().replace('\\', '/'))
        .toList();
  }

  @Test
  void onlyListedNamesArePlaceholders() {
    SeriesPattern pattern = SeriesPattern.of(" a[{n}].{m}{x}_{n}", List.of("m", "n", "k"));
    assertThat(pattern.placeholders()).containsExactly("n", "m");
    assertThat(pattern.match("a[12].b{x}_12 ")).contains(List.of("12", "b"));
    assertThat(pattern.match("a[1].b{x}_2")).isEmpty();
    assertThat(pattern.match("a[].b{x}_")).isEmpty();
    assertThat(SeriesPattern.of("{x}", List.of("n"))).isEqualTo(SeriesPattern.exact("{x} "));
    assertThat(SeriesPattern.all()).isNotEqualTo(SeriesPattern.exact("*"));
  }

  @Test
  void wildcardsSkipClutterAndSortNaturally() throws IOException {
    Stream.of(
            "r/run10.csv",
            "r/run2.csv",
            "r/.run3.csv",
            "r/~$run2.csv",
            "r/run2.csv~",
            "r/p.simaudit",
            "r/s/a[0]{x}.csv")
        .forEach(name -> write(name, ""));
    assertThat(files("r\\*")).containsExactly("r/run2.csv", "r/run10.csv");
    assertThat(files("r/s/../run?.csv")).containsExactly("r/run2.csv");
    assertThat(files("**/a[0]{x}.*")).containsExactly("r/s/a[0]{x}.csv");
    assertThat(files(folder + "/r/**")).hasSize(3);
    assertThat(files("r/.run3.csv")).hasSize(1);
    assertThat(files("gone/*.csv")).isEmpty();
  }

  private List<Map<String, String>> attributes(String text, Map<String, String> where)
      throws IOException {
    Glob glob = Glob.parse(text, folder::resolve).get(0);
    Map<Path, Map<String, String>> words = new HashMap<>();
    glob.addWords(glob.files(), words);
    return read(new DatasetQuery(glob.files(), Map.of(), where, Set.of(), Optional.empty(), words))
        .runs()
        .stream()
        .map(RunInfo::attributes)
        .toList();
  }

  @Test
  void wordsBecomeAttributesOfTheRuns() throws IOException {
    Stream.of("o/a/a_south_2.csv", "o/a/b_north.csv", "o/b/deep/b_north.csv")
        .forEach(name -> write(name, "x\n1\n"));
    assertThat(attributes("o/{team}/**/{team}_{well}.csv", Map.of()))
        .containsExactly(
            Map.of("team", "a", "well", "south_2"), Map.of("team", "b", "well", "north"));
    assertThat(attributes("o/?/{team}_{well}.csv", Map.of("well", "north")))
        .containsExactly(Map.of("team", "b", "well", "north"));
    assertThat(files("o/{a}{b}/*")).hasSize(2);
    Glob twice = Glob.parse("o/{t}/{t}_*.csv", folder::resolve).get(0);
    assertThat(twice.root()).isEqualTo(folder.resolve("o"));
    assertThat(twice.matches(folder.resolve("o/a/b_north.csv"))).isFalse();
  }

  @Test
  void aFileWithBracesMatchesItselfAlone() throws IOException {
    Stream.of("r{x}.csv", "r1.csv").forEach(name -> write(name, "x\n1\n"));
    assertThat(files("r{x}.csv")).containsExactly("r{x}.csv");
    assertThat(attributes("r{x}.csv", Map.of())).containsExactly(Map.of());
  }

  @Test
  void aGlobKnowsWhatToWatch() {
    List<Glob> globs = Glob.parse("a/b.csv; a/*/c.csv;", folder::resolve);
    assertThat(globs)
        .extracting(Glob::root)
        .containsExactly(folder.resolve("a"), folder.resolve("a"));
    assertThat(globs)
        .extracting(glob -> glob.matches(folder.resolve("a/new/c.csv")))
        .containsExactly(false, true);
  }

  @Test
  void aLoopOfLinksGivesEachFileOnce() throws IOException {
    assumeTrue(
        folder.getFileSystem().supportedFileAttributeViews().contains("posix"),
        "needs symbolic links");
    write("r/a.csv", "");
    Files.createSymbolicLink(folder.resolve("r/loop"), folder);
    Files.createSymbolicLink(folder.resolve("latest"), folder.resolve("r"));
    assertThat(files("**/*.csv")).containsExactly("r/a.csv");
  }
}
