package org.simaudit.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.FileInfo;

/** Synthetic files, with | for the tab. */
class JaamSimTest extends SimulatorFixture {
  private static final String WAIT = "[Q].AverageQueueTime/1[min]";
  private static final String DAT =
      tabs(
          """
          Scenario|Replication|[S].Capacity|[Q].AverageQueueTime/1[min]||[S].StateTimes("Idle")|
          1|1|2.0|1.5||30.0[h]|
          1|2|2.0|2.5||50.0[h]|
          1||2.0|2.0|6.35|40.0|127.0

          2|1|3.0|0.5||70.0[h]|
          """);
  private static final String SETTINGS =
      tabs("Simulation|SoftwareName|JaamSim|-\nSimulation|RunDuration|8.0|h\n\n");
  private static final String FIRST = "##### SCENARIO 1 - REPLICATION 1 #####\n\n";
  private static final String SECOND = "\n##### SCENARIO 1 - REPLICATION 2 #####\n\n";
  private static final String REPORT =
      tabs(
          FIRST
              + SETTINGS
              + "*** Queue ***\n\nQ|AverageQueueTime|1.5|min\n"
              + SECOND
              + SETTINGS
              + "*** Queue ***\n\nQ|AverageQueueTime|2.5|min\n");
  private static final String TITLES = "this.SimTime/1[h]|this.obj|this.obj.TotalTime / 1[s]\n";
  private static final String LOG =
      tabs(
          SETTINGS
              + FIRST
              + TITLES
              + "0.5|[A1]|3.0\n0.75|[A2]|4.0\n"
              + SECOND
              + TITLES
              + "0.25|[A1]|5.0");

  private static String tabs(String text) {
    return text.replace('|', '\t');
  }

  private String unit(String text, String name) {
    return only(data(text, name)).traces().get(0).series().unit();
  }

  @Test
  void theAggregateRowIsCountedButIsNoReplication() {
    for (String text :
        List.of(DAT, DAT.replace("\t\n", "\n"), DAT.replace('\t', ';').replace("\"", ""))) {
      DatasetData data = data(text, WAIT);
      assertThat(runs(data)).containsExactly("1-1=[1.5]", "1-2=[2.5]", "2-1=[0.5]");
      assertThat(data.files().get(0).skipped())
          .containsExactly(new FileInfo.Skipped("aggregate row", 1, 4));
    }
    assertThat(data(DAT, WAIT).runs().get(2).attributes())
        .isEqualTo(Map.of("Scenario", "2", "Replication", "1", "[S].Capacity", "3.0"));
  }

  @Test
  void anAggregateRowWithNoLabelIsKnownByItsHalfWidthOrItsMeans() {
    for (String text :
        List.of("[Q].N|\n1.0|\n4.0|\n2.5|19.1\n", "[Q].N|[Q].T\n1.0|2[h]\n4.0|4[h]\n2.5|3.0\n\n")) {
      assertThat(runs(tabs(text), "[Q].N")).containsExactly("1=[1.0]", "2=[4.0]");
    }
    assertThat(runs("[Q].N\n1.0\n4.0\n2.0\n", "[Q].N")).hasSize(3);
  }

  @Test
  void unitsComeFromTheCellTheExpressionOrTheirRow() {
    assertThat(runs(DAT, "[S].StateTimes(\"Idle\")")).startsWith("1-1=[30.0]");
    assertThat(unit(DAT, "[S].StateTimes(\"Idle\")")).isEqualTo("h");
    assertThat(unit(DAT, WAIT)).isEqualTo("min");
    assertThat(unit(tabs("[Q].N|[Q].T\n|h\n1.0|2.0\n"), "[Q].T")).isEqualTo("h");
  }

  @Test
  void aListIsReadAsAWholeOrByPosition() {
    String text = tabs("[Q].N|[Q].Times\n1.0|{2.5[min], 3.5[min]}\n");
    assertThat(runs(text, "[Q].Times[*]")).containsExactly("1=[2.5, 3.5]");
    assertThat(runs(text, "[Q].Times[1]")).containsExactly("1=[3.5]");
    assertThat(problems(text.replace("3.5[min]", "3.5[h]"), "[Q].Times[*]"))
        .containsExactly("mixed-units@2");
  }

  @Test
  void anExpressionsOwnTextIsNoValue() {
    String text = tabs("Scenario|Replication|[Q].N|\n1|1|[Q].N|\n1|2|[Q].N|\n1||0.0|\n");
    assertThat(problems(text, "[Q].N"))
        .containsExactly("failed-expression@2", "failed-expression@3");
  }

  @Test
  void meansAloneFailedRunsAndCutRowsAreRefused() {
    assertSpoilsFile(tabs("Scenario|[Q].N|\n1|2.5|0.3\n"), "derived-output", 2);
    assertSpoilsFile(DAT + tabs("2|2|3.0|Queue is full\n"), "failed-run", 7);
    assertSpoilsFile(DAT + tabs("2|2|3.0|0.5||7"), "short-row", 7);
  }

  @Test
  void aReportNamesRunsAndOutputsAsTheRunOutputsDo() {
    assertThat(runs(REPORT, "[Q].AverageQueueTime")).containsExactly("1-1=[1.5]", "1-2=[2.5]");
    assertThat(unit(REPORT, "[Q].AverageQueueTime")).isEqualTo("min");
    assertThat(runs(SETTINGS, "[Simulation].RunDuration")).containsExactly("out=[8.0]");
  }

  @Test
  void aLogHasATableForEachRun() {
    DatasetData data = data(LOG, "this.obj.TotalTime / 1[s]");
    assertThat(runs(data)).containsExactly("1-1=[3.0, 4.0]", "1-2=[5.0]");
    assertThat(only(data).traces().get(0).series().axis().unit()).isEqualTo("h");
    String old = tabs(SETTINGS + "##### RUN 3 #####\n\nSimTime|[Q].T\nh|min\n0.5|2.0");
    assertThat(runs(old, "[Q].T")).containsExactly("3=[2.0]");
    assertThat(unit(old, "[Q].T")).isEqualTo("min");
  }

  @Test
  void anEditedHeaderNeverMakesTheAggregateAReplication() {
    for (String text : List.of("Week 3\n\n" + DAT, DAT.replace("Scenario", " SCENARIO "))) {
      assertThat(runs(text, WAIT)).containsExactly("1-1=[1.5]", "1-2=[2.5]", "2-1=[0.5]");
    }
    assertSpoilsFile(tabs("[Q].N|Replication|Scenario\n2.0|1|1\n"), "bad-row", 1);
  }

  @Test
  void otherTablesAreLeftAlone() {
    for (String text :
        List.of("Scenario|Replication|v\n1|1|2\n", "host[0].delay|v\n1|2\n", "[Q].N,v\n1,2\n")) {
      assertThat(data(tabs(text), "v").files().get(0).format()).isEqualTo("csv");
    }
  }

  @Test
  void survivesDamage() {
    List.of(DAT, REPORT, LOG).forEach(text -> survivesDamage(text, "jaamsim"));
  }
}
