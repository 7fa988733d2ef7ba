package org.simaudit.ui.builder;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.IStatus;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.simaudit.engine.PlanVerdict;
import org.simaudit.ui.testing.Editors;
import org.simaudit.ui.testing.Problems;
import org.simaudit.ui.testing.Samples;
import org.simaudit.ui.testing.TestWorkspace;
import org.simaudit.ui.testing.Ui;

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

  private PlanVerdict verdictInEditor() throws Exception {
    Editors editor = Editors.open(plan);
    return Ui.get(() -> editor.session().result().orElseThrow().verdict());
  }
}
