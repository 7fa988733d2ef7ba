package org.simaudit.builder.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.IEclipsePreferences.IPreferenceChangeListener;
import org.eclipse.core.runtime.preferences.IEclipsePreferences.PreferenceChangeEvent;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.simaudit.builder.internal.inputs.Locations;
import org.simaudit.builder.internal.inputs.WorkspaceLocator;
import org.simaudit.builder.internal.markers.FindingKind;
import org.simaudit.builder.internal.markers.MarkerWriter;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Auditor;
import org.simaudit.model.LoadedPlan;
import org.simaudit.model.Plans;

/** The audits of the workspace's plans, for editors and views. Any thread may call it. */
public final class Audits {
  /** The family of the jobs that audit, refresh or tidy up. The endless watcher is not of it. */
  public static final Object FAMILY = new Object();

  private static final long CACHE_BYTES =
      Math.min(512L << 20, Runtime.getRuntime().maxMemory() / 4);

  private final Auditor auditor = Auditor.standard().withCache(CACHE_BYTES);
  private final Map<IFile, AuditJob> jobs = new ConcurrentHashMap<>();
  private final ListenerList<AuditListener> listeners = new ListenerList<>();
  private final PlanDiscoveryJob roster = new PlanDiscoveryJob(this);
  private final Watcher watcher = new Watcher(this);
  private final IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(BuilderPlugin.ID);
  private final IPreferenceChangeListener severities = this::followSeverities;
  private volatile Function<AuditRequest, AuditResult> engine = auditor::audit;

  Audits() {}

  /** The auditor that the builder uses. Whoever shares it shares what it has read. */
  public Auditor auditor() {
    return auditor;
  }

  /** A request for the plan as it is saved; empty if the file is on no local or mounted disk. */
  public Optional<AuditRequest> request(IFile plan) {
    return request(plan, Plans::load);
  }

  /** A request for text that is not saved yet, which finds its data as the saved plan would. */
  public Optional<AuditRequest> request(IFile plan, String text) {
    return request(plan, file -> Plans.parse(text));
  }

  private static Optional<AuditRequest> request(IFile plan, Function<Path, LoadedPlan> load) {
    return Locations.of(plan)
        .map(
            file ->
                AuditRequest.of(load.apply(file), file)
                    .withLocator(new WorkspaceLocator(plan, file)));
  }

  /** The result that the markers show; empty unless the plan's last audit came to its end. */
  public Optional<AuditResult> latest(IFile plan) {
    return Optional.ofNullable(jobs.get(plan)).flatMap(job -> job.history().latest());
  }

  /** Whether {@link #latest} still holds, be it a result or none. It looks at the disk. */
  public boolean isUpToDate(IFile plan) {
    return Optional.ofNullable(jobs.get(plan)).filter(AuditJob::isUpToDate).isPresent();
  }

  /** The last complete result before the latest audit, without its charts. */
  public Optional<AuditResult> previous(IFile plan) {
    return Optional.ofNullable(jobs.get(plan)).flatMap(job -> job.history().previous());
  }

  /** The plan's latest verdicts since it was opened or cleaned, the oldest first. */
  public List<HistoryEntry> timeline(IFile plan) {
    return Optional.ofNullable(jobs.get(plan))
        .map(job -> job.history().timeline())
        .orElse(List.of());
  }

  /** Whether a new result for the plan is on its way. */
  public boolean isAuditing(IFile plan) {
    return Optional.ofNullable(jobs.get(plan)).filter(AuditJob::isAuditing).isPresent();
  }

  /** Audits the plan even if nothing has changed, provided that its project has the nature. */
  public void auditAgain(IFile plan) {
    if (PlanFiles.isAudited(plan)) {
      jobOf(plan).requestAfresh();
    }
  }

  public void addListener(AuditListener listener) {
    listeners.add(listener);
  }

  public void removeListener(AuditListener listener) {
    listeners.remove(listener);
  }

  /** Puts something else in the auditor's place, so that a test can stall or crash an audit. */
  public void useEngine(Function<AuditRequest, AuditResult> other) {
    engine = other;
  }

  AuditResult run(AuditRequest request) {
    return engine.apply(request);
  }

  AuditJob jobOf(IFile plan) {
    return jobs.computeIfAbsent(plan, key -> new AuditJob(key, this));
  }

  List<AuditJob> jobs() {
    return List.copyOf(jobs.values());
  }

  /** Drops the plan's results and markers, but goes on watching it. */
  void clean(IFile plan) throws CoreException {
    forget(plan);
    MarkerWriter.replace(plan, List.of(), () -> true);
    jobOf(plan);
  }

  void forget(IFile plan) {
    AuditJob job = jobs.remove(plan);
    if (job != null) {
      job.retire();
      announce(plan, Optional.empty());
    }
  }

  void announce(IFile plan, Optional<AuditResult> result) {
    for (AuditListener listener : listeners) {
      SafeRunner.run(() -> listener.resultChanged(plan, result));
    }
  }

  void announceStart(IFile plan) {
    for (AuditListener listener : listeners) {
      SafeRunner.run(() -> listener.auditBegan(plan));
    }
  }

  /** A plan whose inputs are unchanged only has its markers written again. */
  private void followSeverities(PreferenceChangeEvent event) {
    if (event.getKey().startsWith(FindingKind.PREFIX)) {
      jobs.values().forEach(AuditJob::request);
    }
  }

  void start() {
    preferences.addPreferenceChangeListener(severities);
    roster.start();
    watcher.schedule();
  }

  void stop() throws InterruptedException {
    preferences.removePreferenceChangeListener(severities);
    roster.stop();
    watcher.stop();
    jobs.values().forEach(AuditJob::retire);
    Job.getJobManager().cancel(FAMILY);
    Job.getJobManager().join(FAMILY, null);
  }
}
