package org.simaudit.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.DatasetData;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SeriesPattern;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.query.Transform;

class OmnetppExportTest extends ReadingFixture {
  private static final String RESULTS =
      """
      version 3
      run r-0
      itervar kind "\\"a,b\\""
      config sim-time-limit 10s
      par N.q delay 9ms
      par N.q rate exponential(1s)
      attr unit s
      scalar N.q "served, all" 5
      attr unit pk
      statistic N.q wait
      field count 4
      field mean 2
      field stddev 1
      field min 1
      field max 3
      field sum 8
      statistic N.q load
      field count 4
      field mean 2.5
      field stddev 1
      field min 1
      field max 3
      field weights 10
      field weightedSum 25
      bin -inf 0.5
      vector 0 N.q len TV
      attr interpolationmode sample-hold
      vector 1 N.q none TV
      vector 2 N.q gaps TV
      0 0 2
      0 2 7
      2 1 nan
      run r-1
      vector 0 N.q len TV
      attr interpolationmode sample-hold
      vector 1 N.q gaps TV
      0 1 3
      0 2 1
      1 6 4
      """;
  private static final String HEADER =
      "run,type,module,name,attrname,attrvalue,value,count,sumweights,mean,stddev,min,max,binedges,binvalues,vectime,vecvalue\n";
  private static final String EXPORT =
      HEADER
          + """
          r-0,itervar,,,kind,""\"a,b""\",,,,,,,,,,,
          r-0,config,,,sim-time-limit,10s,,,,,,,,,,,
          r-1,param,,,**.delay,1s,,,,,,,,,,,
          r-0,param,N.q,delay,,,9ms,,,,,,,,,,
          r-0,param,N.q,rate,,,exponential(1s),,,,,,,,,,
          r-0,attr,N.q,rate,unit,s,,,,,,,,,,,
          r-0,scalar,N.q,"served, all",,,5,,,,,,,,,,
          r-0,attr,N.q,"served, all",unit,pk,,,,,,,,,,,
          r-0,statistic,N.q,wait,,,,4,,2,1,1,3,,,,
          r-0,histogram,N.q,load,,,,4,10,2.5,1,1,3,"0 1","0.5",,
          r-0,vector,N.q,len,,,,,,,,,,,,"0 2","2 7"
          r-0,attr,N.q,len,interpolationmode,sample-hold,,,,,,,,,,,
          r-1,vector,N.q,len,,,,,,,,,,,,"1 2","3 1"
          r-1,attr,N.q,len,interpolationmode,sample-hold,,,,,,,,,,,
          r-0,vector,N.q,none,,,,,,,,,,,,"",""
          r-0,vector,N.q,gaps,,,,,,,,,,,,"1","NaN"
          r-1,vector,N.q,gaps,,,,,,,,,,,,6,4
          """;
  private static final String VECTOR = HEADER + "r,vector,N,v,,,,,,,,,,,,";

  private static List<String> contents(Path file) {
    DatasetData data =
        read(new Selection(SeriesPattern.all(), Transform.NONE, Keep.SUMMARY), Map.of(), file);
    assertThat(data.problems()).isEmpty();
    assertThat(data.runs().get(0).attributes()).containsEntry("kind", "a,b");
    return data.series().values().stream()
        .flatMap(List::stream)
        .flatMap(series -> series.traces().stream())
        .map(Trace::toString)
        .sorted()
        .toList();
  }

  @Test
  void anExportGivesWhatItsResultFilesGive() throws IOException {
    List<String> expected = contents(write("a.sca", RESULTS));
    assertThat(expected).hasSize(9);
    assertThat(contents(write("a.csv", EXPORT))).isEqualTo(expected);
    assertThat(contents(write("b.csv", "\ufeff" + EXPORT.replace("\n", "\r\n"))))
        .isEqualTo(expected);
    assertThat(contents(packed("a.csv.gz", EXPORT))).isEqualTo(expected);
    assertThat(contents(packed("a.sca.gz", RESULTS.replace('\n', '\r')))).isEqualTo(expected);
  }

  private Path packed(String name, String content) throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      out.write(content.getBytes(StandardCharsets.UTF_8));
    }
    return folder.resolve(name);
  }

  @Test
  void aWeightedMeanGivesNoSum() {
    assertThat(trace(EXPORT, "N.q.load").summary().sum()).isNaN();
    assertThat(trace(EXPORT, "N.q.wait").summary().sum()).isEqualTo(8);
  }

  @Test
  void otherSeparatorsAndQuotesAreFound() {
    String export = (VECTOR + "\"1 2\",\"3 4\"\n").replace(',', ';').replace('"', '\'');
    assertThat(values(trace(export, "N.v"))).containsExactly(3, 4);
  }

  @Test
  void aVectorMayBeLongerThanAnyLine() {
    String cell = '"' + "1.0000000000000000000 ".repeat(200_000) + "3\"";
    assertThat(trace(VECTOR + cell + "," + cell + "\n", "N.v").summary().sum()).isEqualTo(200_003);
  }

  @Test
  void aBadVectorSpoilsItsSeries() {
    assertThat(series(VECTOR + "\"1 2\",\"3\"\n", "N.v", Map.of()).problems())
        .extracting(DataProblem::code, DataProblem::line)
        .containsExactly(tuple("bad-line", 2L));
    assertThat(series(VECTOR + "\"1 2\",\"3 x\"\n", "N.v", Map.of()).problems())
        .extracting(DataProblem::code)
        .containsExactly("not-a-number");
  }

  @Test
  void damageSpoilsTheFile() {
    assertSpoilsFile(VECTOR + "\"1 2\",\"3 4", "half-written", 2);
    assertSpoilsFile(HEADER + "r,scalar,N,v,,,1\n", "bad-line", 2);
    assertSpoilsFile(
        HEADER + "r,attr,N,v,interpolationmode,sample-hold,,,,,,,,,,,\n", "bad-line", 2);
    Damage.check(write("a.csv", EXPORT));
    Damage.check(write("a.sca", RESULTS));
  }
}
