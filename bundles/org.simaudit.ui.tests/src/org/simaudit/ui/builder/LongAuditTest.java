package org.simaudit.ui.builder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.simaudit.builder.internal.Audits;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.AuditResult;
import org.simaudit.ui.testing.Problems;
import org.simaudit.ui.testing.Samples;
import org.simaudit.ui.testing.TestWorkspace;
import org.simaudit.ui.testing.Wait;

class LongAuditTest {
  @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

  private final AtomicInteger started = new AtomicInteger();
  private volatile boolean released;
  private IFile plan;
  private IProject project;

  @BeforeEach
  void passingPlan() throws Exception {
    plan = workspace.plan("run.csv");
    project = plan.getProject();
    workspace.save(project, "run.csv", Samples.GOOD);
    assertThat(Problems.kinds(plan)).isEmpty();
    workspace.takeAudited();
    workspace.audits().useEngine(this::stall);
  }

  @AfterEach
  void release() {
    released = true;
  }

  private AuditResult stall(AuditRequest request) {
    started.incrementAndGet();
    while (!released && !request.cancellation().getAsBoolean()) {
      LockSupport.parkNanos(1_000_000);
    }
    return workspace.audits().auditor().audit(request);
  }

  private void startAudit() throws Exception {
    workspace.write(project, "run.csv", Samples.BAD);
    awaitStarts(1);
  }

  private void awaitStarts(int count) throws Exception {
    Wait.until(count + " audits have begun", () -> started.get() == count);
  }

  private void saveFromAnotherThread() throws Exception {
    FutureTask<IFile> save = new FutureTask<>(() -> workspace.write(project, "notes.txt", "x"));
    new Thread(save).start();
    Wait.until("the save is through", save::isDone);
    assertThat(save.get().exists()).isTrue();
  }

  private Job startManualBuild() throws Exception {
    workspace.setAutoBuilding(false);
    workspace.write(project, "run.csv", Samples.BAD);
    ICoreRunnable work =
        monitor ->
            project.getWorkspace().build(IncrementalProjectBuilder.INCREMENTAL_BUILD, monitor);
    Job build = Job.create("Building", work);
    build.schedule();
    awaitStarts(1);
    return build;
  }

  @Test
  void aSaveNeitherWaitsForAnAuditNorRestartsIt() throws Exception {
    startAudit();
    saveFromAnotherThread();
    release();
    workspace.settle();
    assertThat(Problems.kinds(plan)).containsExactly("error fail");
    assertThat(started).hasValue(1);
  }

  @Test
  void undoingAChangeWhoseBuildWasInterruptedStartsAnAudit() throws Exception {
    workspace.audits().useEngine(workspace.audits().auditor()::audit);
    workspace.save(project, plan.getName(), Samples.plan("late.csv"));
    workspace.audits().useEngine(this::stall);
    IFile late = workspace.write(project, "late.csv", Samples.GOOD);
    awaitStarts(1);

    // This interrupts the build, and keeps the next one waiting until the file is gone again.
    project
        .getWorkspace()
        .run(
            (ICoreRunnable)
                monitor -> {
                  release();
                  while (workspace.audits().isAuditing(plan)) {
                    LockSupport.parkNanos(1_000_000);
                  }
                  late.delete(true, null);
                },
            null);
    workspace.settle();

    assertThat(Problems.kinds(plan)).containsExactly("warning undecided");
  }

  @Test
  void aManualBuildBlocksNoSave() throws Exception {
    startManualBuild();
    saveFromAnotherThread();
    release();
    Problems.await(plan, "error fail");
  }

  @Test
  void anEditOfThePlanOvertakesItsAudit() throws Exception {
    startAudit();
    workspace.write(project, plan.getName(), Samples.plan("missing.csv"));
    awaitStarts(2);
    release();
    workspace.settle();
    assertThat(Problems.kinds(plan)).containsExactly("warning undecided");
    assertThat(workspace.takeAudited()).containsExactly(plan);
  }

  @Test
  void aCancelledBuildLeavesAWarningUntilTheNext() throws Exception {
    Job build = startManualBuild();
    build.cancel();
    Problems.await(plan, "warning not-audited");
    build.join();
    workspace.settle();
    assertThat(build.getResult().getSeverity()).isEqualTo(IStatus.CANCEL);
    assertThat(workspace.audits().latest(plan)).isEmpty();
    release();
    project.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
    assertThat(Problems.kinds(plan)).containsExactly("error fail");
  }

  @Test
  void anAuditCanBeCancelledOnItsOwn() throws Exception {
    startAudit();
    Job.getJobManager().cancel(Audits.FAMILY);
    Problems.await(plan, "warning not-audited");
    workspace.settle();
    assertThat(started).hasValue(1);
  }

  @Test
  void aCrashIsLoggedAndMarked() throws Exception {
    RuntimeException bug = new IllegalStateException("thrown on purpose by a test");
    workspace
        .audits()
        .useEngine(
            request -> {
              throw bug;
            });
    workspace.save(project, "run.csv", Samples.BAD);
    assertThat(Problems.kinds(plan)).containsExactly("error not-audited");
    assertThat(workspace.takeErrors()).map(IStatus::getException).containsExactly(bug);
    assertThat(workspace.audits().latest(plan)).isEmpty();
  }
}
