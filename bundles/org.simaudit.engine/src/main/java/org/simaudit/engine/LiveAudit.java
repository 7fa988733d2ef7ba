package org.simaudit.engine;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.simaudit.data.internal.pushed.PushedData;
import org.simaudit.data.internal.pushed.PushedData.Kind;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.engine.internal.live.Listeners;
import org.simaudit.engine.internal.live.LiveAuditStep;
import org.simaudit.engine.internal.live.LiveChange;
import org.simaudit.engine.internal.live.Monitor;
import org.simaudit.model.DatasetSpec;
import org.simaudit.model.PlanSpec;

/**
 * Audits a model that runs beside its system, on observations that the program pushes.
 *
 * <pre>{@code
 * LiveAudit live = LiveAudit.of(Path.of("bank.simaudit"));
 * live.setWindow(480);
 * live.setPatience(3);
 * live.addRemodelListener(alarm -> rebuildModel(alarm.changed()));
 *
 * live.push("branch", "today", "wait", time, minutes);
 * live.push("runs", "seed 1", "wait", time, minutes);
 * PlanVerdict verdict = live.audit().verdict();
 * }</pre>
 *
 * <p>A dataset reads its files until something is pushed into it, and from then on holds only what
 * was pushed. All times are in one unit of your choice, and may arrive in any order. Runs and
 * series come into being with their first value, and the plan must spell a series as it is pushed.
 *
 * <p>The system has reached the latest time of any series that the plan takes from its dataset. A
 * model that runs ahead is compared only up to that time. A model that stalls is undecided, and a
 * system that stops pushing gets the warning {@code silent-feed}.
 *
 * <p>Any thread may call any method. An audit sees all that was pushed before it began, and a push
 * never waits for an audit. This class starts no thread of its own and needs no closing.
 */
public final class LiveAudit {
  private final Object auditing = new Object();
  private final Set<String> datasets = ConcurrentHashMap.newKeySet();
  private final Listeners<LiveResult> listeners = new Listeners<>();
  private final PushedData data;
  private final Monitor monitor;

  private LiveAudit(Auditor auditor) {
    data = new PushedData(auditor.equipment().reader());
    monitor = new Monitor(auditor.equipment(), data, Optional.empty(), 1);
  }

  /**
   * Starts with a plan file. The results have no charts.
   *
   * @throws IllegalArgumentException if the plan has errors, which the message lists
   */
  public static LiveAudit of(Path plan) {
    return of(request(plan), Auditor.standard());
  }

  /**
   * Starts with a plan made in code, whose files are relative to the working directory. The results
   * have no charts.
   *
   * @throws IllegalArgumentException if the plan has errors, which the message lists
   */
  public static LiveAudit of(PlanSpec plan) {
    return of(request(plan), Auditor.standard());
  }

  /**
   * Starts with any request, and with the techniques and formats of an auditor.
   *
   * @throws IllegalArgumentException if the plan has errors, which the message lists
   */
  public static LiveAudit of(AuditRequest request, Auditor auditor) {
    LiveAudit live = new LiveAudit(auditor);
    List<Problem> errors = live.changePlan(request);
    if (!errors.isEmpty()) {
      throw new IllegalArgumentException(
          errors.stream().map(LiveAudit::describe).collect(Collectors.joining("\n")));
    }
    return live;
  }

  /**
   * Compares only the last stretch of the system's time, and forgets older observations at each
   * audit, so that memory stays flat. By default all of the past counts.
   *
   * @param length positive, in the unit of the system's times
   */
  public void setWindow(double length) {
    if (!(length > 0 && Double.isFinite(length))) {
      throw new IllegalArgumentException(
          "The window must be a positive length, not " + length + ".");
    }
    synchronized (auditing) {
      data.setWindow(length);
      monitor.setWindow(new Transform.Length(length));
    }
  }

  /**
   * Calls for remodelling only after so many invalid audits in a row, since repeated looks multiply
   * false alarms. The default is 1.
   */
  public void setPatience(int audits) {
    if (audits < 1) {
      throw new IllegalArgumentException("The patience must be at least 1, not " + audits + ".");
    }
    synchronized (auditing) {
      monitor.setPatience(audits);
    }
  }

  /**
   * Adds an observation, such as one customer's wait. NaN counts as missing, but its time still
   * moves the window on. An infinity means that a model has diverged.
   *
   * @throws IllegalArgumentException if the plan has no such dataset, or the time is not finite
   */
  public void push(String dataset, String run, String series, double time, double value) {
    post(dataset, run, series, Kind.EVENT, time, value);
  }

