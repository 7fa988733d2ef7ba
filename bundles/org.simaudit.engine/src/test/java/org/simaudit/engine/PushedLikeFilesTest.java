package org.simaudit.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.simaudit.engine.testing.Scratch;

class PushedLikeFilesTest {
  private static final List<String> OPTIONS =
      List.of(
          "",
          "scale='2' offset='-1'",
          "statistic='sum'",
          "statistic='rise' unit='m' missing='-999'",
          "when='x > 0'",
          "statistic='last'",
          "statistic='max'",
          "statistic='median'",
          "statistic='time-mean'",
          "statistic='values'");

  @Test
  void pushedObservationsGiveTheFiguresOfTheSameFiles() {
    SplittableRandom random = new SplittableRandom(7);
    for (int trial = 0; trial < 4 * OPTIONS.size(); trial++) {
      try (Scratch scratch = new Scratch()) {
        Path plan =
            scratch.plan(
                "",
                """
            <dataset id="real" files="real*.csv"/><dataset id="sim" files="sim*.csv"/>
            <comparison id="c" technique="welch"/>
            <condition name="All" type="OR"><variable id="x" name="x" comparison="c">
              <system dataset="real" series="x" %1$s/><model dataset="sim" series="x" %1$s/>
            </variable></condition>
            """
                    .formatted(OPTIONS.get(trial / 4)));
        LiveAudit live = LiveAudit.of(plan);
        int rows = trial % 2 == 0 ? 1 : random.nextInt(2, 12);
        for (String dataset : List.of("real", "sim")) {
          for (int run = random.nextInt(2, 12); run > 0; run--) {
            scratch.write(dataset + run + ".csv", feed(live, dataset, dataset + run, rows, random));
          }
        }
        AuditResult expected = Auditor.standard().audit(plan);
        assertEquals(0, expected.count(Verdict.UNDECIDED), expected.nodes().get(0).message());
        Node pushed = live.audit().result().nodes().get(0);
        assertEquals(expected.nodes().get(0).message(), pushed.message());
        assertEquals(expected.nodes().get(0).outcome().figures(), pushed.outcome().figures());
      }
    }
  }

  /** Pushes a run, with audits in between, and returns it as a table. One row is a scalar. */
  private static String feed(
      LiveAudit live, String dataset, String run, int rows, SplittableRandom random) {
    StringBuilder table = new StringBuilder("time,x\n");
    for (int time = 1; time <= rows; time++) {
      double value = random.nextGaussian(10, 3);
      table.append(time).append(',').append(value).append('\n');
      if (rows == 1) {
        live.set(dataset, run, "x", value);
      } else {
        live.push(dataset, run, "x", time, value);
      }
      if (random.nextInt(10) == 0) {
        live.audit();
      }
    }
    return table.toString();
  }
}
