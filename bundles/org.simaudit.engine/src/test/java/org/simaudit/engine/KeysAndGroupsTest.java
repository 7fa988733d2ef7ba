package org.simaudit.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.testing.Scratch;

/** Joins, groups and filters on synthetic tables, whose figures can be worked out by hand. */
class KeysAndGroupsTest {
  private final Scratch scratch = new Scratch();
  private String system = "files='s.csv'";
  private String model = "files='m.csv'";
  private String source = "series='v'";
  private String technique = "'rmse'><parameter name='limit' value='100'/>";

  @AfterEach
  void delete() {
    scratch.close();
  }

  private void tables(String ours, String theirs) {
    scratch.write("s.csv", ours.replace(' ', '\n') + "\n");
    scratch.write("m.csv", theirs.replace(' ', '\n') + "\n");
  }

  private AuditResult result(String variable) {
    String body =
        """
        <dataset id='s' %s/><dataset id='m' %s/><comparison id='c' technique=%s</comparison>
        <condition name='C' type='OR'><variable id='v' name='V' comparison='c' %s>
          <system dataset='s' %s/><model dataset='m' %5$s/>
        </variable></condition>
        """;
    return Auditor.standard()
        .audit(scratch.plan("", body.formatted(system, model, technique, variable, source)));
  }

  private Outcome outcome(String variable) {
    return result(variable).nodes().get(0).outcome();
  }

  /** Each node's name with its error, or with its cause. */
  private List<String> errors(String variable) {
    return result(variable).nodes().stream()
        .map(
            node ->
                node.name()
                    + " "
                    + node.outcome()
                        .cause()
                        .orElseGet(() -> Numbers.brief(node.outcome().figures().get("statistic"))))
        .toList();
  }

  private static List<String> rows(Outcome outcome) {
    return outcome.pairs().stream()
        .map(
            row ->
                (row.at() + " " + row.system() + " " + row.model() + " " + row.leftOut()).strip())
        .toList();
  }

  @Test
  void rowsJoinOnTheirKeyAndTheRestAreNamed() {
    tables("id,v a,1 007,2 c,3", "request,v x,9 7.0,4 a,3");
    system += " key='id'";
    model += " key='request'";
    Outcome outcome = outcome("");

    assertThat(outcome.figures()).containsEntry("statistic", 2.0);
    assertThat(outcome.notes().toString())
        .contains("1 of the system ('c'), and 1 of the model ('x')");
    assertThat(rows(outcome))
        .containsExactly(
            "a 1.0 3.0",
            "7 2.0 4.0",
            "c 3.0 NaN the model has no such key",
            "x NaN 9.0 the system has no such key");
  }

  @Test
  void unmatchedKeysCountAgainstTheCoverage() {
    tables("id,v a,1 b,2 c,3", "id,v a,1.5 y,2 z,3");
    system += " key='id'";
    assertThat(outcome("").cause()).contains("coverage");
  }

  @Test
  void aKeyRepeatsOnlyInTheModelsReplications() {
    tables("id,v a,1 b,2", "seed,id,v 1,a,2 1,b,3 2,b,5 2,a,4");
    system += " key='id'";
    Outcome repeated = outcome("");
    assertThat(repeated.cause()).contains("repeated-key");
    assertThat(repeated.message())
        .contains("'b' is in m.csv at line 3 and again in m.csv at line 4");

    model += " run='seed'";
    assertThat(errors("")).containsExactly("V 2");
  }

  @Test
  void keysThatStartAgainInEachRunHoldWithinIt() {
    tables("day,id,v 1,a,1 1,b,2 2,a,30 2,b,40", "day,id,v 1,b,3 1,a,2 2,b,41 2,a,31");
    system += " run='day' key='id'";
    model += " run='day'";
    assertThat(errors("")).containsExactly("V 1");
  }

  @Test
  void runsJoinOnTheirAttributes() {
    scratch.write("s/north.csv", "v\n10\n");
    scratch.write("s/south.csv", "v\n20\n");
    List.of("south_1,22", "south_2,24", "north_1,12", "north_2,14")
        .forEach(
            run ->
                scratch.write("m/" + run.split(",")[0] + ".csv", "v\n" + run.split(",")[1] + "\n"));
    system = "files='s/{site}.csv' key='site'";
    model = "files='m/{place}_*.csv' key='place'";
    assertThat(errors("")).containsExactly("V 3");
  }

  @Test
  void aMistypedNameGetsTheNearest() {
    tables("link,v a,1 b,2", "link,v a,2 b,3");
    assertThat(outcome("by='lnik'").message()).contains("Did you mean 'link'?");
    system += " key='lnik'";
    assertThat(outcome("").message()).contains("'key' names 'lnik'", "Did you mean 'link'?");
  }

