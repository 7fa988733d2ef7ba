package org.simaudit.engine.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.simaudit.data.internal.query.FileInfo;
import org.simaudit.engine.Auditor;
import org.simaudit.engine.Finding;
import org.simaudit.engine.Severity;
import org.simaudit.engine.testing.Scratch;

class ReadingNotesTest {
  private static final String PLAN =
      """
      <dataset id='log' files='log.csv'/>
      <comparison id='c' technique='inspection'/>
      <condition name='C' type='OR'>
      <variable id='a' name='A' comparison='c'><system value='2'/><model dataset='log' series='x'/></variable>
      </condition>
      """;

  @Test
  void aNodeTellsOfTheRowsLeftOutAndWarnsOfThoseThatMayBeData() {
    try (Scratch scratch = new Scratch()) {
      scratch.write("log.csv", "# a\n# b\nwho,x\nann,1\nbob,3\nTotal,4\n");
      assertThat(Auditor.standard().audit(scratch.plan("", PLAN)).findings())
          .extracting(Finding::severity, Finding::code)
          .containsExactly(tuple(Severity.INFO, "rows-left-out"));
      scratch.write("log.csv", "t,x\n0,1\n#1,9\n2,3\n");
      assertThat(Auditor.standard().audit(scratch.plan("", PLAN)).findings())
          .extracting(Finding::severity, Finding::code)
          .containsExactly(tuple(Severity.WARNING, "data-left-out"));
    }
  }

  @Test
  void rowsAreCountedInWords() {
    assertThat(
            ReadingNotes.describe(
                List.of(
                    new FileInfo.Skipped("element of an unknown kind", 2, 4),
                    new FileInfo.Skipped("row without a time", 3, 0),
                    new FileInfo.Skipped("totals row", 1, 9))))
        .isEqualTo(
            "2 elements of an unknown kind (from line 4), 3 of the kind 'row without a time', 1 totals row (line 9)");
  }
}
