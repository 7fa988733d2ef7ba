package org.simaudit.ui.builder;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.simaudit.builder.internal.Audits;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.PlanVerdict;
import org.simaudit.ui.testing.Editors;
import org.simaudit.ui.testing.Problems;
import org.simaudit.ui.testing.Samples;
import org.simaudit.ui.testing.TestWorkspace;
import org.simaudit.ui.testing.Ui;
import org.simaudit.ui.testing.Wait;

/** A plan that passed must stop looking so when it no longer does. */
class FalsePassTest {
  @RegisterExtension final TestWorkspace workspace = new TestWorkspace();
  private IFile plan;
  private IProject project;

  @BeforeEach
  void passingPlan() throws Exception {
    plan = workspace.plan("run.csv");
    project = plan.getProject();
    workspace.save(project, "run.csv", Samples.GOOD);
    assertThat(Problems.kinds(plan)).isEmpty();
  }

  @Test
  void aPlanWithoutVariablesIsMarked() throws Exception {
    workspace.save(project, plan.getName(), "<plan xmlns=\"urn:simaudit:plan:1\"/>");
    assertThat(Problems.kinds(plan)).containsExactly("warning empty-plan");

    workspace.save(project, plan.getName(), Samples.plan("run.csv"));
    assertThat(Problems.kinds(plan)).isEmpty();
  }

  @Test
  void aDeadLinkThatComesAndGoesIsFollowed() throws Exception {
    workspace.save(project, plan.getName(), Samples.plan("run*.csv"));
    workspace.setWatching(true);
    Path link = workspace.onDisk(project).resolve("run2.csv");

    Files.createSymbolicLink(link, Path.of("gone.csv"));
    Problems.await(plan, "warning undecided");
    Files.delete(link);
    Problems.await(plan);
  }

  @Test
  void anAuditThatEndsInAnyErrorIsMarked() throws Exception {
    AssertionError bug = new AssertionError("thrown on purpose by a test");
    workspace
        .audits()
        .useEngine(
            request -> {
              throw bug;
            });
    workspace.save(project, "run.csv", Samples.BAD);

    assertThat(workspace.takeErrors()).map(IStatus::getException).containsExactly(bug);
    assertThat(Problems.kinds(plan)).containsExactly("error not-audited");
    assertThat(workspace.audits().isAuditing(plan)).isFalse();
  }

  @Test
  void theEditorTakesNoOldResultFromABuilderThatIsSwitchedOff() throws Exception {
    IProjectDescription description = project.getDescription();
    description.setBuildSpec(new ICommand[0]);
    project.setDescription(description, null);
    workspace.save(project, "run.csv", Samples.BAD);

    assertThat(verdictInEditor()).isEqualTo(PlanVerdict.INVALID);
  }

  @Test
  void theEditorTakesNoOldResultWhereDataAreNotWatched() throws Exception {
    Files.writeString(workspace.onDisk(project.getFile("run.csv")), Samples.BAD);

    assertThat(verdictInEditor()).isEqualTo(PlanVerdict.INVALID);
  }

  @Test
  void theTreeShowsNoPassThroughALongAudit() throws Exception {
    Editors editor = Editors.open(plan);
    Tree tree = Ui.get(() -> editor.widgets().all(Tree.class).get(0));
    Image tick = Ui.get(() -> tree.getItem(0).getImage());
    workspace.audits().useEngine(FalsePassTest::untilCancelled);
    workspace.write(project, "run.csv", Samples.BAD);
    try {
      Wait.until("the tick is gone", () -> Ui.get(() -> tree.getItem(0).getImage() != tick));
      assertThat(Ui.get(editor.session()::auditing)).isTrue();
    } finally {
      Job.getJobManager().cancel(Audits.FAMILY);
    }
  }

  @Test
  void theEditorDoesNotRepeatAnAuditThatWasCancelled() throws Exception {
    Editors editor = Editors.open(plan);
    workspace.audits().useEngine(FalsePassTest::untilCancelled);
    workspace.write(project, "run.csv", Samples.BAD);
    Wait.until("the audit has begun", () -> workspace.audits().isAuditing(plan));
    Job.getJobManager().cancel(Audits.FAMILY);
    Problems.await(plan, "warning not-audited");
    editor.awaitAudit();

    assertThat(Ui.get(editor.session()::result)).isEmpty();
  }

  private static AuditResult untilCancelled(AuditRequest request) {
    while (!request.cancellation().getAsBoolean()) {
      LockSupport.parkNanos(1_000_000);
    }
    throw new CancellationException();
  }

  private PlanVerdict verdictInEditor() throws Exception {
    Editors editor = Editors.open(plan);
    return Ui.get(() -> editor.session().result().orElseThrow().verdict());
  }
}
