package org.simaudit.benchmarks.live;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.simaudit.engine.LiveAudit;
import org.simaudit.engine.LiveResult;
import org.simaudit.engine.Verdict;
import org.simaudit.model.ComparisonSpec;
import org.simaudit.model.ConditionSpec;
import org.simaudit.model.DatasetSpec;
import org.simaudit.model.PlanSpec;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.VariableSpec;

/**
 * Times live audits of Welch variables with ten runs a side. Before each audit, every run of every
 * variable gets a new synthetic value, so that no verdict can be reused.
 */
public final class LiveBenchmark {
  private static final int RUNS = 10;
  private static final double TARGET_MILLIS = 20;
  private static final double TARGET_RATIO = 12;

  private enum Load {
    RESULTS("one result a run"),
    PLACEHOLDER("the same, from one placeholder"),
    HOLM("the same, under Holm's correction"),
    WINDOW("a window of 20 observations a run, the model ahead");

    private final String words;

    Load(String words) {
      this.words = words;
    }
  }

  private final SplittableRandom random = new SplittableRandom(1);
  private final Load load;
  private final List<String> series;
  private final LiveAudit live;
  private int time;

  private LiveBenchmark(Load load, int variables) {
    this.load = load;
    series = IntStream.range(0, variables).mapToObj(i -> "wait " + i).toList();
    List<String> named = load == Load.PLACEHOLDER ? List.of("wait {n}") : series;
    PlanSpec plan =
        PlanSpec.of(
            "Benchmark",
            List.of(DatasetSpec.of("real"), DatasetSpec.of("sim")),
            List.of(ComparisonSpec.of("means", "welch", Map.of())),
            List.of(
                ConditionSpec.or(
                    "All",
                    named.stream().map(LiveBenchmark::variable).toArray(VariableSpec[]::new))));
    live = LiveAudit.of(load == Load.HOLM ? plan.withCorrection(PlanSpec.Correction.HOLM) : plan);
    if (load == Load.WINDOW) {
      live.setWindow(19);
      feed("sim", 0);
    }
  }

  /** Prints the table; with the names of loads, only their rows. */
  public static void main(String[] args) {
    System.out.println(
        "| Data | Variables | Median | 99th percentile | Target | Met |\n|---|--:|--:|--:|---|---|");
    for (Load load :
        args.length == 0
            ? List.of(Load.values())
            : Arrays.stream(args).map(Load::valueOf).toList()) {
      double small = row(load, 1000, load == Load.RESULTS ? 1000 : 300, TARGET_MILLIS, "20 ms");
      if (load == Load.RESULTS) {
        row(load, 10_000, 100, TARGET_RATIO * small, "12 times that");
      }
    }
  }

  private static double row(Load load, int variables, int audits, double limit, String target) {
    LiveBenchmark benchmark = new LiveBenchmark(load, variables);
    benchmark.millis(200_000 / variables);
    double[] millis = benchmark.millis(audits);
    double high = millis[(int) Math.ceil(0.99 * audits) - 1];
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %.1f ms | %.1f ms | %s | %s |%n",
        load.words,
        variables,
        millis[audits / 2],
        high,
        target,
        high <= limit ? "yes" : "no");
    return high;
  }

  private static VariableSpec variable(String name) {
    return VariableSpec.of(
        name, name, "means", SourceSpec.system("real", name), SourceSpec.model("sim", name));
  }

  private double[] millis(int audits) {
    double[] millis = new double[audits];
    for (int i = 0; i < audits; i++) {
      time++;
      feed("real", time);
      feed("sim", time + 1);
      long start = System.nanoTime();
      LiveResult audit = live.audit();
      millis[i] = (System.nanoTime() - start) / 1e6;
      if (audit.result().count(Verdict.PASS) + audit.result().count(Verdict.FAIL)
          != series.size()) {
        throw new IllegalStateException(
            "Not every variable was tested: " + audit.result().nodes().get(0).message());
      }
    }
    Arrays.sort(millis);
    return millis;
  }

  private void feed(String dataset, int at) {
    for (int i = 0; i < RUNS; i++) {
      String run = "run " + i;
      for (String name : series) {
        if (load == Load.WINDOW) {
          live.push(dataset, run, name, at, random.nextGaussian(10, 1));
        } else {
          live.set(dataset, run, name, random.nextGaussian(10, 1));
        }
      }
    }
  }
}