  @Test
  void aJoinDependsOnNoOrderAndGroupsAddUpToTheWhole() {
    system += " key='link; h'";
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      List<String> ours = new ArrayList<>();
      List<String> theirs = new ArrayList<>();
      double squares = 0;
      for (int row = 0; row < 60; row++) {
        int error = random.nextInt(9);
        ours.add("L" + row % 6 + "," + row / 6 + "," + row);
        theirs.add("L" + row % 6 + "," + row / 6 + "," + (row + error));
        squares += row >= 20 ? error * error : 0;
      }
      Collections.shuffle(ours, random);
      Collections.shuffle(theirs, random);
      tables("link,h,v " + String.join(" ", ours), "link,h,v " + String.join(" ", theirs));

      for (String groups : List.of("", "by='link'", "by='h; link'")) {
        double sum =
            result(groups + " when='system >= 20'").nodes().stream()
                .map(node -> node.outcome().figures())
                .mapToDouble(
                    own ->
                        own.getOrDefault("nSystem", 0.0)
                            * Math.pow(own.getOrDefault("statistic", 0.0), 2))
                .sum();
        assertThat(sum).as("seed %s, %s", seed, groups).isCloseTo(squares, within(1e-9));
      }
    }
  }

  @Test
  void eachTeamOwesEverySite() {
    scratch.write("s/north.csv", "time,v\n0,1\n1,2\n");
    scratch.write("s/south.csv", "time,v\n0,5\n1,6\n");
    scratch.write("m/a/north.csv", "time,v\n0,2\n1,3\n");
    scratch.write("m/a/south.csv", "time,v\n0,7\n1,8\n");
    scratch.write("m/b/north.csv", "time,v\n0,4\n1,5\n");
    system = "files='s/{well}.csv'";
    model = "files='m/{team}/{well}.csv'";

    assertThat(errors("by='well; team'"))
        .containsExactly(
            "V [north, a] 1", "V [north, b] 3", "V [south, a] 2", "V [south, b] one-sided");
    Node first = result("by='well; team'").nodes().get(0);
    assertThat(first.id()).isEqualTo("v[north,a]");
    assertThat(first.group()).containsExactly(Map.entry("well", "north"), Map.entry("team", "a"));
  }

  @Test
  void aColumnOfOneSideSharesTheOther() {
    tables("time,shift,v 0,day,1 1,night,2 2,day,3 3,,4", "time,v 0,2 1,4 2,4 3,9");
    assertThat(errors("by='shift'")).containsExactly("V [no shift] 5", "V [day] 1", "V [night] 2");
  }

  @Test
  void theCalendarIsTheSystemsAndTheModelIsReadAcrossItsGroups() {
    tables(
        "date,v 2024-02-29T12:00,1 2024-03-01T12:00,1",
        "date,v 2024-02-29T00:00,0 2024-03-01T00:00,4 2024-03-02T00:00,10");
    assertThat(errors("by='season'")).containsExactly("V [DJF] 1", "V [MAM] 6");
    assertThat(errors("by='weekday; month'")).containsExactly("V [Thu, 2] 1", "V [Fri, 3] 6");

    tables("date,month,v 2024-02-29,x,1 2024-03-01,x,1", "date,v 2024-02-29,2 2024-03-01,2");
    assertThat(errors("by='month'")).containsExactly("V [x] 1");
  }

  @Test
  void aConditionKeepsPairsForAnyTechnique() {
    tables("time,v 0,1 1,20 2,30 3,2 4,40", "time,v 0,99 1,21 2,31 3,99 4,41");
    assertThat(rows(outcome("when='system > 10'")))
        .startsWith("0 1.0 99.0 not system > 10", "1 20.0 21.0");
    assertThat(outcome("when='model > 100'").message()).contains("no pair meets");

    technique = "'welch'>";
    assertThat(outcome("when='system > 10'").figures())
        .containsEntry("estimate", -1.0)
        .containsEntry("nModel", 3.0);
  }

  @Test
  void differencesGoTheShortWayAroundACircle() {
    tables("time,v 0,358 1,1 2,4", "time,v 0,356 2,2");
    assertThat(errors("modulo='360'")).containsExactly("V 2");

    // Runs on opposite sides of the circle do not average to the system's direction.
    tables("time,v 0,0 1,0", "seed,time,v 1,0,170 1,1,171 2,0,190 2,1,189");
    model += " run='seed'";
    assertThat(errors("modulo='360'")).containsExactly("V 180");

    technique = "'nse'>";
    assertThat(outcome("modulo='360'").message()).contains("cannot honour 'modulo'");
  }

  @Test
  void channelsAreThePairsOfOneNode() {
    tables("time,TC_1,TC_2,TC_3 0,0,0,0 1,10,20,30", "time,TC_2,TC_1 0,0,0 1,23,13");
    source = "series='TC_{n}' statistic='max'";
    Outcome outcome = outcome("over='n'");

    assertThat(outcome.figures()).containsEntry("statistic", 3.0);
    assertThat(rows(outcome))
        .containsExactly("1 10.0 13.0", "2 20.0 23.0", "3 30.0 NaN the model has no such run");
  }

  @Test
  void theCommonSpanCutsBothSides() {
    tables("time,v 0,90 1,2 2,3", "time,v 1,4 2,5 3,80");
    source += " statistic='max'";
    assertThat(outcome("span='common'").figures())
        .containsEntry("system", 3.0)
        .containsEntry("model", 5.0);
  }

  @Test
  void sharedIdsInAnotherOrderSuggestTheKey() {
    tables("time,id,v 0,a,1 1,b,2 2,c,3", "time,id,v 0,b,2.5 1,a,1.5 2,c,3.5");
    assertThat(outcome("").notes())
        .filteredOn(note -> note.code().equals("row-order"))
        .flatMap(Note::remedies)
        .singleElement()
        .asString()
        .contains("attribute=key, value=id");
  }

  @Test
  void optionsThatCanMeanNothingAreErrors() {
    tables("v 1 2", "v 2 3");
    for (String option : List.of("modulo='0'", "over='n'", "by=' ; '")) {
      assertThat(result(option).planIsBroken()).as(option).isTrue();
    }
  }
}
