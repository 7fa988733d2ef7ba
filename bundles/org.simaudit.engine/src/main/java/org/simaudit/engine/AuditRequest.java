package org.simaudit.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.simaudit.model.LoadedPlan;
import org.simaudit.model.PlanSpec;
import org.simaudit.model.Plans;

/** A plan to audit, and how. It is immutable: each {@code with} method returns a copy. */
public final class AuditRequest {
  private final LoadedPlan plan;
  private final Optional<Path> file;
  private Function<String, Path> locator;
  private BooleanSupplier cancelled = () -> false;
  private DoubleConsumer progress = share -> {};
  private boolean failFast;
  private boolean strict;
  private boolean charts = true;

  private AuditRequest(LoadedPlan plan, Optional<Path> file, Function<String, Path> locator) {
    this.plan = plan;
    this.file = file;
    this.locator = locator;
  }

  /** Loads a plan file. If it cannot be read, the audit's result says why. */
  public static AuditRequest of(Path file) {
    return of(Plans.load(file), file);
  }

  /**
   * A plan as {@link Plans} returned it, with the file it belongs in, which need not be saved yet.
   * Pass a plan that you have changed in code to {@link #of(PlanSpec, Path)}.
   */
  public static AuditRequest of(LoadedPlan plan, Path file) {
    Path absolute = file.toAbsolutePath();
    return new AuditRequest(plan, Optional.of(file), absolute::resolveSibling);
  }

  /**
   * A plan made in code, whose globs are relative to the given folder. For one from a file, pass
   * the whole {@link LoadedPlan}: a faulty attribute is left out of its plan, and only its problems
   * tell.
   */
  public static AuditRequest of(PlanSpec plan, Path folder) {
    return new AuditRequest(
        new LoadedPlan(Optional.of(plan), List.of()), Optional.empty(), folder::resolve);
  }

  /** Finds data elsewhere than beside the plan: the locator maps the literal start of a glob. */
  public AuditRequest withLocator(Function<String, Path> other) {
    AuditRequest copy = copy();
    copy.locator = other;
    return copy;
  }

  /**
   * Ends the audit with a {@code CancellationException} once the supplier says so, on any thread.
   */
  public AuditRequest withCancellation(BooleanSupplier isCancelled) {
    AuditRequest copy = copy();
    copy.cancelled = isCancelled;
    return copy;
  }

  /**
   * Tells the listener roughly which share of the audit is done, from 0 to 1. It is called often,
   * from any thread but one at a time, and should return at once.
   */
  public AuditRequest withProgress(DoubleConsumer listener) {
    AuditRequest copy = copy();
    copy.progress = listener;
    return copy;
  }

  /** Stops comparing once the plan is invalid, and lists the remaining nodes as skipped. */
  public AuditRequest withFailFast(boolean stopEarly) {
    AuditRequest copy = copy();
    copy.failFast = stopEarly;
    return copy;
  }

  /**
   * Makes the plan undecided if it is valid only with warnings or on weak evidence. False does not
   * undo a plan's own {@code strict}.
   */
  public AuditRequest withStrict(boolean noDoubts) {
    AuditRequest copy = copy();
    copy.strict = noDoubts;
    return copy;
  }

  /** Leaves the charts out of the outcomes, so that the result keeps no data in memory. */
  public AuditRequest withoutCharts() {
    AuditRequest copy = copy();
    copy.charts = false;
    return copy;
  }

  public LoadedPlan plan() {
    return plan;
  }

  public Optional<Path> file() {
    return file;
  }

  public Function<String, Path> locator() {
    return locator;
  }

  public BooleanSupplier cancellation() {
    return cancelled;
  }

  public DoubleConsumer progress() {
    return progress;
  }

  public boolean failFast() {
    return failFast;
  }

  /** Whether this request or its plan is strict. */
  public boolean strict() {
    return strict || plan.plan().filter(PlanSpec::strict).isPresent();
  }

  public boolean charts() {
    return charts;
  }

  private AuditRequest copy() {
    AuditRequest copy = new AuditRequest(plan, file, locator);
    copy.cancelled = cancelled;
    copy.progress = progress;
    copy.failFast = failFast;
    copy.strict = strict;
    copy.charts = charts;
    return copy;
  }
}
