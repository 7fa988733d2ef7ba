package org.simaudit.cli.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simaudit.cli.internal.Call;
import org.simaudit.cli.testing.Browser;

/** 500 synthetic wells, of which every 25th fails, in the record and against a baseline. */
class ManyGroupsTest {
  private static final String PLAN =
      """
      <plan xmlns="urn:simaudit:plan:1">
        <dataset id="real" files="real.csv" run="well"/>
        <dataset id="sim" files="sim.csv" run="well"/>
        <comparison id="c" technique="rmse"><parameter name="limit" value="1"/></comparison>
        <condition name="All" type="OR">
          <variable id="head" name="Head" comparison="c" by="well">
            <system dataset="real" series="x"/><model dataset="sim" series="x"/>
          </variable>
        </condition>
      </plan>""";
  private static final String SHOWN =
      "[...document.querySelectorAll('.variable')].filter(v => v.checkVisibility()).length";

  @TempDir private Path folder;
  private Path plan;

  @BeforeEach
  void write() throws IOException {
    plan = Files.writeString(folder.resolve("p.simaudit"), PLAN);
    table("real.csv", 0, well -> false);
    table("sim.csv", 0.25, well -> well % 25 == 0);
  }

  @Test
  void theRecordShowsEachFailureAndFindsAFoldedPass() throws Exception {
    Path page = folder.resolve("record.html");
    assertThat(Call.of("audit", plan, "-o", page).status()).isEqualTo(1);
    try (Browser browser = Browser.in(folder.resolve("browser"))) {
      browser.open(page);
      assertThat(browser.evaluate(SHOWN)).isEqualTo("21");
      assertThat(browser.evaluate("document.querySelector('.fold > summary').textContent"))
          .isEqualTo("Head: 479 more of 500 groups pass");
      browser.click(".reasons a:last-of-type");
      assertThat(browser.evaluate("document.querySelector(':target svg').checkVisibility()"))
          .isEqualTo("true");
      browser.click(".filter input");
      browser.type("[w77]");
      assertThat(browser.evaluate(SHOWN)).isEqualTo("1");
      assertThat(browser.evaluate("document.querySelector('output').value"))
          .isEqualTo("1 of 500 shown, 20 failing hidden");
    }
  }

  @Test
  void aBaselineNamesEachGroupThatGotWorseInAFewLines() throws IOException {
    Path last = folder.resolve("last.json");
    Call.of("audit", plan, "-o", last);
    table("sim.csv", 0.25, well -> well % 5 == 0);
    String text = Call.of("audit", plan, "--baseline", last).out();
    assertThat(text).contains("80 worse, 420 unchanged", "worse        75 more: ", "Head [w495].");
    assertThat(text.lines()).hasSizeLessThan(40);

    Files.writeString(
        plan,
        PLAN.replace("\"sim.csv\"", "\"sim.csv\" key=\"time\"")
            .replace("\"real.csv\"", "\"real.csv\" key=\"time\""));
    assertThat(Call.of("audit", plan, "--baseline", last).out())
        .contains("500 incomparable", "model.key went from unset to 'time'");
  }

  private void table(String file, double error, IntPredicate wrong) throws IOException {
    StringBuilder rows = new StringBuilder("well,time,x\n");
    for (int well = 0; well < 500; well++) {
      for (int time = 1; time <= 4; time++) {
        rows.append(
            "w"
                + well
                + ","
                + time
                + ","
                + (well + time * time + (wrong.test(well) ? 3 : error))
                + "\n");
      }
    }
    Files.writeString(folder.resolve(file), rows);
  }
}
