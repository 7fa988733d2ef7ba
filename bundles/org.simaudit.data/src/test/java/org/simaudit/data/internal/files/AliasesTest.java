package org.simaudit.data.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AliasesTest {
  @TempDir Path folder;

  private Path file(String name) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), "v\n1\n");
  }

  private Path link(String name, String target) throws IOException {
    return Files.createSymbolicLink(folder.resolve(name), Path.of(target));
  }

  @Test
  void aFileKeepsItsOwnName() throws IOException {
    Path run = file("run.csv");
    Path latest = link("latest.csv", "run.csv");
    Path best = link("best.csv", "latest.csv");
    assertThat(Aliases.without(List.of(best, latest, run, run))).containsExactly(run);
    assertThat(Aliases.without(List.of(best, run))).containsExactly(run);
  }

  @Test
  void aLinkedFolderRepeatsNothing() throws IOException {
    Path run = file("may/run.csv");
    Path again = link("latest", "may").resolve("run.csv");
    assertThat(Aliases.without(List.of(run, again))).containsExactly(run);
  }

  @Test
  void runsThatAStoreKeepsOnceStaySeparate() throws IOException {
    Path object = file("store/object");
    List<Path> runs =
        List.of(
            link("1.csv", "store/object"),
            link("2.csv", "store/object"),
            Files.createLink(folder.resolve("3.csv"), object),
            Files.createLink(folder.resolve("4.csv"), object));
    assertThat(Aliases.without(runs)).isEqualTo(runs);
    assertThat(Aliases.without(List.of(link("latest.csv", "2.csv"), runs.get(1))))
        .containsExactly(runs.get(1));
  }

  @Test
  void whatCannotBeReadIsLeftForTheReaderToReport() throws IOException {
    List<Path> broken =
        List.of(link("a.csv", "b.csv"), link("b.csv", "a.csv"), folder.resolve("no/such.csv"));
    assertThat(Aliases.without(broken)).isEqualTo(broken);
  }
}
