package org.simaudit.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScopeTest {
  @TempDir Path folder;

  private AuditResult audit(String calibration) throws IOException {
    Path data = Files.writeString(folder.resolve("a.csv"), "load,time,v\n1,0,5\n1,9,5\n3,2,5\n");
    Files.createLink(folder.resolve("link.csv"), data);
    Files.writeString(folder.resolve("other.csv"), "v\n5\n");
    String plan =
        """
        <plan xmlns='urn:simaudit:plan:1'>
          <dataset id='fitted' purpose='calibration' %s/>
          <dataset id='apart' purpose='validation' files='a*.csv' run='load'/>
          <comparison id='c' technique='inspection'><parameter name='relative' value='0.1'/></comparison>
          <condition name='C' type='OR'><variable id='v' name='V' comparison='c'>
            <system dataset='apart' series='v'/><model value='5'/>
          </variable></condition>
        </plan>
        """;
    return Auditor.standard()
        .audit(Files.writeString(folder.resolve("p.simaudit"), plan.formatted(calibration)));
  }

  @Test
  void statesTheFrameOfDataKeptApart() throws IOException {
    AuditResult result = audit("files='other.csv'");
    assertThat(result.agreement()).isEqualTo(Agreement.PREDICTIVE);
    assertThat(result.datasets().get(0).factors()).isEqualTo(Map.of("load", "1 to 3"));
    assertThat(result.datasets().get(0).span()).isEqualTo("time 0 to 9");
  }

  @Test
  void aLinkDoesNotHideReuse() throws IOException {
    AuditResult result = audit("files='li*.csv'");
    assertThat(result.agreement()).isEqualTo(Agreement.REPLICATIVE);
    assertThat(result.nodes().get(0).outcome().notes())
        .extracting(Note::code)
        .contains("reused-data");
  }

  @Test
  void aSymbolicLinkAmongTheFilesAddsNoRuns() throws IOException {
    Files.createSymbolicLink(folder.resolve("a-latest.csv"), Path.of("a.csv"));
    assertThat(audit("files='other.csv'").datasets().get(0).runs()).hasSize(2);
  }

  @Test
  void otherRunsOfTheSameFileAreApart() throws IOException {
    assertThat(audit("files='a.csv' run='load' where='load=2'").agreement())
        .isEqualTo(Agreement.PREDICTIVE);
  }
}
