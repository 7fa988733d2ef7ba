package org.simaudit.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.DatasetQuery;
import org.simaudit.data.internal.query.Trace;

/** Synthetic files, with ' for the quote. */
class BehaviorSpaceTest extends SimulatorFixture {
  private static final String PREAMBLE =
      quoted(
          """
          'BehaviorSpace results (NetLogo 6.4.0)','Table version 2.0'
          'ants.nlogo'
          'sweep'
          '03/04/2025 10:00:00:000 +0100'
          'min-pxcor','max-pxcor','min-pycor','max-pycor'
          '-5','5','-5','5'
          """);
  private static final String TABLE =
      quoted(
          """
          '[run number]','rate','mode','wind?','[step]','y','done?'
          '2','0.5','''far''','false','0','2','false'
          '1','0.25','''near''','true','0','1','false'
          '2','0.5','''far''','false','1','20.5','false'
          '1','0.25','''near''','true','1','10','true'
          '2','0.5','''far''','false','2','7.0E-5','true'
          """);
  private static final String OLD_SHEET =
      quoted(
          """
          '[run number]','1','1','2','2'
          'rate','0.25',,'0.5',
          'mode','''near''',,'''far''',
          'wind?','true',,'false',
          '[reporter]','y','done?','y','done?'
          '[final]','10','true','7.0E-5','true'
          '[max]','10',,'20.5',
          '[steps]','1','1','2','2'

          '[all run data]','y','done?','y','done?'
          ,'1','false','2','false'
          ,'10','true','20.5','false'
          ,,,'7.0E-5','true'
          """);
  private static final String SHEET =
      quoted(
          """
          '[run number]','1','1','1','2','2','2'
          'rate','0.25',,,'0.5',,
          'mode','''near''',,,'''far''',,
          'wind?','true',,,'false',,
          '[reporter]','[step]','y','done?','[step]','y','done?'
          '[final]','1','10','true','2','7.0E-5','true'
          '[total steps]','1','1','1','2','2','2'

          '[all run data]','[step]','y','done?','[step]','y','done?'
          ,'0','1','false','0','2','false'
          ,'1','10','true','1','20.5','false'
          ,,,,'2','7.0E-5','true'
          """);
  private static final List<UnaryOperator<String>> SAVES =
      List.of(
          text -> text,
          text -> text.replace("\n", "\r\n"),
          text -> bare(text).replace("true", "TRUE").replace("false", "FALSE"),
          text -> bare(text).replace("\n", ",,,\n"),
          text -> bare(text).replace(',', '\t'),
          text -> bare(text).replace(',', ';').replace('.', ','),
          text -> wrapped(text, ""),
          text -> wrapped(text.replaceAll("(?m)^\"([^\"]*)\"", "$1"), ";;"));

  private static String quoted(String text) {
    return text.replace('\'', '"');
  }

  private static String bare(String text) {
    return text.replace("\"", "");
  }

  private static String wrapped(String text, String padding) {
    return text.lines()
        .map(line -> '"' + line.replace("\"", "\"\"") + '"' + padding + "\n")
        .collect(Collectors.joining());
  }

  @Test
  void everyLayoutGivesTheSameRunsHoweverItWasSaved() {
    for (String body : List.of(TABLE, OLD_SHEET, SHEET)) {
      for (String text : List.of(body, PREAMBLE + body)) {
        SAVES.forEach(save -> assertExperiment(save.apply(text)));
      }
    }
  }

  private void assertExperiment(String text) {
    DatasetData data = data(text, "y");
    assertThat(data.problems()).as(text).isEmpty();
    assertThat(runs(data)).as(text).containsExactly("1=[1.0, 10.0]", "2=[2.0, 20.5, 7.0E-5]");
    assertThat(data.runs().get(0).attributes())
        .isEqualTo(Map.of("[run number]", "1", "rate", "0.25", "mode", "near", "wind?", "true"));
    assertThat(runs(text, "done?")).containsExactly("1=[0.0, 1.0]", "2=[0.0, 0.0, 1.0]");
    assertThat(runs(text, "[step]")).containsExactly("1=[0.0, 1.0]", "2=[0.0, 1.0, 2.0]");
  }

