package org.simaudit.ui.internal.paths;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Path;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringDescriptor;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.resource.MoveResourcesDescriptor;
import org.eclipse.ltk.core.refactoring.resource.RenameResourceDescriptor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.simaudit.ui.testing.Problems;
import org.simaudit.ui.testing.Samples;
import org.simaudit.ui.testing.TestWorkspace;

/** The variable has to go on failing: with a wrong path it would be undecided. */
class PathsTest {
  @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

  @Test
  void followsARenamedFolderAndItsUndo() throws Exception {
    IFile plan = workspace.failingPlan();
    rename(plan.getProject().getFolder("results"), "out put");
    assertThat(text(plan)).isEqualTo(Samples.plan("out put/*.csv"));
    Problems.await(plan, "error fail");
    RefactoringCore.getUndoManager().performUndo(null, new NullProgressMonitor());
    assertThat(text(plan)).isEqualTo(Samples.plan("results/*.csv"));
  }

  @Test
  void followsARenamedFileThatItNames() throws Exception {
    IFile plan = workspace.failingPlan();
    rename(plan.getProject().getFile("observed.csv"), "R&D.csv");
    assertThat(text(plan)).contains("files=\"R&amp;D.csv\"");
    Problems.await(plan, "error fail");
  }

  @Test
  void followsAMovedPlan() throws Exception {
    IFile plan = workspace.failingPlan();
    IFolder plans = folder(plan.getProject(), "plans");
    move(plans, plan);
    IFile moved = plans.getFile(plan.getName());
    assertThat(text(moved)).contains("\"../observed.csv\"", "\"../results/*.csv\"");
    Problems.await(moved, "error fail");
  }

  @Test
  void editsOnlyWhatIsLeftBehind() throws Exception {
    IFile plan = workspace.failingPlan();
    IFolder study = folder(plan.getProject(), "study");
    move(study, plan, plan.getProject().getFolder("results"));
    assertThat(text(study.getFile(plan.getName())))
        .contains("\"../observed.csv\"", "\"results/*.csv\"");
  }

  @Test
  void followsAnotherProject() throws Exception {
    IProject simulator = workspace.plainProject("simulator");
    workspace.write(simulator, "run1.csv", Samples.BAD);
    IFile plan = workspace.plan("../simulator/*.csv");
    rename(simulator, "engine");
    assertThat(text(plan)).isEqualTo(Samples.plan("../engine/*.csv"));
  }

  @Test
  void followsARenamedLink(@TempDir java.nio.file.Path outside) throws Exception {
    Files.writeString(outside.resolve("run1.csv"), Samples.BAD);
    IFile plan = workspace.plan("results/*.csv");
    IFolder link = plan.getProject().getFolder("results");
    link.createLink(outside.toUri(), IResource.NONE, null);
    rename(link, "runs");
    assertThat(text(plan)).isEqualTo(Samples.plan("runs/*.csv"));
    Problems.await(plan, "error fail");
  }

  @Test
  void warnsOfAPlanThatItCannotEdit() throws Exception {
    IFile plan = workspace.failingPlan();
    String broken = Samples.plan("results/*.csv").replace("type=", "tpye=");
    workspace.save(plan.getProject(), plan.getName(), broken);
    assertThat(
            rename(plan.getProject().getFolder("results"), "out")
                .getMessageMatchingSeverity(RefactoringStatus.WARNING))
        .contains("queue.simaudit");
    assertThat(text(plan)).isEqualTo(broken);
  }

  @Test
  void rebasesRelativeGlobsOnly() {
    assertThat(
            PlanPaths.rebased(
                Samples.plan("*.sca;/data/*.vec; ../a/**/b.csv"),
                new Path("/p/q/x.simaudit"),
                new Path("/p/a/x.simaudit")))
        .contains("files=\"../q/*.sca; /data/*.vec; **/b.csv\"");
  }

  private static IFolder folder(IProject project, String name) throws Exception {
    IFolder folder = project.getFolder(name);
    folder.create(true, true, null);
    return folder;
  }

  private RefactoringStatus rename(IResource resource, String name) throws Exception {
    RenameResourceDescriptor rename =
        (RenameResourceDescriptor) descriptor(RenameResourceDescriptor.ID);
    rename.setResourcePath(resource.getFullPath());
    rename.setNewName(name);
    rename.setUpdateReferences(true);
    return perform(rename);
  }

  private void move(IContainer destination, IResource... resources) throws Exception {
    MoveResourcesDescriptor move = (MoveResourcesDescriptor) descriptor(MoveResourcesDescriptor.ID);
    move.setResourcesToMove(resources);
    move.setDestination(destination);
    move.setUpdateReferences(true);
    perform(move);
  }

  private static RefactoringDescriptor descriptor(String id) {
    return RefactoringCore.getRefactoringContribution(id).createDescriptor();
  }

  private RefactoringStatus perform(RefactoringDescriptor descriptor) throws Exception {
    PerformRefactoringOperation operation =
        new PerformRefactoringOperation(
            descriptor.createRefactoring(new RefactoringStatus()),
            CheckConditionsOperation.ALL_CONDITIONS);
    workspace.root().getWorkspace().run(operation, new NullProgressMonitor());
    workspace.settle();
    return operation.getConditionStatus();
  }

  private static String text(IFile file) throws Exception {
    try (InputStream in = file.getContents()) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
