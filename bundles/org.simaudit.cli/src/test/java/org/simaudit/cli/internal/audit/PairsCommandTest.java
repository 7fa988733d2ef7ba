package org.simaudit.cli.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simaudit.cli.internal.Call;

class PairsCommandTest {
  private static final String PLAN =
      """
      <plan xmlns="urn:simaudit:plan:1">
        <dataset id="real" files="real.csv" key="id"/>
        <dataset id="sim" files="sim.csv" key="id"/>
        <dataset id="lost" files="none.csv"/>
        <comparison id="c" technique="rmse"><parameter name="limit" value="1"/></comparison>
        <condition name="All" type="OR">
          <variable id="flow" name="Flow rate" comparison="c">
            <system dataset="real" series="x"/><model dataset="sim" series="x"/>
          </variable>
          <variable id="site" name="Site" comparison="c" by="site">
            <system dataset="real" series="x"/><model dataset="sim" series="x"/>
          </variable>
          <variable id="none" name="Lost" comparison="c">
            <system dataset="real" series="x"/><model dataset="lost" series="x"/>
          </variable>
        </condition>
      </plan>""";

  @TempDir private Path folder;
  private Path plan;

  @BeforeEach
  void write() throws IOException {
    plan = Files.writeString(folder.resolve("p.simaudit"), PLAN);
    Files.writeString(
        folder.resolve("real.csv"), "id,site,x\n=1+1,n,-1\nb,n,2\nc,s,3\nd,s,4\ne,s,5\n");
    Files.writeString(
        folder.resolve("sim.csv"), "id,site,x\nd,s,4\nc,s,30.123456789012\nb,n,2\n=1+1,n,-1.5\n");
  }

  @Test
  void printsOneVariableWhateverItsVerdictAndReadsNoOthersFiles() {
    Call call = Call.of("pairs", plan, "flow");
    assertThat(call.status()).isZero();
    assertThat(call.err()).isEmpty();
    assertThat(call.out().lines())
        .hasSize(6)
        .startsWith("at,system,model,left_out")
        .contains("\"'=1+1\",-1,-1.5,", "\"c\",3,30.123456789012,")
        .anyMatch(line -> line.startsWith("\"e\",5,,\""));
    assertThat(Call.of("pairs", plan, "Flow rate")).isEqualTo(call);
  }

  @Test
  void printsAllGroupsOrOne() {
    assertThat(Call.of("pairs", plan, "site").out().lines())
        .startsWith("site,at,system,model,left_out")
        .contains("\"n\",\"b\",2,2,", "\"s\",\"d\",4,4,");
    Call one = Call.of("pairs", plan, "site[n]");
    assertThat(one.out().lines().skip(1)).hasSize(2).allMatch(line -> line.startsWith("\"n\","));
    assertThat(Call.of("pairs", plan, "Site [n]")).isEqualTo(one);
  }

  @Test
  void saysWhyThereIsNothingToPrint() throws IOException {
    assertRefused("flwo", 2, "Did you mean 'flow'?");
    assertRefused("site[nn]", 2, "Did you mean 'site[n]'?");
    assertRefused("zzz", 2, "The plan has flow, site, none.");
    assertRefused("none", 3, "Lost has no rows: ");
    Files.writeString(plan, PLAN.replace("rmse", "rsme"));
    assertRefused("flow", 2, "p.simaudit:5: There is no technique 'rsme'.");
    Files.writeString(plan, "<plan");
    assertRefused("flow", 2, "p.simaudit:1: ");
  }

  private void assertRefused(String variable, int status, String cause) {
    Call call = Call.of("pairs", plan, variable);
    assertThat(call.err()).contains(cause);
    assertThat(call.status()).isEqualTo(status);
    assertThat(call.out().lines().skip(1)).isEmpty();
  }
}
