package org.simaudit.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.simaudit.model.ComparisonSpec;
import org.simaudit.model.ConditionSpec;
import org.simaudit.model.DatasetSpec;
import org.simaudit.model.PlanSpec;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.VariableSpec;

class LiveAuditTest {
  private static VariableSpec variable(String series) {
    return VariableSpec.of(
        "v", series, "c", SourceSpec.system("real", series), SourceSpec.model("sim", series));
  }

  private static PlanSpec plan(String technique, ConditionSpec condition) {
    return PlanSpec.of(
        "Queue",
        List.of(DatasetSpec.of("real"), DatasetSpec.of("sim")),
        List.of(ComparisonSpec.of("c", technique, Map.of())),
        List.of(condition));
  }

  private static PlanSpec plan(String technique, String series) {
    return plan(technique, ConditionSpec.or("All", variable(series)));
  }

  /** Alternates between the level and one above it. */
  private static void push(
      LiveAudit live, String dataset, String series, int from, int to, double level) {
    for (int time = from; time <= to; time++) {
      live.push(dataset, "run", series, time, level + time % 2);
    }
  }

  private static Outcome outcome(LiveAudit live) {
    return live.audit().result().nodes().get(0).outcome();
  }

  private static PlanVerdict servers(LiveAudit live, int real) {
    live.set("real", "run", "servers", real);
    live.set("sim", "run", "servers", 2);
    return live.audit().verdict();
  }

  @Test
  void aRemovedListenerHearsNoMore() {
    LiveAudit live = LiveAudit.of(plan("value", "servers"));
    List<LiveResult> alarms = new ArrayList<>();
    Consumer<LiveResult> listener = alarms::add;
    live.addRemodelListener(listener);
    assertEquals(PlanVerdict.INVALID, servers(live, 3));
    assertEquals(PlanVerdict.VALID, servers(live, 2));
    live.removeRemodelListener(listener);
    assertEquals(PlanVerdict.INVALID, servers(live, 3));
    assertEquals(1, alarms.size());
  }

  @Test
  void nothingPassesBeforeBothSidesHaveData() {
    LiveAudit live = LiveAudit.of(plan("welch", "wait"));
    assertEquals(
        "dataset 'real' has no observations yet. Push some, or name its files.",
        outcome(live).message());
    push(live, "sim", "wait", 1, 20, 5);
    assertEquals(PlanVerdict.UNDECIDED, live.audit().verdict());
    push(live, "real", "wait", 1, 20, 5);
    assertEquals(PlanVerdict.VALID, live.audit().verdict());
    assertTrue(outcome(live).notes().stream().noneMatch(note -> note.code().equals("same-data")));
    live.clear("sim");
    assertEquals(PlanVerdict.UNDECIDED, live.audit().verdict());
  }

  @Test
  void aModelThatRunsAheadIsComparedAsFarAsTheSystemHasGot() {
    LiveAudit live = LiveAudit.of(plan("welch", "wait"));
    push(live, "real", "wait", 1, 20, 5);
    push(live, "sim", "wait", 1, 20, 5);
    push(live, "sim", "wait", 21, 100, 50);
    assertEquals(20, outcome(live).figures().get("nModel"));
    assertEquals(PlanVerdict.VALID, live.audit().verdict());
    push(live, "real", "wait", 21, 60, 5);
    assertEquals(60, outcome(live).figures().get("nModel"));
    assertEquals(LiveResult.Change.STATISTICAL, live.audit().change());
  }

  @Test
  void theWindowLeavesThePastBehindAndKeepsTheModelsFuture() {
    LiveAudit live = LiveAudit.of(plan("welch", "wait"));
    live.setWindow(19);
    push(live, "sim", "wait", 1, 1000, 5);
    push(live, "real", "wait", 1, 100, 9);
    assertEquals(PlanVerdict.INVALID, live.audit().verdict());
    for (int time = 100; time < 1000; time += 20) {
      push(live, "real", "wait", time + 1, time + 20, 5);
      Map<String, Double> figures = outcome(live).figures();
      assertEquals(
          List.of(20.0, 20.0, 0.0),
          List.of(figures.get("nSystem"), figures.get("nModel"), figures.get("estimate")));
    }
    push(live, "real", "wait", 1001, 1030, 5);
    assertTrue(
        outcome(live)
            .message()
            .contains("'sim' ends at time 1000, which leaves nothing to compare"),
        outcome(live).message());
    live.setWindow(10_000);
    assertTrue(outcome(live).figures().get("nSystem") < 100, "the past is forgotten");
  }

