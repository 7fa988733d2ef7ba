package org.simaudit.engine.internal.draft;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simaudit.model.Role;

class DiscoveredDataTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private static DiscoveredData survey(Path... places) {
    return DiscoveredData.of(Role.MODEL, List.of(places), Map.of(), () -> {});
  }

  private List<String> globs(DiscoveredData survey) {
    return survey.sets().stream()
        .flatMap(set -> set.patterns().stream())
        .map(pattern -> pattern.from(folder))
        .toList();
  }

  @Test
  void shapesBecomeDatasetsAndOtherFilesAreListed() throws IOException {
    write("d/day-1.csv", "time,wait\n1,2\n");
    write("d/day-2.csv", "time,wait\n1,3\n");
    write("d/desk1.csv", "load\n1\n");
    write("d/README.md", "About 3\n");
    DiscoveredData survey = survey(folder);
    assertThat(globs(survey)).containsExactly("d/day-*.csv", "d/desk*.csv");
    assertThat(survey.signals()).extracting(CandidateSeries::name).containsExactly("wait", "load");
    assertThat(survey.leftOut()).containsExactly("README.md (not data)");
  }

  @Test
  void aGlobNeverTakesAFileThatWasNotChosen() throws IOException {
    Path one = write("r1.csv", "w\n1\n");
    Path two = write("r2.csv", "w\n2\n");
    assertThat(globs(survey(one, two))).containsExactly("*.csv");
    write("r3.csv", "w\n3\n");
    assertThat(globs(survey(one, two))).containsExactly("r1.csv", "r2.csv");
  }

  @Test
  void aLinkToARunIsNoFurtherRun() throws IOException {
    write("r1.csv", "w\n1\n");
    Files.createSymbolicLink(folder.resolve("latest.csv"), write("r2.csv", "w\n2\n"));
    DiscoveredData survey = survey(folder);
    assertThat(globs(survey)).containsExactly("*.csv");
    assertThat(survey.sets().get(0).runs()).isEqualTo(2);
  }

  @Test
  void lostRunsStayInTheirDataset() throws IOException {
    write("days/monday.csv", "w\n1\n");
    write("days/tuesday.csv", "");
    Files.createSymbolicLink(folder.resolve("days/friday.csv"), folder.resolve("gone"));
    write("sim/run1/out.csv", "w\n1\n");
    Files.createSymbolicLink(folder.resolve("sim/run2"), folder.resolve("gone"));
    DiscoveredData survey = survey(folder);
    assertThat(globs(survey)).containsExactly("days/*.csv", "sim/run*/out.csv");
    assertThat(survey.files()).hasSize(5).contains(folder.resolve("sim/run2/out.csv"));
    assertThat(survey.leftOut()).isEmpty();
    assertThat(survey.notes()).last().asString().contains("friday.csv (a dead link)");
  }

  @Test
  void daysInOneTableGetAHintAtTheRunColumn() throws IOException {
    Path table = write("a.csv", "Day,w\n1,5\n2,6\n");
    assertThat(survey(table).notes()).singleElement().asString().contains("each 'Day' is a run");
    assertThat(survey(table, write("a2.csv", "Day,w\n1,4\n2,6\n")).notes()).isEmpty();
  }

  @Test
  void runsInNumberedFoldersMakeOneDataset() throws IOException {
    write("run1/out.csv", "w\n1\n");
    write("run2/out.csv", "w\n2\n");
    assertThat(globs(survey(folder))).containsExactly("run*/out.csv");
  }

  @Test
  void runAndPositionColumnsAreNoVariables() throws IOException {
    FileSet runs = survey(write("a.csv", "Replication,w\n1,5\n1,6\n2,7\n2,8\n")).sets().get(0);
    assertThat(runs.attributes()).isEqualTo(Map.of("run", "Replication"));
    assertThat(runs.runs()).isEqualTo(2);
    FileSet profile = survey(write("b.csv", "x (m),w\n1,5\n2,6\n3,4\n")).sets().get(0);
    assertThat(profile.attributes()).isEqualTo(Map.of("time", "x (m)"));
    assertThat(List.of(runs, profile))
        .flatExtracting(FileSet::signals)
        .extracting(CandidateSeries::name)
        .containsExactly("w", "w");
  }

  @Test
  void configurationsAreNotPooled() throws IOException {
    for (int run = 0; run < 3; run++) {
      write(
          "o/" + run + ".sca",
          "version 3\nrun r"
              + run
              + "\nattr repetition "
              + run
              + "\nitervar tellers "
              + (run == 0 ? 2 : 3)
              + "\nscalar N wait 1\n");
      write("t/load=" + run / 2 + ",seed=" + run + ".csv", "w\n1\n");
    }
    DiscoveredData omnetpp = survey(folder.resolve("o"));
    assertThat(omnetpp.sets().get(0).attributes()).isEqualTo(Map.of("where", "tellers=3"));
    assertThat(omnetpp.notes()).singleElement().asString().contains("1 left out");
    assertThat(survey(folder.resolve("t")).sets()).extracting(FileSet::runs).containsExactly(2, 1);
  }

  @Test
  void onlyDataFarFromThePlanGetAnAbsolutePath() {
    FilePattern runs = new FilePattern(Path.of("/study/results"), "*.csv");
    assertThat(runs.from(Path.of("/study/plans"))).isEqualTo("../results/*.csv");
    assertThat(runs.from(Path.of("/elsewhere/plans"))).isEqualTo("/study/results/*.csv");
  }
}
