import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.simaudit.engine.LiveAudit;
import org.simaudit.engine.LiveResult;
import org.simaudit.model.ComparisonSpec;
import org.simaudit.model.ConditionSpec;
import org.simaudit.model.DatasetSpec;
import org.simaudit.model.PlanSpec;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.VariableSpec;

/** Audits a model of a queue while its synthetic "real" system runs. All times are in minutes. */
public final class LiveQueue {
  private static final int DAY = 720;
  private static final int INTERVAL = 60;
  private static final int REPLICATIONS = 20;

  private final Random seeds;
  private final LiveAudit live;
  private final List<Double> openings = new ArrayList<>(List.of(0.0, 0.0));
  private boolean outdated = true;

  private LiveQueue(long seed) {
    seeds = new Random(seed);
    live = LiveAudit.of(plan());
    live.setWindow(120);
    live.setPatience(2);
    live.addRemodelListener(alarm -> outdated = true);
  }

  /** The system property {@code seed} picks another day. */
  public static void main(String[] args) {
    new LiveQueue(Long.getLong("seed", 3)).runDay();
  }

  private static PlanSpec plan() {
    return PlanSpec.of(
        "Queue",
        List.of(DatasetSpec.of("real"), DatasetSpec.of("sim")),
        List.of(
            ComparisonSpec.of("same", "value", Map.of("absolute", "0")),
            ComparisonSpec.of("expected", "prediction", Map.of("alpha", "0.005"))),
        List.of(
            ConditionSpec.or("Structure", variable("servers", "Servers", "same", "servers")),
            ConditionSpec.or(
                "Behaviour",
                variable("wait", "Mean wait", "expected", "wait"),
                variable("service", "Service at {n}", "expected", "service {n}"))));
  }

  private static VariableSpec variable(String id, String name, String comparison, String series) {
    return VariableSpec.of(
        id, name, comparison, SourceSpec.system("real", series), SourceSpec.model("sim", series));
  }

  private void runDay() {
    Queue system = new Queue("real", "today", seeds.nextLong());
    for (int now = INTERVAL; now <= DAY; now += INTERVAL) {
      if (outdated) {
        buildModel();
      }
      system.runUntil(now);
      print(now, live.audit());
      if (now == DAY / 2) {
        openings.add((double) now);
        system.freeAt.add((double) now);
        System.out.println("       The system opens a server.");
      }
    }
  }

  /** The model learns when each server opened, and runs ahead to the end of the day. */
  private void buildModel() {
    live.clear("sim");
    for (int run = 1; run <= REPLICATIONS; run++) {
      new Queue("sim", "run " + run, seeds.nextLong()).runUntil(DAY);
    }
    outdated = false;
    System.out.println("       The model is built with " + openings.size() + " servers.");
  }

  private static void print(int now, LiveResult audit) {
    String line =
        String.format(Locale.ROOT, "%02d:%02d  %s", 8 + now / 60, now % 60, audit.verdict());
    if (audit.change() != LiveResult.Change.NONE) {
      line += ", " + audit.change();
    }
    String names = audit.changed().isEmpty() ? "" : ": " + String.join(", ", audit.changed());
    System.out.println(line.toLowerCase(Locale.ROOT) + names);
  }

  /** One line, served in order by the server that is free first. */
  private final class Queue {
    private final List<Double> freeAt = new ArrayList<>(openings);
    private final String dataset;
    private final String run;
    private final Random random;
    private double arrival;

    Queue(String dataset, String run, long seed) {
      this.dataset = dataset;
      this.run = run;
      random = new Random(seed);
    }

    /** Two customers arrive a minute, and each takes 0.4 to 1.2 minutes. */
    void runUntil(double end) {
      live.set(dataset, run, "servers", freeAt.size());
      while (arrival < end) {
        int server = freeAt.indexOf(Collections.min(freeAt));
        double start = Math.max(arrival, freeAt.get(server));
        double service = 0.4 + 0.8 * random.nextDouble();
        freeAt.set(server, start + service);
        live.push(dataset, run, "wait", arrival, start - arrival);
        live.push(dataset, run, "service " + (server + 1), arrival, service);
        arrival -= StrictMath.log(1 - random.nextDouble()) / 2;
      }
    }
  }
}
