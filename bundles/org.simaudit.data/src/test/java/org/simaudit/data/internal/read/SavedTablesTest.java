package org.simaudit.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.simaudit.data.internal.query.DataProblem;
import org.simaudit.data.internal.query.FileInfo;
import org.simaudit.data.internal.text.Limits;

/** Tables with titles, totals and the other things that people put around their data. */
class SavedTablesTest extends ReadingFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "sep=|\nt|v\n0|1,5\n1|2\n",
        "\"t,\"\"v\"\"\"\n\"0,1.5\"\n\"1,2\"\n",
        "Bank, north branch\nt,v\n0,1.5\n1,2\n",
        "Site,12\nExported,2025-01-01\n\nt,v\n0,1.5\n1,2\n",
        "Waits,,\n,,\nwho,v,n\nann,1.5,1\nbob,2,1\n,,\nTotal,3.5,2\nMax,2,1\n",
        "# t v\n0 1.5\n1 2\n",
        "#t,v\n0,1.5\n#0.5,9\n1,2\n",
        "#,v\n1,1.5\n2,2\n",
        "id,v\n#1,1.5\n#2,2\n",
        "n,v\n#N/A,1.5\n2,2\n",
        "n,v\n#NA,1.5\n2,2\n",
        "n,v\n#N/D,1.5\n2,2\n",
        "who,v\nann,1.5\nMax,2\n",
        "what,v\ntotal,1.5\ntotal,2\n",
        "t,v\n0,1.5\n\ufefft,v\n1,2\nMean,1.75\nSource: the gate's log\n",
        "v\n1,5\n2\n",
        "```csv\nv\n1.5\n2\n```\n",
        "Waiting times 2025\n\nv\n1.5\n2\n\nTaken at the door\n",
        "time x (m) v\n2025-01-01 10:00 7 1.5\n2025-01-01 10:01 8 2\n",
        "| t | v |\n|---|---|\n| 0 | 1.5 |\n| 1 | 2 |\n",
        "Data: 1 response, 2 rows\nMean 1.75\n\nData: v\n-----\n 1.5\n 2\n"
      })
  void onlyTheDataIsRead(String content) {
    assertThat(values(trace(content, "v"))).containsExactly(1.5, 2);
  }

  @Test
  void rowsLeftOutAreCountedByKind() {
    String content = "Waits\n# a\nt,v\n0,1\n# b\nt,v\n1,2\nTotal,3\n\nBy Ann\n";
    assertThat(read(select("v"), Map.of(), write("a.csv", content)).files().get(0).skipped())
        .extracting(FileInfo.Skipped::kind, FileInfo.Skipped::count, FileInfo.Skipped::firstLine)
        .containsExactly(
            tuple("title row", 1L, 1L),
            tuple("comment line", 2L, 2L),
            tuple("repeated header", 1L, 6L),
            tuple("totals row", 1L, 8L),
            tuple("footer row", 1L, 10L));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t,v\n0,1\n#1,9\n2,3\n",
        "t,v\n0,1\n#1e-3,9\n2,3\n",
        "t,v\n2025-01-01T09:00,1\n#2025-01-01T10:00,9\n2025-01-01T11:00,3\n",
        "who,v\nann,1\n# bob,9\ncy,3\n",
        "t v\n0 1\n# 1 9\n2 3\n"
      })
  void dataBehindACommentMarkAreWarnedOf(String content) {
    assertThat(read(select("v"), Map.of(), write("a.csv", content)).files().get(0).skipped())
        .singleElement()
        .matches(FileInfo.Skipped::mayBeData);
  }

  @ParameterizedTest
  @ValueSource(strings = {"t,v\n0,1\n# seed, 42\n2,3\n", "t v\n0 1\n# seed 42\n2 3\n"})
  void aCommentWithANumberIsStillAComment(String content) {
    assertThat(read(select("v"), Map.of(), write("a.csv", content)).files().get(0).skipped())
        .extracting(FileInfo.Skipped::kind)
        .containsExactly("comment line");
  }

  @Test
  void damageIsNotTakenForAFooter() {
    assertSpoilsFile("who,v\nann,1\nbo", "short-row", 3);
    assertSpoilsFile("t,v\n0,1\nsensor lost\n1,2\n", "short-row", 3);
    assertSpoilsFile("t,v\n2025-01-01,1\n\n2025-0", "short-row", 4);
    assertThat(series("v\n1\n2\nsensor lost\n", "v", Map.of()).problems()).hasSize(1);
    assertThat(series("v\n1\n#DIV/0!\n2\n", "v", Map.of()).problems()).hasSize(1);
    assertThat(series("v\nerror\n1\n", "v", Map.of()).problems()).hasSize(1);
  }

  @Test
  void aNumberInParenthesesIsNoRowOfUnits() {
    assertThat(series("who,v\nann,(5)\nbob,3\n", "v", Map.of()).problems())
        .extracting(DataProblem::line)
        .containsExactly(2L);
    assertThat(trace("v\n[1]\n3\n", "v").series().unit()).isEqualTo("1");
    assertThat(trace("t,v\n(s),(1)\n0,3\n", "v").series().unit()).isEqualTo("1");
  }

  @Test
  void columnsWithoutAHeaderAreNamedByPosition() {
    assertThat(values(trace("ann,1.5\nbob,2\n", "column 2"))).containsExactly(1.5, 2);
    assertThat(values(trace("1,7\n2,5\n3,6\n", "column 2"))).containsExactly(7, 5, 6);
    assertThat(values(trace("site,2023,2024\na,1,2\n", "2024"))).containsExactly(2);
    assertSpoilsFile("1,5\n7,25\n", "ambiguous-separator", 1);
    assertThat(values(trace(series("1,5\n7,25\n", "column 1", Map.of("decimal", ",")))))
        .containsExactly(1.5, 7.25);
  }

  @Test
  void theRunColumnMayDifferInCaseAndSpacing() {
    assertThat(series("Run  ID,v\n1,5\n2,6\n", "v", Map.of("run", "run id")).traces()).hasSize(2);
  }

  @Test
  void limitsAreRefusedAtTheirLine() {
    assertSpoilsFile("t,v\n" + "1,".repeat(Limits.COLUMNS) + "1\n", "too-many-columns", 2);
    assertSpoilsFile("v\r\n1\r\n" + "1".repeat(Limits.LINE_LENGTH + 1), "line-too-long", 3);
  }
}
