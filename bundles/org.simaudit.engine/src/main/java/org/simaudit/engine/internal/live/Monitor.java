package org.simaudit.engine.internal.live;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.simaudit.data.internal.query.DataSupply;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.PlanVerdict;
import org.simaudit.engine.Problem;
import org.simaudit.engine.internal.plan.AuditContext;
import org.simaudit.engine.internal.plan.CheckedPlan;
import org.simaudit.engine.internal.plan.PlanCheck;
import org.simaudit.engine.internal.read.PlanData;
import org.simaudit.engine.internal.read.SourceRequest;
import org.simaudit.engine.internal.score.Audit;

/**
 * Audits a running experiment again and again. Not for several threads at once.
 *
 * <p>An audit asks the supply for the plan's own selections, to learn how far each side has got. If
 * the model is ahead or the window cuts, it asks again with narrower {@code from} and {@code to}.
 * Under a window it then tells the supply what it {@linkplain DataSupply#keepOnly may forget}.
 */
public final class Monitor {
  private record Prepared(
      AuditRequest request, CheckedPlan checked, List<List<SourceRequest>> wanted) {}

  private final AuditContext context;
  private final DataSupply supply;
  private final Feeds feeds;
  private Optional<Transform.Period> window;
  private int patience;
  private Optional<Prepared> newest = Optional.empty();
  private Optional<Prepared> good = Optional.empty();
  private Optional<AuditResult> previous = Optional.empty();
  private long invalidInARow;
  private boolean alarmed;

  /**
   * A monitor that has seen nothing yet.
   *
   * @param window how much of the past to compare; a plain length is in the system's unit
   * @param patience the invalid audits in a row that call for remodelling, from 1
   */
  public Monitor(
      AuditContext context, DataSupply supply, Optional<Transform.Period> window, int patience) {
    this(context, supply, window, patience, System::nanoTime);
  }

  /** The same, with the clock by which a feed falls silent. */
  public Monitor(
      AuditContext context,
      DataSupply supply,
      Optional<Transform.Period> window,
      int patience,
      LongSupplier nanos) {
    feeds = new Feeds(nanos);
    this.context = context;
    this.supply = supply;
    this.window = window;
    this.patience = patience;
  }

  /** Audits with this plan or, if it has an error, with the last one that had none. */
  public LiveAuditStep audit(AuditRequest request) {
    return audit(request, 1);
  }

  /** Whether a feed has stopped since the last audit, which no change of the data would tell. */
  public boolean feedFellSilent() {
    return feeds.fellSilent();
  }

  /** Audits the same data again, which does not count towards the patience. */
  public LiveAuditStep repeat(AuditRequest request) {
    return audit(request, 0);
  }

  private LiveAuditStep audit(AuditRequest request, int counts) {
    long start = System.nanoTime();
    Prepared offered = prepare(request);
    Prepared used = good.orElse(offered);
    AuditResult result = run(used, request);
    invalidInARow = result.verdict() == PlanVerdict.INVALID ? invalidInARow + counts : 0;
    boolean remodel = invalidInARow >= patience && !alarmed;
    alarmed = invalidInARow > 0 && (alarmed || remodel);
    LiveChange change = LiveChange.between(previous, result);
    previous = Optional.of(result);
    return new LiveAuditStep(
        result,
        change,
        invalidInARow,
        remodel,
        used == offered ? List.<Problem>of() : offered.checked().problems(),
        Duration.ofNanos(System.nanoTime() - start));
  }

  /** Takes a plan for the audits to come, unless it has errors, which are returned. */
  public List<Problem> offer(AuditRequest request) {
    return prepare(request).checked().problems();
  }

  public void setWindow(Transform.Period length) {
    window = Optional.of(length);
  }

  public void setPatience(int audits) {
    patience = audits;
  }

  /** The request whose plan is in use, and whose files are thus the ones to watch. */
  public Optional<AuditRequest> inUse() {
    return good.or(() -> newest).map(Prepared::request);
  }

  private Prepared prepare(AuditRequest request) {
    if (newest.filter(known -> known.request() == request).isEmpty()) {
      CheckedPlan checked = PlanCheck.of(request, context.techniques(), context.reader());
      newest = Optional.of(new Prepared(request, checked, Audit.wantedBy(checked, request)));
      good = checked.problems().isEmpty() ? newest : good;
    }
    return newest.orElseThrow();
  }

  private AuditResult run(Prepared plan, AuditRequest current) {
    // The good plan's own request may have been cancelled long ago.
    AuditRequest request = plan.request().withCancellation(current.cancellation());
    Audit audit = new Audit(request, context.techniques(), context.reader(), supply);
    if (request.plan().plan().isEmpty()) {
      return audit.run();
    }
    PlanData data = audit.read(plan.wanted());
    DatasetClocks clocks = new DatasetClocks(plan.wanted(), data, window.isPresent());
    feeds.update(clocks.all());
    LiveWindow cut = new LiveWindow(clocks, feeds, window);
    List<List<SourceRequest>> wanted = plan.wanted().stream().map(cut::narrow).toList();
    if (!wanted.equals(plan.wanted())) {
      data = data.again(Audit.flat(wanted), audit::checkCancelled);
    }
    if (window.isPresent()) {
      supply.keepOnly(data.queries());
    }
    return audit.judge(plan.checked(), wanted, data).result();
  }
}
