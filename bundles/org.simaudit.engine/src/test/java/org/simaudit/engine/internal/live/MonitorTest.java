package org.simaudit.engine.internal.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.data.internal.read.DataReader;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.PlanVerdict;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.plan.AuditContext;
import org.simaudit.engine.testing.Records;
import org.simaudit.engine.testing.Scratch;

class MonitorTest {
  private static final Optional<Transform.Period> ALL = Optional.empty();

  private final Scratch scratch = new Scratch();

  @AfterEach
  void delete() {
    scratch.close();
  }

  /** Rows 1 to n, whose x is 0 and 1 in turn. */
  private void table(String file, String axis, int rows, IntFunction<Object> place) {
    scratch.write(
        file,
        IntStream.rangeClosed(1, rows)
            .mapToObj(i -> place.apply(i) + "," + i % 2 + "\n")
            .collect(Collectors.joining("", axis + ",x\n", "")));
  }

  private Path plan(String technique) {
    return scratch.plan(
        "",
        """
        <dataset id="real" files="real*.csv"/><dataset id="sim" files="sim*.csv"/>
        <comparison id="c" technique="%s"/>
        <condition name="All" type="OR"><variable id="x" name="x" comparison="c">
          <system dataset="real" series="x"/><model dataset="sim" series="x"/>
        </variable></condition>
        """
            .formatted(technique));
  }

  private static Monitor monitor(Optional<Transform.Period> window) {
    return new Monitor(AuditContext.standard(), DataReader.standard(), window, 1);
  }

  private Outcome audit(Optional<Transform.Period> window) {
    return monitor(window).audit(AuditRequest.of(plan("welch"))).result().nodes().get(0).outcome();
  }

  private static Optional<Transform.Period> minutes(int count) {
    return Optional.of(new Transform.Time(Duration.ofMinutes(count)));
  }

  @Test
  void aWindowFollowsShiftedClocksThroughTheRepeatedHour() {
    Path plan =
        scratch.plan(
            "",
            """
            <dataset id="real" files="real.csv" zone="Europe/Berlin"/><dataset id="sim" files="sim.csv" zone="UTC"/>
            <comparison id="c" technique="nse"/>
            <condition name="All" type="OR"><variable id="x" name="x" comparison="c">
              <system dataset="real" series="v" shift="3h"/><model dataset="sim" series="v" shift="5h"/>
            </variable><variable id="y" name="y" comparison="c">
              <system dataset="real" series="v"/><model dataset="sim" series="v" shift="2h"/>
            </variable></condition>
            """);
    scratch.write("sim.csv", Records.table("2024-10-26T10:00", 60, 40, i -> i * i));
    Monitor monitor = monitor(minutes(240));
    for (int rows = 10; rows < 20; rows++) {
      scratch.write(
          "real.csv", Records.local("Europe/Berlin", "2024-10-26T12:00", 60, rows, i -> i * i));
      for (var node : monitor.audit(AuditRequest.of(plan)).result().nodes()) {
        assertEquals(1, node.outcome().figures().get("statistic"), node.outcome().message());
        assertTrue(node.outcome().message().contains("5 pairs"), node.outcome().message());
      }
    }
  }

  @Test
  void aModelThatStallsIsUndecidedUntilItRunsAgain() {
    table("real.csv", "time", 100, i -> i);
    table("sim.csv", "time", 100, i -> i);
    Monitor monitor = monitor(ALL);
    AuditRequest request = AuditRequest.of(plan("nse"));
    assertEquals(Verdict.PASS, first(monitor.audit(request)).verdict());

    table("real.csv", "time", 140, i -> i);
    Outcome stalled = first(monitor.audit(request));
    assertEquals(Optional.of("stalled"), stalled.cause());
    assertTrue(stalled.message().contains("'sim' is silent since time 100"), stalled.message());

    table("sim.csv", "time", 110, i -> i);
    assertEquals(Verdict.PASS, first(monitor.audit(request)).verdict());
  }

  @Test
  void aFeedThatFallsSilentIsNamedOnceAndDoesNotCountAsAnAudit() {
    long[] nanos = {0};
    Monitor monitor =
        new Monitor(AuditContext.standard(), DataReader.standard(), ALL, 4, () -> nanos[0]);
    AuditRequest request = AuditRequest.of(plan("nse"));
    table("sim.csv", "time", 200, i -> i + 1);
    for (int rows = 20; rows <= 60; rows += 20) {
      table("real.csv", "time", rows, i -> i);
      nanos[0] += Duration.ofSeconds(10).toNanos();
      assertFalse(monitor.feedFellSilent());
      assertFalse(codes(first(monitor.audit(request))).contains("silent-feed"));
    }

    nanos[0] += Duration.ofSeconds(31).toNanos();
    assertTrue(monitor.feedFellSilent());
    LiveAuditStep step = monitor.repeat(request);
    assertTrue(first(step).notes().toString().contains("'real' is silent since time 60"));
    assertEquals(3, step.invalidInARow());
    assertFalse(monitor.feedFellSilent());
  }

