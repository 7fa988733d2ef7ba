package org.simaudit.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simaudit.engine.testing.Pair;
import org.simaudit.engine.testing.Scratch;
import org.simaudit.engine.testing.Trial;

/** A source's formula, condition and marks, and cells below a limit. */
class FormulaTest {
  private static final Pair TABLE =
      new Pair("time,level,depth (m),flag,code\n0,10,1,A,99\n1,20,2,P,1\n2,99,3,A,99\n3,40,4,,\n");

  private static List<String> codes(Outcome outcome) {
    return outcome.notes().stream().map(Note::code).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          formula="(level - `depth (m)`) / 2" | 79.5
          formula="level - `depth (m)`" missing="99" | 63
          formula="k * Level" | 338
          formula="if(flag == 'A', level, 1)" | 111
          formula="flag == 'A'" | 2
          formula="level * time" when="flag != 'P'" scale="2" | 636
          formula="1 / time" when="time > 0" to="2" | 1.5
          formula="2 * time" derive="gaps" | 6
          series="level" when="code == 99" missing="99" | 10
          series="level" when="not level &lt; 30" missing="99; -1" | 40
          series="level" when="missing(code) or k == 3" | 40
          series="level" minus="time" when="flag == 'A'" | 107
          """)
  void rowsAreWorkedOutAndPicked(String attributes, double sum) {
    assertThat(TABLE.model(attributes + " statistic='sum'")).isEqualTo(sum);
  }

  @Test
  void rowsThatAreLeftOutAreNotMissingButUndefinedOnesAreCounted() {
    Outcome outcome = TABLE.outcome("value='20'", "series='level' when='code == 1'");
    assertThat(outcome.verdict()).isEqualTo(Verdict.PASS);
    assertThat(codes(outcome)).doesNotContain("missing-values");
    assertThat(outcome.notes()).anyMatch(note -> note.message().contains("1 row for which 'when'"));
  }

  @ParameterizedTest
  @CsvSource({"system, time", "model, time", "system, place", "model, place"})
  void rowsThatAreLeftOutNeitherShiftThePairsNorAreInterpolated(String filtered, String first) {
    String table = first + ",v,ok\n0,1,1\n1,9,0\n2,3,1\n3,4,1\n4,20,0\n5,6,1\n6,2,1\n";
    for (String technique : List.of("rmse", "tube")) {
      Trial trial =
          Trial.of(technique).parameter(technique.equals("rmse") ? "limit" : "absolute", 0.1);
      for (String role : List.of("system", "model")) {
        trial.files(role, table).with(role.equals(filtered) ? "when" : "label", "ok == 1");
      }
      Outcome outcome = trial.allow("coverage").outcome();
      assertThat(outcome.verdict()).as(outcome.message()).isEqualTo(Verdict.PASS);
    }
  }

  @Test
  void aLongTableHasItsOtherColumnsAndSeriesInAnyOrder() {
    String rows = "time,name,value,flag\n1,b,2,A\n2,b,3,A\n1,a,10,A\n2,a,20,P\n1,c,5,A\n3,c,5,A\n";
    Pair table = new Pair(rows, rows, "names='name'");
    assertThat(table.model("formula='a * b' statistic='sum'")).isEqualTo(80);
    assertThat(table.model("formula='a * b' when=\"flag == 'P'\" statistic='sum'")).isEqualTo(60);
    assertThat(table.outcome("value='1'", "formula='a + c'").message())
        .contains("not in the same rows");
    assertThat(table.outcome("value='1'", "series='a' when='c > 0'").message())
        .contains("not in the same rows");
  }

  @Test
  void seriesMayFallOutOfStepAfterTheirFirstRows() {
    String rows = "time,name,value\n1,a,1\n1,b,2\n2,b,3\n2,a,4\n3,a,5\n4,a,6\n3,b,7\n4,b,8\n";
    assertThat(new Pair(rows, rows, "names='name'").model("formula='a * b' statistic='sum'"))
        .isEqualTo(97);
    String late = rows.substring(0, rows.indexOf("4,a"));
    assertThat(
            new Pair(late, late, "names='name'").outcome("value='1'", "formula='a * b'").message())
        .contains("not in the same rows");
  }

  @Test
  void placeholdersWorkInBackticks() {
    AuditResult result =
        new Pair("area,q 1,q 2,ok 1,ok 2\n2,1,5,1,0\n2,3,7,0,1\n")
            .result("name='Q{n}'", "value='1'", "formula='area * `q {n}`' when='`ok {n}` == 1'");
    assertThat(result.nodes())
        .extracting(node -> node.outcome().figures().get("model"))
        .containsExactly(2.0, 14.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3 | formula='b / a'",
        "3 | formula='b + 0 * sqrt(a - 1)'",
        "Inf | formula='min(b, 3)'",
        "Inf | series='b' when='b &lt; 100'"
      })
  void arithmeticDoesNotHideADivergence(String cell, String attributes) {
    Outcome outcome =
        new Pair("time,a,b\n0,1,3\n1,0," + cell + "\n2,1,3\n").outcome("value='3'", attributes);
    assertThat(outcome.cause()).contains("diverged");
  }

  @Test
  void aMarkIsFoundBehindAFormulaAndBesideThoseListed() {
    Outcome outcome =
        new Pair("time,a\n0,1\n1,-5\n2,1\n3,-9999\n4,1\n")
            .outcome("value='2'", "formula='2 * a' missing='-5'");
    assertThat(outcome.cause()).contains("known-mark");
    assertThat(assignment(outcome))
        .isEqualTo(new Remedy.Assignment(Remedy.Target.SOURCE, 1, "missing", "-5; -9999"));
  }

  private static Remedy.Assignment assignment(Outcome outcome) {
    return ((Remedy.SetAttributes) outcome.remedies().get(0)).assignments().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          formula="levle * 2" | level * 2
          formula="level - depth" | level - `depth (m)`
          series="level" when="flga == 'A'" | flag == 'A'
          """)
  void aNameThatTheFilesLackGetsTheNearest(String attributes, String mended) {
    Outcome outcome = TABLE.outcome("value='1'", attributes);
    assertThat(outcome.cause()).contains("missing-series");
    assertThat(assignment(outcome).value()).isEqualTo(mended);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          | formula="2 * sqtr(level)" | 7 | at character 5.*Did you mean 'sqrt'
          | formula="3" | 7 | names no series
          | formula="level" series="level" | 7 | both series and formula
          | series="level" when="level" | 7 | not a condition
          | series="level" missing="-9,-99" | 7 | no number
          | series="level" unit="kWhr" | 7 | no unit 'kWhr'.*Did you mean
          when="1 &lt; sytem" | series="level" | 5 | at character 5.*Did you mean 'system'
          """)
  void aMistakeIsAnErrorOfThePlan(String ofVariable, String attributes, int line, String words) {
    AuditResult result =
        TABLE.result("name='V' " + (ofVariable == null ? "" : ofVariable), "value='1'", attributes);
    assertThat(result.problems()).hasSize(1);
    assertThat(result.problems().get(0).position().line()).isEqualTo(line);
    assertThat(result.problems().get(0).message()).containsPattern(words);
    assertThat(result.count(Verdict.UNDECIDED)).isEqualTo(1);
  }

  @Test
  void twoConditionsOnOneFileAreNotTheSameRows() throws Exception {
    String table = "kind,v\n1,5\n2,5\n1,7\n2,7\n";
    for (String when : List.of("kind == 2", "(kind==1)")) {
      try (Scratch scratch = new Scratch()) {
        Path plan =
            new Pair(table)
                .plan(
                    scratch,
                    "name='V'",
                    "series='v' statistic='mean' when='kind == 1'",
                    "formula='v' statistic='mean' when='" + when + "'");
        Files.writeString(plan, Files.readString(plan).replace("m/{k}", "s/{k}"));
        assertThat(Auditor.standard().audit(plan).nodes().get(0).outcome().verdict())
            .isEqualTo(when.contains("2") ? Verdict.PASS : Verdict.UNDECIDED);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"half, 4.75", "zero, 3.5", "limit, 6"})
  void aCellBelowALimitCountsAsTheDatasetSays(String below, double sum) {
    String table = "time;v\n1;<0,5\n2;< 2\n3;3,5\n";
    Outcome outcome =
        new Pair(table, table, "below='" + below + "'")
            .outcome("value='1'", "series='v' statistic='sum'");
    assertThat(outcome.figures().get("model")).isEqualTo(sum);
    assertThat(outcome.notes())
        .anyMatch(note -> note.message().contains("2 values below a detection limit"));
    assertThat(new Pair(table).outcome("value='1'", "series='v'").message())
        .contains("line 2", "below attribute");
  }

  @Test
  void filesAndPushesGiveWhatALoopGives() {
    SplittableRandom random = new SplittableRandom(13);
    String source = "formula='gain * (a - b)^2' when='c > 0' missing='-7' statistic='sum'";
    for (int trial = 0; trial < 10; trial++) {
      double[][] rows = new double[random.nextInt(20, 200)][];
      StringBuilder table = new StringBuilder("time,c,b,a,gain\n");
      double sum = 0;
      for (int i = 0; i < rows.length; i++) {
        double[] row = {
          random.nextGaussian(),
          random.nextInt(20) == 0 ? -7 : random.nextDouble(),
          random.nextDouble()
        };
        rows[i] = row;
        table.append(i + "," + row[0] + "," + row[1] + "," + row[2] + ",3\n");
        sum += row[0] > 0 && row[1] != -7 ? 3 * Math.pow(row[2] - row[1], 2) : 0;
      }
      assertThat(new Pair(table.toString()).model(source)).isCloseTo(sum, within(1e-9));
      assertThat(pushed(rows, source)).isCloseTo(sum, within(1e-9));
    }
  }

  private static double pushed(double[][] rows, String source) {
    try (Scratch scratch = new Scratch()) {
      LiveAudit live = LiveAudit.of(new Pair("").plan(scratch, "name='V'", "value='1'", source));
      live.set("m", "run", "gain", 3);
      for (int column = 0; column < 3; column++) {
        for (int i = 0; i < rows.length; i++) {
          live.push("m", "run", "cba".substring(column, column + 1), i, rows[i][column]);
        }
      }
      Outcome outcome = live.audit().result().nodes().get(0).outcome();
      assertThat(outcome.figures()).as(outcome.message()).containsKey("model");
      return outcome.figures().get("model");
    }
  }
}