  @Test
  void parametersChooseRuns() {
    DatasetQuery query =
        new DatasetQuery(
            List.of(write("a.csv", SHEET)), Map.of(), Map.of("mode", "near"), Set.of(select("y")));
    assertThat(runs(read(query))).containsExactly("1=[1.0, 10.0]");
  }

  @Test
  void aMeasurementAtTheEndLiesAtTheLastStep() {
    for (String text :
        List.of(
            "[run number],[step],y\n2,9,4\n1,7,3\n",
            "[run number],1,2\n[steps],7,9\n\n[initial & final values],y,y\n,3,4\n",
            "[run number],1,1,2,2\n[total steps],7,7,9,9\n\n[final value],[step],y,[step],y\n,7,3,9,4\n")) {
      assertThat(runs(text, "y")).containsExactly("1=[3.0]", "2=[4.0]");
      assertThat(runs(text, "[step]")).containsExactly("1=[7.0]", "2=[9.0]");
    }
    assertThat(runs("[run number],1\n[steps],7\n\n[initial & final values],y\n,1\n,3\n", "y"))
        .containsExactly("1=[1.0, 3.0]");
    assertThat(runs("[run number],1,2\nrate,1,2\n[steps],7,9\n", "[step]"))
        .containsExactly("1=[7.0]", "2=[9.0]");
  }

  @Test
  void aFailedReporterSpoilsItsSeriesUnlessDeclaredMissing() {
    String text = "[run number],[step],y,z\n1,0,<EngineException>,1\n1,1,5,2\n";
    assertThat(problems(text, "y")).containsExactly("failed-expression@2");
    assertThat(problems(text, "z")).isEmpty();
    Trace trace = trace(series(text, "y", Map.of("missing", "<EngineException>")));
    assertThat(trace.summary().count()).isEqualTo(1);
  }

  @Test
  void aListIsReadAsAWholeOrByPosition() {
    String text = "[run number],[step],w\n1,0,[]\n1,1,[1 2.5 3]\n1,2,[4 5]\n";
    assertThat(runs(text, "w[*]")).containsExactly("1=[1.0, 2.5, 3.0, 4.0, 5.0]");
    assertThat(runs(text, "w[1]")).containsExactly("1=[2.5, 5.0]");
    assertThat(trace(series(text, "w[*]", Map.of("missing", "4"))).summary().count()).isEqualTo(4);
    assertThat(problems(text + "1,3,0\n", "w[*]")).containsExactly("mixed-list@5");
    assertThat(problems(text + "1,3,0\n", "w")).containsExactly("mixed-list@5");
    assertThat(problems(text + "1,3,[[1] [2]]\n", "w[*]")).contains("not-a-number@5");
  }

  @Test
  void aSpreadsheetCutAnywhereIsRefused() {
    for (String text : List.of(OLD_SHEET, SHEET)) {
      for (int end = text.indexOf('\n'); end < text.lastIndexOf(','); end++) {
        assertThat(data(text.substring(0, end), "y").problems()).as("cut at %d", end).isNotEmpty();
      }
    }
  }

  @Test
  void damagedAndDerivedFilesSayWhatIsWrong() {
    assertSpoilsFile(PREAMBLE, "no-header", 0);
    assertSpoilsFile("v,[step],  [run number] \n2,0,1\n", "no-such-column", 1);
    assertSpoilsFile("[step],(mean) v\n0,2\n", "derived-output", 0);
    assertSpoilsFile(TABLE + "\"1\",\"0.25\"", "short-row", 7);
    assertSpoilsFile(TABLE + TABLE, "bad-row", 7);
    assertSpoilsFile("[run number],[step],v\n1,5,1\n1,0,1\n", "step-order", 3);
    assertSpoilsFile(PREAMBLE + "rate,[step],(mean) v,(std) v\n1,0,2,3\n", "derived-output", 0);
    assertSpoilsFile(
        PREAMBLE + "[reporter],[run number],[step],[0]\nv,1,0,3\n", "derived-output", 0);
  }

  @Test
  void survivesDamage() {
    for (String text : List.of(PREAMBLE + TABLE, OLD_SHEET, wrapped(SHEET, ";"))) {
      survivesDamage(text, "netlogo");
    }
  }
}