  @Test
  void aSystemThatStandsStillWhileTheModelRunsOnIsNamed() {
    table("real.csv", "time", 50, i -> i);
    Monitor monitor = monitor(ALL);
    AuditRequest request = AuditRequest.of(plan("nse"));
    for (int audit = 0; audit < 4; audit++) {
      table("sim.csv", "time", 60 + 10 * audit, i -> i);
      assertEquals(audit == 3, codes(first(monitor.audit(request))).contains("silent-feed"));
    }
  }

  private static Outcome first(LiveAuditStep step) {
    return step.result().nodes().get(0).outcome();
  }

  private static void assertSizes(double system, double model, Outcome outcome) {
    assertEquals(system, outcome.figures().get("nSystem"), outcome.message());
    assertEquals(model, outcome.figures().get("nModel"));
  }

  private static List<String> codes(Outcome outcome) {
    return outcome.notes().stream().map(Note::code).toList();
  }

  @Test
  void horizonAndWindowAreConvertedToTheModelsUnit() {
    table("real.csv", "time (min)", 20, i -> i);
    table("sim.csv", "time (s)", 200, i -> 30 * i);
    assertSizes(20, 40, audit(ALL));
    assertSizes(6, 11, audit(minutes(5)));
    assertSizes(6, 11, audit(Optional.of(new Transform.Length(5))));
  }

  @Test
  void rowsWithoutAValueMoveTheWindowOnButNotTheHorizon() {
    scratch.write("real.csv", "time (min),x\n1,0\n2,1\n3,0\n4,1\n5,\n30,\n");
    table("sim.csv", "time (min)", 50, i -> i);
    assertSizes(4, 4, audit(ALL));
    assertEquals(Verdict.UNDECIDED, audit(minutes(5)).verdict());
  }

  @Test
  void rowsAreTimeOnlyUnderAWindow() {
    table("real.csv", "y", 20, i -> 7);
    table("sim.csv", "y", 50, i -> 7);
    assertSizes(20, 50, audit(ALL));
    assertSizes(8, 8, audit(Optional.of(new Transform.Length(8))));
    assertTrue(audit(minutes(5)).message().contains("only row numbers"));
  }

  @Test
  void datedRunsOutsideTheWindowAreOver() {
    for (int day = 1; day <= 6; day++) {
      String date = "2024-03-0" + day + "T10:0";
      table("sim" + day + ".csv", "date", 4 + day % 2, i -> date + i + ":00");
      if (day <= 4) {
        table("real" + day + ".csv", "date", 5 - day % 2, i -> date + i + ":00");
      }
    }
    assertSizes(4, 4, audit(ALL));
    assertSizes(3, 3, audit(minutes(60 * 60)));
  }

  @Test
  void aModelOnAnotherKindOfAxisIsComparedWholeAndSaysSo() {
    table("real.csv", "date", 9, i -> "2024-03-0" + i);
    table("sim.csv", "time", 50, i -> i);
    assertSizes(9, 50, audit(ALL));
    assertTrue(codes(audit(ALL)).contains("whole-run"));
  }

  @Test
  void aModelThatLagsIsUndecided() {
    table("real.csv", "time (min)", 100, i -> i);
    table("sim.csv", "time (min)", 60, i -> i);
    assertEquals(Optional.of("stalled"), audit(minutes(50)).cause());
    assertEquals(Verdict.UNDECIDED, audit(minutes(30)).verdict());
  }

  @Test
  void aBrokenEditKeepsTheLastGoodPlanUntilItIsMended() {
    table("real.csv", "time", 20, i -> i);
    table("sim.csv", "time", 20, i -> i);
    Monitor monitor = monitor(ALL);
    assertTrue(monitor.audit(AuditRequest.of(plan("welsh"))).result().planIsBroken());
    monitor.audit(AuditRequest.of(plan("welch")));
    LiveAuditStep kept = monitor.audit(AuditRequest.of(plan("welsh")));
    assertEquals(PlanVerdict.VALID, kept.result().verdict());
    assertEquals("unknown-technique", kept.rejectedEdit().get(0).code());
    LiveAuditStep mended = monitor.audit(AuditRequest.of(plan("student")));
    assertEquals(List.of(), mended.rejectedEdit());
    assertEquals("student", mended.result().nodes().get(0).technique());
  }
}
