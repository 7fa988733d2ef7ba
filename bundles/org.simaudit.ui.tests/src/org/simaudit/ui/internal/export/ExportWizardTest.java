package org.simaudit.ui.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.simaudit.report.internal.ReportFormat;
import org.simaudit.ui.testing.Editors;
import org.simaudit.ui.testing.Prompts;
import org.simaudit.ui.testing.Samples;
import org.simaudit.ui.testing.TestWorkspace;
import org.simaudit.ui.testing.Ui;
import org.simaudit.ui.testing.Widgets;

class ExportWizardTest {
  @RegisterExtension final TestWorkspace workspace = new TestWorkspace();
  private IFile plan;
  private IProject project;
  private WizardDialog dialog;

  @BeforeEach
  void start() throws Exception {
    plan = workspace.failingPlan();
    project = plan.getProject();
    LastExport choices = Ui.get(LastExport::ofWorkspace);
    choices.remember(
        new ExportRequest(List.of(plan), ReportFormat.HTML, Path.of(""), false),
        project.getName() + "/out/record.html");
  }

  @AfterEach
  void close() throws Exception {
    if (dialog != null) {
      Ui.run(dialog::close);
    }
  }

  @Test
  void itWritesTheRecordOfTheDataOnTheDiskIntoTheWorkspace() throws Exception {
    workspace.setWatching(false);
    Files.writeString(workspace.onDisk(project.getFile("results/run1.csv")), Samples.GOOD);
    open();
    finish();
    assertThat(project.getFile("out/record.html").exists()).isTrue();
    assertThat(record()).content().contains("Queue is valid", "results/run1.csv", "<svg");
  }

  @Test
  void itOpensAnotherFormatAndRemembersIt() throws Exception {
    open();
    work(
        page -> {
          Combo format = (Combo) page.labelled("Format");
          assertThat(format.getItems()).hasSameSizeAs(ReportFormat.values());
          format.select(format.indexOf(ReportFormat.JSON.title()));
          format.notifyListeners(SWT.Selection, new Event());
          page.click("Open the report afterwards");
        });
    finish();
    assertThat(workspace.onDisk(project.getFile("out/record.json")))
        .content()
        .contains("\"verdict\"", "invalid");
    assertThat(Ui.get(() -> Ui.page().getActiveEditor().getTitle())).isEqualTo("record.json");
    open();
    work(
        page -> {
          assertThat(((Text) page.labelled("To file")).getText()).endsWith("/out/record.json");
          assertThat(
                  page.find(Button.class, "a check box", box -> box.getText().startsWith("Open"))
                      .getSelection())
              .isTrue();
        });
  }

  @Test
  void itNeverWritesOverAPlanOrDataEvenThroughALink(@TempDir Path elsewhere) throws Exception {
    project.getFolder("linked").createLink(elsewhere.toUri(), IResource.NONE, null);
    String text = Samples.plan("results/*.csv; linked/*.csv");
    workspace.save(project, plan.getName(), text);
    workspace.save(project, "other.simaudit", Samples.plan("others.csv"));
    open();
    for (String file :
        List.of(
            plan.getName(), "observed.csv", "results/new.csv", "linked/new.csv", "others.csv")) {
      work(page -> page.enter("To file", project.getName() + "/" + file));
      finish();
      assertThat(Ui.get(dialog::getErrorMessage)).as(file).contains("no report may take its place");
    }
    assertThat(workspace.onDisk(plan)).hasContent(text);
    assertThat(elsewhere).isEmptyDirectory();
    work(page -> page.enter("To file", "nowhere/record.html"));
    assertThat(Ui.get(() -> dialog.getCurrentPage().isPageComplete())).isFalse();
  }

  @Test
  void itAsksBeforeItReplacesAFile() throws Exception {
    workspace.write(project, "out/record.html", "signed");
    open();
    finishAnswering("Cancel");
    assertThat(record()).hasContent("signed");
    finishAnswering("Replace");
    assertThat(record()).content().contains("Queue is invalid");
  }

  @Test
  void itOffersToSaveThePlan() throws Exception {
    Editors editor = Editors.open(plan);
    Ui.run(() -> editor.document().set(editor.document().get().replace("Queue", "Edited")));
    open();
    finishAnswering("Save");
    assertThat(record()).content().contains("Edited is invalid");
  }

  @Test
  void theEditorHasAButtonForIt() throws Exception {
    Widgets form = Editors.open(plan).widgets();
    Prompts.answer(
        () ->
            form.all(ToolBar.class).stream()
                .flatMap(bar -> Arrays.stream(bar.getItems()))
                .filter(item -> ExportWizard.TITLE.equals(item.getToolTipText()))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event()),
        wizard -> wizard.click("Finish"));
    await();
    assertThat(record()).content().contains("Queue is invalid");
  }

  @Test
  void cancellingLeavesTheOldFile() throws Exception {
    workspace.write(project, "out/record.html", "signed");
    Display display = PlatformUI.getWorkbench().getDisplay();
    NullProgressMonitor whileWriting =
        new NullProgressMonitor() {
          @Override
          public void subTask(String name) {
            setCanceled(name.startsWith("Writing"));
          }
        };
    IStatus status =
        new ExportJob(new ExportRequest(List.of(plan), ReportFormat.HTML, record(), false), display)
            .run(whileWriting);
    assertThat(status.getSeverity()).isEqualTo(IStatus.CANCEL);
    assertThat(record()).hasContent("signed");
    assertThat(record().getParent().toFile().list()).hasSize(1);
  }

  private Path record() {
    return workspace.onDisk(project.getFile("out/record.html"));
  }

  private void open() throws Exception {
    Ui.run(
        () -> {
          IWorkbenchWizard wizard =
              PlatformUI.getWorkbench()
                  .getExportWizardRegistry()
                  .findWizard("org.simaudit.ui.exportReport")
                  .createWizard();
          wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(plan));
          dialog = new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard);
          dialog.setBlockOnOpen(false);
          dialog.open();
        });
  }

  private void work(Consumer<Widgets> step) throws Exception {
    Ui.run(() -> step.accept(new Widgets(dialog.getShell())));
  }

  private void finish() throws Exception {
    work(page -> page.click("Finish"));
    await();
  }

  private void finishAnswering(String button) throws Exception {
    Prompts.answer(
        () -> new Widgets(dialog.getShell()).click("Finish"), prompt -> prompt.click(button));
    await();
  }

  private void await() throws Exception {
    Job.getJobManager().join(ExportJob.class, null);
    workspace.settle();
  }
}