  @Test
  void aSilentSensorIsNotJudgedOnOldData() {
    LiveAudit live = LiveAudit.of(plan("welch", "wait {n}"));
    live.setWindow(19);
    for (String series : List.of("wait 1", "wait 2")) {
      push(live, "sim", series, 1, 100, 5);
      push(live, "real", series, 1, 40, 5);
    }
    assertEquals(PlanVerdict.VALID, live.audit().verdict());
    push(live, "real", "wait 1", 41, 100, 5);
    assertEquals(PlanVerdict.UNDECIDED, live.audit().verdict());
  }

  @Test
  @Timeout(20)
  void aHistoryMayArriveNewestFirst() {
    LiveAudit live = LiveAudit.of(plan("welch", "wait"));
    LiveAudit inOrder = LiveAudit.of(plan("welch", "wait"));
    int count = 300_000;
    for (int time = 1; time <= count; time++) {
      live.push("real", "run", "wait", count + 1 - time, Math.sin(count + 1 - time));
      inOrder.push("real", "run", "wait", time, Math.sin(time));
    }
    push(live, "sim", "wait", 1, 100, 0);
    push(inOrder, "sim", "wait", 1, 100, 0);
    assertEquals(outcome(inOrder), outcome(live));
  }

  @Test
  void missingValuesMoveTheWindowOn() {
    LiveAudit live = LiveAudit.of(plan("welch", "wait"));
    live.setWindow(50);
    push(live, "sim", "wait", 1, 1000, 5);
    push(live, "real", "wait", 1, 30, 5);
    assertEquals(PlanVerdict.VALID, live.audit().verdict());
    push(live, "real", "wait", 31, 1000, Double.NaN);
    assertEquals(PlanVerdict.UNDECIDED, live.audit().verdict());
    assertEquals(PlanVerdict.UNDECIDED, live.audit().verdict());
    push(live, "real", "wait", 1001, 1030, 5);
    push(live, "sim", "wait", 1001, 1030, 5);
    assertEquals(PlanVerdict.VALID, live.audit().verdict());
  }

  @Test
  void aModelThatStopsIsUndecidedWithOrWithoutAWindow() {
    LiveAudit live = LiveAudit.of(plan("welch", "wait"));
    push(live, "sim", "wait", 1, 46, 5);
    push(live, "real", "wait", 1, 50, 5);
    assertFalse(isBehind(live));
    push(live, "real", "wait", 51, 1000, 5);
    assertTrue(isBehind(live));
    live.setWindow(5000);
    assertTrue(isBehind(live));
  }

  private static boolean isBehind(LiveAudit live) {
    return outcome(live).cause().equals(Optional.of("stalled"));
  }

