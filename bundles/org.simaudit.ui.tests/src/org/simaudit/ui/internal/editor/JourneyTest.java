package org.simaudit.ui.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simaudit.ui.testing.Ui.eventually;

import java.nio.file.Files;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.simaudit.ui.internal.chart.ChartView;
import org.simaudit.ui.testing.Editors;
import org.simaudit.ui.testing.Problems;
import org.simaudit.ui.testing.Prompts;
import org.simaudit.ui.testing.TestWorkspace;
import org.simaudit.ui.testing.Ui;
import org.simaudit.ui.testing.Widgets;

/** From two folders to an explained verdict, through the widgets that a modeler would use. */
class JourneyTest {
  @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

  @AfterEach
  void hideProblems() throws Exception {
    Ui.run(() -> Ui.page().hideView(Ui.page().findView(IPageLayout.ID_PROBLEM_VIEW)));
  }

  @Test
  void wizardEditUndoSaveMarkerGoToAndQuickFix() throws Exception {
    IFile plan = draftPlan();
    Problems.await(plan, "error fail");
    String drafted = Files.readString(workspace.onDisk(plan));

    Editors editor = Editors.of(Ui.get(() -> Ui.page().getActiveEditor())).awaitAudit();
    Widgets page = editor.widgets();
    eventually(() -> page.enter("Series", "wiat"));
    editor.run(ActionFactory.UNDO);
    assertThat(editor.text()).isEqualTo(drafted);
    editor.run(ActionFactory.REDO);
    editor.save();
    Problems.await(plan, "warning undecided");

    Ui.run(() -> Ui.page().closeAllEditors(false));
    Tree problems = selectProblem("wait: ");
    Ui.run(() -> doubleClick(problems));
    eventually(
        () ->
            Widgets.ofWindow()
                .find(Text.class, "the series", text -> text.getText().equals("wiat")));

    selectProblem("wait: ");
    Prompts.answer(JourneyTest::quickFix, dialog -> dialog.click("Finish"));
    Editors.of(Ui.get(() -> Ui.page().getActiveEditor())).save();
    Problems.await(plan, "error fail");
    assertThat(Files.readString(workspace.onDisk(plan))).isEqualTo(drafted);
    eventually(
        () ->
            Widgets.ofWindow()
                .find(ChartView.class, "the evidence", view -> view.charts().size() > 1));
  }

  /** Synthetic runs, in which the model has the load right and the wait wrong. */
  private IFile draftPlan() throws Exception {
    IProject project = workspace.plainProject("lab");
    for (int run = 1; run <= 4; run++) {
      workspace.write(
          project, "observed/day" + run + ".csv", "load,wait\n1,4\n" + run + ",5." + run + "\n");
      workspace.write(
          project, "results/run" + run + ".csv", "Load,Wait\n1,8\n" + run + ",9." + run + "\n");
    }
    IWorkbench workbench = PlatformUI.getWorkbench();
    Prompts.answer(
        () -> {
          IWorkbenchWizard wizard =
              workbench.getNewWizardRegistry().findWizard("org.simaudit.ui.newPlan").createWizard();
          wizard.init(workbench, new StructuredSelection(project));
          new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard).open();
        },
        dialog -> {
          dialog.click("Next >");
          dialog.click("Finish");
        });
    return project.getFile("lab.simaudit");
  }

  private static Tree selectProblem(String start) throws Exception {
    Ui.run(() -> Ui.page().showView(IPageLayout.ID_PROBLEM_VIEW));
    eventually(
        () -> {
          for (var group : problemTree().getItems()) {
            Event expand = new Event();
            expand.item = group;
            problemTree().notifyListeners(SWT.Expand, expand);
            group.setExpanded(true);
          }
          Widgets.select(problemTree(), start);
        });
    return Ui.get(JourneyTest::problemTree);
  }

  private static Tree problemTree() {
    return Widgets.ofWindow()
        .find(
            Tree.class,
            "the problems",
            tree -> tree.getColumnCount() > 0 && tree.getColumn(0).getText().equals("Description"));
  }

  private static void doubleClick(Tree tree) {
    Event click = new Event();
    click.item = tree.getSelection()[0];
    tree.notifyListeners(SWT.DefaultSelection, click);
  }

  private static void quickFix() throws Exception {
    Ui.page()
        .getActivePart()
        .getSite()
        .getService(IHandlerService.class)
        .executeCommand("org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals", null);
  }
}
