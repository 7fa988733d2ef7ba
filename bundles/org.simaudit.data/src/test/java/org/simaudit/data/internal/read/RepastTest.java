package org.simaudit.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.DatasetQuery;

class RepastTest extends SimulatorFixture {
  private static final String OUTPUT =
      "\"run\",\"tick\",\"v\"\n5,0.0,3\n5,1.0,4\n1,0.0,1\n1,1.0,2\n";
  private static final String MAP = "\"run\",\"size\",\"mode\"\n1,10,\"near\"\n5,50,\"far\"\n";
  private static final String MAP_NAME = "out.batch_param_map.txt";

  private static DatasetData where(Map<String, String> conditions, String name, Path... files) {
    return read(new DatasetQuery(List.of(files), Map.of(), conditions, Set.of(select(name))));
  }

  @Test
  void runsAreToldApartWithoutAMap() {
    assertThat(runs(OUTPUT, "v")).containsExactly("1=[1.0, 2.0]", "5=[3.0, 4.0]");
  }

  @Test
  void theMapGivesAttributesAndNoRunsWhetherOrNotTheDatasetNamesIt() {
    Path output = write("out.txt", OUTPUT);
    Path map = write(MAP_NAME, "\ufeff" + MAP);
    assertThat(runs(where(Map.of("mode", "far"), "v", output))).containsExactly("5=[3.0, 4.0]");
    assertThat(runs(where(Map.of(), "v", map, output)))
        .containsExactly("1=[1.0, 2.0]", "5=[3.0, 4.0]");
    assertThat(runs(where(Map.of(), "size", map))).containsExactly("1=[10.0]", "5=[50.0]");
  }

  @Test
  void batchesWithTheSameNumbersStayApart() {
    Path[] files = {
      write("a/out.txt", OUTPUT), write("a/" + MAP_NAME, MAP),
      write("b/out.txt", OUTPUT), write("b/" + MAP_NAME, MAP.replace("50", "60"))
    };
    assertThat(where(Map.of(), "v", files).runs()).hasSize(4);
    assertThat(runs(where(Map.of("size", "60"), "v", files))).hasSize(1);
  }

  @Test
  void aMapThatDoesNotFitIsRefused() {
    for (String map :
        List.of(MAP.replace("5,50", "6,50"), MAP + "5,7,\"far\"\n", MAP + "9,1", "")) {
      write(MAP_NAME, map);
      assertThat(data(OUTPUT, "v").problems())
          .extracting(DataProblem::code)
          .containsExactly("bad-parameter-map");
    }
  }

  @Test
  void survivesDamage() {
    write("whole.batch_param_map.txt", MAP);
    survivesDamage(OUTPUT, "repast");
  }

  @Test
  void repastsOwnFilesAreJoined() {
    String corpus = System.getenv("SIMAUDIT_CORPUS");
    assumeTrue(corpus != null, "Set SIMAUDIT_CORPUS to the folder of public data to run this test");
    Path output = Path.of(corpus, "repast", "ModelOutput.txt");
    assertThat(where(Map.of(), "Zombie Count", output).runs()).hasSize(35);
    assertThat(only(where(Map.of("zombie_count", "9"), "Zombie Count", output)).traces())
        .isNotEmpty()
        .allMatch(trace -> trace.summary().first() == 9);
  }
}