  /** Like {@link #push}, for a state that lasts until its next value, such as a queue's length. */
  public void pushState(String dataset, String run, String series, double time, double value) {
    post(dataset, run, series, Kind.STATE, time, value);
  }

  /**
   * Sets or replaces a number that stands for a whole run, such as its throughput or its count of
   * servers. It has no time, so no window applies to it.
   */
  public void set(String dataset, String run, String series, double value) {
    post(dataset, run, series, Kind.SCALAR, 1, value);
  }

  /** Empties a dataset, as when the model has been rebuilt. Its files are not read any more. */
  public void clear(String dataset) {
    data.post(new PushedData.Removal(known(dataset), Optional.empty()));
  }

  /** Removes one pushed run, as when it is over and the window is about to leave it behind. */
  public void clear(String dataset, String run) {
    data.post(new PushedData.Removal(known(dataset), Optional.of(run)));
  }

  /** Builds the tree anew, judges it, and calls the listeners if it is time to remodel. */
  public LiveResult audit() {
    LiveResult result;
    synchronized (auditing) {
      long start = System.nanoTime();
      data.collect();
      LiveAuditStep look = monitor.audit(monitor.inUse().orElseThrow());
      result = publish(look, Duration.ofNanos(System.nanoTime() - start));
      if (look.remodel()) {
        listeners.enqueue(result);
      }
    }
    listeners.deliver();
    return result;
  }

  /**
   * Adds a listener that is called once for each change to invalid, when the patience has run out.
   * Listeners run one at a time on a thread that called {@link #audit}, and may call any method.
   * What one throws goes to the {@link System.Logger} and disturbs neither the audit nor the
   * others.
   */
  public void addRemodelListener(Consumer<? super LiveResult> listener) {
    listeners.add(Objects.requireNonNull(listener, "listener"));
  }

  /** Removes a listener, if it was added. */
  public void removeRemodelListener(Consumer<? super LiveResult> listener) {
    listeners.remove(listener);
  }

  /** Like {@link #changePlan(AuditRequest)}, for a plan file. */
  public List<Problem> changePlan(Path plan) {
    return changePlan(request(plan));
  }

  /** Like {@link #changePlan(AuditRequest)}, for a plan made in code. */
  public List<Problem> changePlan(PlanSpec plan) {
    return changePlan(request(plan));
  }

  /**
   * Uses another plan from the next audit on. The observations stay.
   *
   * @return the plan's errors; if there are any, the last good plan stays in use
   */
  public List<Problem> changePlan(AuditRequest request) {
    synchronized (auditing) {
      List<Problem> errors = monitor.offer(request);
      if (errors.isEmpty()) {
        request.plan().plan().orElseThrow().datasets().stream()
            .map(DatasetSpec::id)
            .forEach(datasets::add);
      }
      return errors;
    }
  }

  private void post(
      String dataset, String run, String series, Kind kind, double time, double value) {
    if (!Double.isFinite(time)) {
      throw new IllegalArgumentException(
          "The time of '" + series + "' must be a finite number, not " + time + ".");
    }
    data.post(
        new PushedData.Observation(
            known(dataset), Objects.requireNonNull(run, "run"), series.strip(), kind, time, value));
  }

  private String known(String dataset) {
    if (!datasets.contains(dataset)) {
      throw new IllegalArgumentException(
          "The plan has no dataset '"
              + dataset
              + "'. Add it, or use one of "
              + new TreeSet<>(datasets)
              + ".");
    }
    return dataset;
  }

  private static LiveResult publish(LiveAuditStep look, Duration took) {
    LiveChange change = look.change();
    List<String> changed =
        change.kind() == LiveChange.Kind.STRUCTURAL
            ? Stream.of(change.appeared(), change.vanished(), change.differing())
                .flatMap(List::stream)
                .distinct()
                .toList()
            : change.deviating();
    return new LiveResult(
        look.result(),
        LiveResult.Change.valueOf(change.kind().name()),
        changed,
        look.invalidInARow(),
        took);
  }

  private static AuditRequest request(Path plan) {
    return AuditRequest.of(plan).withoutCharts();
  }

  private static AuditRequest request(PlanSpec plan) {
    return AuditRequest.of(plan, Path.of("")).withoutCharts();
  }

  private static String describe(Problem error) {
    return error.file().map(file -> file + ":" + error.position().line() + ": ").orElse("")
        + error.message();
  }
}
