package org.simaudit.benchmarks.speed;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.simaudit.data.internal.read.DataReader;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.align.NodeEvidence;
import org.simaudit.engine.internal.plan.TechniqueCatalog;
import org.simaudit.engine.internal.score.Audit;
import org.simaudit.engine.internal.transform.NodeData;
import org.simaudit.engine.technique.Arguments;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Declaration.Family;
import org.simaudit.engine.technique.Declaration.Kind;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Input.Need;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.model.Role;

/** Synthetic measurements and a correct model of them, as the engine hands them to a technique. */
final class Workload {
  /** Enough for a percentile at the default alpha. */
  private static final int MODEL_RUNS = 40;

  private static final String PLAN =
      """
      <plan xmlns='urn:simaudit:plan:1' name='Speed'>
        <dataset id='system' files='system.csv'/>
        <dataset id='model' files='model.csv'/>
        <comparison id='c' technique='capture'/>
        <condition name='C' type='OR'><variable id='v' name='V' comparison='c'>%s</variable></condition>
      </plan>
      """;

  /** By folder and sources, since reading takes longer than most techniques. */
  private static final Map<String, NodeData> READ = new HashMap<>();

  /** Has every observation read. */
  private record Capture() implements Technique {
    @Override
    public Declaration declaration() {
      List<Input> inputs =
          Stream.of(Role.values()).map(role -> new Input(role, 0, 2, Need.POINTS, false)).toList();
      return new Declaration(
          "capture", "", Family.CLOSENESS, Kind.CRITERION, "", "", inputs, List.of());
    }

    @Override
    public Outcome compare(Evidence evidence) {
      return Outcome.of(Verdict.UNDECIDED, "captured.");
    }
  }

  private Workload() {}

  /** Writes two normal series a side. The sides are correlated, as the same inputs make them. */
  static void write(Path folder, int points) throws IOException {
    for (String side : List.of("system", "model")) {
      Random inputs = new Random(1);
      Random noise = new Random(side.hashCode());
      try (BufferedWriter out = Files.newBufferedWriter(folder.resolve(side + ".csv"))) {
        out.write("time,a,b\n");
        for (int i = 0; i < points; i++) {
          out.write(i + "," + draw(inputs, noise) + "e-6," + draw(inputs, noise) + "e-6\n");
        }
      }
    }
  }

  /** Reads the folder's data in the form that this technique takes. */
  static synchronized Evidence read(Path folder, int points, Declaration technique)
      throws IOException {
    String sources = sources(technique, points);
    String key = folder + sources;
    if (!READ.containsKey(key)) {
      Path plan = Files.writeString(folder.resolve("speed.simaudit"), PLAN.formatted(sources));
      TechniqueCatalog catalog = new TechniqueCatalog(List.of(new Capture()));
      READ.put(
          key,
          new Audit(AuditRequest.of(plan), catalog, DataReader.standard())
              .grow()
              .leaves()
              .get(0)
              .data());
    }
    return new NodeEvidence(READ.get(key), arguments(technique), 0, () -> {});
  }

  // In millionths, since whole numbers are quick to write.
  private static long draw(Random inputs, Random noise) {
    return Math.round(1e6 * (100 + 10 * inputs.nextGaussian() + 3 * noise.nextGaussian()));
  }

  private static Arguments arguments(Declaration technique) {
    return switch (technique.id()) {
      case "area", "rmse", "theil" -> given(technique, "limit", "0.5");
      case "balance" -> given(technique, "equation", "before*after = 10000");
      case "equivalence" -> given(technique, "relative", "0.05");
      case "direction" -> given(technique, "expect", "increase");
      case "risk" ->
          with(
              given(technique, "limit", "0.05"), technique.parameter("above").orElseThrow(), "125");
      case "fit" -> given(technique, "distribution", "normal");
      case "tube" -> given(technique, "time", "100");
      case "value" -> given(technique, "relative", "1");
      default -> Arguments.NONE;
    };
  }

  private static Arguments given(Declaration technique, String name, String value) {
    return with(Arguments.NONE, technique.parameter(name).orElseThrow(), value);
  }

  private static <T> Arguments with(Arguments others, Parameter<T> parameter, String value) {
    return others.with(parameter, parameter.domain().parse(value).orElseThrow());
  }

  private static String sources(Declaration technique, int points) {
    String period = "period='" + points / MODEL_RUNS + "'";
    return switch (technique.id()) {
      case "prediction", "percentile", "decimation" ->
          source("system", "a", "") + source("model", "a", period);
      case "direction", "metamodel", "risk" ->
          source("model", "a", "") + "<input dataset='system' series='a'/>";
      case "balance" -> both("model");
      // By chance a million points of 'a' look bent, which gives no verdict to time.
      case "origin" -> source("model", "b", "") + "<input dataset='system' series='b'/>";
      case "steady-state" -> source("model", "a", "");
      case "fit" -> source("system", "a", "");
      case "hotelling", "change" -> both("system") + both("model");
      case "precision" -> source("model", "a", period);
      default -> source("system", "a", "") + source("model", "a", "");
    };
  }

  private static String both(String side) {
    return source(side, "a", "label='before'") + source(side, "b", "label='after'");
  }

  private static String source(String side, String series, String attributes) {
    return "<%1$s dataset='%1$s' series='%2$s' %3$s/>".formatted(side, series, attributes);
  }
}