  @Test
  void clearingARunLeavesADatasetItsFiles(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("sim.csv"), "servers\n2\n");
    PlanSpec pushed = plan("value", "servers");
    List<DatasetSpec> datasets = List.of(DatasetSpec.of("real"), DatasetSpec.of("sim", "sim.csv"));
    PlanSpec plan = PlanSpec.of("Queue", datasets, pushed.comparisons(), pushed.conditions());
    LiveAudit live = LiveAudit.of(AuditRequest.of(plan, folder), Auditor.standard());
    live.set("real", "run", "servers", 2);
    live.clear("sim", "yesterday");
    assertEquals(PlanVerdict.VALID, live.audit().verdict());
  }

  @Test
  void aNewServerGetsItsNodeAndIsAStructuralChange() {
    LiveAudit live = LiveAudit.of(plan("welch", "service {n}"));
    live.audit();
    push(live, "real", "service 1", 1, 20, 5);
    push(live, "sim", "service 1", 1, 20, 5);
    assertEquals(LiveResult.Change.NONE, live.audit().change());
    push(live, "real", "service 2", 1, 20, 5);
    assertEquals(List.of("service 2"), live.audit().changed());
    assertEquals(LiveResult.Change.STRUCTURAL, live.audit().change());
    push(live, "sim", "service 2", 1, 20, 5);
    assertEquals(LiveResult.Change.NONE, live.audit().change());
  }

  @Test
  void listenersHearOnceOfEachChangeToInvalidWhenThePatienceRunsOut() {
    LiveAudit live = LiveAudit.of(plan("value", "servers"));
    live.setPatience(2);
    List<LiveResult> alarms = new ArrayList<>();
    live.addRemodelListener(alarms::add);
    List<Integer> heard = new ArrayList<>();
    for (int real : new int[] {3, 2, 3, 3, 3, 2, 3, 3}) {
      servers(live, real);
      heard.add(alarms.size());
    }
    assertEquals(List.of(0, 0, 0, 1, 1, 1, 1, 2), heard);
    assertEquals(LiveResult.Change.STRUCTURAL, alarms.get(0).change());
  }

  @Test
  void aListenerMayThrowOrCallBack() {
    LiveAudit live = LiveAudit.of(plan("value", "servers"));
    List<PlanVerdict> afterwards = new ArrayList<>();
    live.addRemodelListener(
        alarm -> {
          throw new IllegalStateException("expected by the test");
        });
    live.addRemodelListener(
        alarm -> afterwards.add(CompletableFuture.supplyAsync(() -> servers(live, 2)).join()));
    live.addRemodelListener(alarm -> afterwards.add(live.audit().verdict()));
    assertEquals(PlanVerdict.INVALID, servers(live, 3));
    assertEquals(List.of(PlanVerdict.VALID, PlanVerdict.VALID), afterwards);
  }

  @Test
  void aBrokenPlanIsRefusedAndTheLastGoodOneStays() {
    LiveAudit live = LiveAudit.of(plan("value", "servers"));
    assertEquals("unknown-technique", live.changePlan(plan("welsh", "wait")).get(0).code());
    assertEquals(PlanVerdict.VALID, servers(live, 2));
    assertEquals(List.of(), live.changePlan(plan("value", "desks")));
    assertEquals(PlanVerdict.UNDECIDED, live.audit().verdict());
    PlanSpec weighted = plan("value", ConditionSpec.and("All", 1, variable("servers")));
    assertEquals("missing-threshold", live.changePlan(weighted).get(0).code());
    assertEquals(List.of(), live.changePlan(weighted.withThreshold(0.5)));
    assertEquals(PlanVerdict.INVALID, servers(live, 3));
  }

  @Test
  void mistakesAreToldAtOnce() {
    LiveAudit live = LiveAudit.of(plan("welch", "wait"));
    assertEquals(
        "The plan has no dataset 'rael'. Add it, or use one of [real, sim].",
        assertThrows(IllegalArgumentException.class, () -> live.set("rael", "a", "b", 1))
            .getMessage());
    assertThrows(IllegalArgumentException.class, () -> live.push("real", "a", "b", Double.NaN, 1));
    assertThrows(IllegalArgumentException.class, () -> live.setWindow(Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> live.setPatience(0));
    assertThrows(IllegalArgumentException.class, () -> LiveAudit.of(plan("welsh", "wait")));
  }

  @Test
  void concurrentPushersLoseNothingWhileAuditsRun() {
    LiveAudit shared = LiveAudit.of(plan("welch", "wait"));
    LiveAudit alone = LiveAudit.of(plan("welch", "wait"));
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      IntStream.range(0, 4)
          .mapToObj(part -> CompletableFuture.runAsync(() -> pushPart(shared, part), threads))
          .toList()
          .forEach(CompletableFuture::join);
    } finally {
      threads.shutdown();
    }
    IntStream.range(0, 4).forEach(part -> pushPart(alone, part));
    assertEquals(4000, outcome(shared).figures().get("nSystem"));
    assertEquals(outcome(alone), outcome(shared));
  }

  private static void pushPart(LiveAudit live, int part) {
    for (int time = part; time < 4000; time += 4) {
      live.push("real", "run", "wait", time, Math.sin(time));
      live.push("sim", "run", "wait", time, Math.cos(time));
      if (time % 400 == part) {
        live.audit();
      }
    }
  }
}
