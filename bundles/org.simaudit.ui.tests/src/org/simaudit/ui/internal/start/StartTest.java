package org.simaudit.ui.internal.start;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simaudit.ui.testing.Ui.eventually;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.expressions.EvaluationContext;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.simaudit.builder.internal.AuditNature;
import org.simaudit.model.Plans;
import org.simaudit.ui.testing.Problems;
import org.simaudit.ui.testing.TestWorkspace;
import org.simaudit.ui.testing.Ui;
import org.simaudit.ui.testing.Widgets;

class StartTest {
  private static final String MEASURED = "time,wait,T_upper,load\n0,1,5,1\n1,2,7,2\n2,4,9,3\n";
  private static final String SIMULATED =
      "time,waitingTime,ULT,load_max\n0,1,50,1\n1,2,70,2\n2,4,90,3\n";
  private static final String WIZARD = "New SimAudit Plan";
  private static final String COMPARE = "Compare as System and Model";

  @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

  @AfterEach
  void closeDialogs() throws Exception {
    Ui.run(() -> Stream.of(WIZARD, COMPARE).flatMap(StartTest::shells).forEach(Shell::close));
  }

  private static Stream<Shell> shells(String title) {
    return Arrays.stream(Display.getCurrent().getShells())
        .filter(shell -> !shell.isDisposed() && shell.getText().equals(title));
  }

  private static Widgets dialog(String title) {
    return new Widgets(
        shells(title).findFirst().orElseThrow(() -> new AssertionError("No dialog " + title)));
  }

  private static void openWizard(Object... selection) throws Exception {
    Ui.run(
        () -> {
          IWorkbench workbench = PlatformUI.getWorkbench();
          IWorkbenchWizard wizard =
              workbench.getNewWizardRegistry().findWizard("org.simaudit.ui.newPlan").createWizard();
          wizard.init(workbench, new StructuredSelection(selection));
          WizardDialog dialog = new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard);
          dialog.setBlockOnOpen(false);
          dialog.open();
        });
  }

  private static Table table(String title) {
    return dialog(title).find(Table.class, "the matches", table -> table.getColumnCount() == 5);
  }

  private static List<String> column(String title, int index) {
    return Arrays.stream(table(title).getItems()).map(item -> item.getText(index)).toList();
  }

  /** Opens a cell of a row with a key, types into it, and presses Enter. */
  private static void edit(String title, int row, int key, String text) {
    Table table = table(title);
    table.setSelection(row);
    Event press = new Event();
    press.keyCode = key;
    press.character = key == SWT.CR ? SWT.CR : 0;
    table.notifyListeners(SWT.KeyDown, press);
    Text cell = new Widgets(table).all(Text.class).get(0);
    cell.setText(text);
    cell.notifyListeners(SWT.DefaultSelection, new Event());
  }

  private String finish(IFile plan) throws Exception {
    eventually(() -> dialog(WIZARD).click("Finish"));
    eventually(
        () ->
            assertThat(Ui.page().getActiveEditor().getEditorInput().getAdapter(IFile.class))
                .isEqualTo(plan));
    assertThat(AuditNature.isOn(plan.getProject())).isTrue();
    String text = Files.readString(workspace.onDisk(plan));
    assertThat(Plans.parse(text).problems()).isEmpty();
    return text;
  }

  @Test
  void theWizardDraftsWhatTheUserCorrected() throws Exception {
    IProject project = workspace.plainProject("lab");
    workspace.write(project, "observed/a.csv", MEASURED);
    workspace.write(project, "results/a.csv", SIMULATED);
    openWizard(project);
    eventually(() -> dialog(WIZARD).click("Next >"));
    Ui.run(
        () -> {
          assertThat(column(WIZARD, 4)).containsExactly("Compared", "Guess", "No match");
          edit(WIZARD, 1, SWT.CR, "load_max");
          edit(WIZARD, 2, SWT.CR, "ULT");
          edit(WIZARD, 2, SWT.F2, "Hot & {high}");
          assertThat(column(WIZARD, 4)).containsExactly("Compared", "Guess", "Compared");
        });
    IFile plan = project.getFile("lab.simaudit");
    assertThat(finish(plan))
        .contains("observed/a.csv", "Hot &amp; (high)", "\"ULT\"")
        .contains("Measured, but not compared: load.")
        .doesNotContain("series=\"load");
    workspace.settle();
    assertThat(Problems.kinds(plan)).contains("error fail");
  }

  @Test
  void theWizardComparesSeveralRunsAsCurvesAndKeepsALostRun() throws Exception {
    IProject project = workspace.plainProject("lab");
    for (int run = 1; run <= 3; run++) {
      String header = "time,le\u0001vel\n0,5." + run;
      workspace.write(project, "observed/day-" + run + ".csv", header + "\n1,9\n2,5\n3,1\n4,5\n");
      workspace.write(project, "results/run-" + run + ".csv", header + "\n1,1\n2,5\n3,9\n4,5\n");
    }
    workspace.write(project, "results/run-4.csv", "");
    openWizard(project);
    eventually(() -> dialog(WIZARD).click("Next >"));
    IFile plan = project.getFile("lab.simaudit");
    assertThat(finish(plan)).contains("technique=\"nse\"", "results/*.csv");
    workspace.settle();
    assertThat(Problems.kinds(plan)).doesNotContain("error fail");
    project.getFile("results/run-4.csv").delete(true, null);
    workspace.settle();
    assertThat(Problems.kinds(plan)).contains("error fail");
  }

  @Test
  void dataOnTheDiskGetAProject(@TempDir Path disk) throws Exception {
    Path measured = Files.writeString(disk.resolve("a.csv"), MEASURED);
    Path simulated = Files.writeString(disk.resolve("b.csv"), SIMULATED);
    openWizard();
    Ui.run(
        () -> {
          dialog(WIZARD).enter("Measurements", measured.toString());
          dialog(WIZARD).enter("Simulator output", measured + "; " + simulated);
        });
    eventually(
        () ->
            dialog(WIZARD)
                .find(Text.class, "the error", text -> text.getText().contains("on both sides")));
    Ui.run(() -> dialog(WIZARD).enter("Simulator output", simulated.toString()));
    eventually(
        () -> {
          assertThat(dialog(WIZARD).all(Button.class))
              .filteredOn(Button::isEnabled)
              .extracting(Button::getText)
              .contains("&Next >")
              .doesNotContain("&Finish");
          dialog(WIZARD).click("Next >");
        });
    assertThat(finish(workspace.root().getProject("validation").getFile("validation.simaudit")))
        .contains("/b.csv");
  }

  @Test
  void oneFileServesBothSidesAndNoColumnMatchesItself() throws Exception {
    IProject project = workspace.plainProject("lab");
    workspace.write(project, "both.csv", "time,gauge,computed\n0,1,5\n1,2,7\n2,4,9\n");
    openWizard(project);
    Ui.run(
        () -> {
          dialog(WIZARD).enter("Measurements", "lab/both.csv");
          dialog(WIZARD).enter("Simulator output", "lab/both.csv");
        });
    eventually(() -> dialog(WIZARD).click("Next >"));
    Ui.run(
        () -> {
          edit(WIZARD, 0, SWT.CR, "gauge");
          assertThat(column(WIZARD, 4)).containsExactly("No match", "No match");
          edit(WIZARD, 0, SWT.CR, "computed");
        });

    assertThat(finish(project.getFile("lab.simaudit")))
        .contains("dataset=\"system\" series=\"gauge\"", "dataset=\"model\" series=\"computed\"");
  }

  @Test
  void aPlanCanWaitForItsOutput() throws Exception {
    IProject project = workspace.plainProject("lab");
    workspace.write(project, "observed/a.csv", MEASURED);
    openWizard(project);
    Ui.run(() -> dialog(WIZARD).enter("Simulator output", "lab/results; lab/old*/run.tsv"));
    eventually(() -> dialog(WIZARD).click("Finish"));

    assertThat(Files.readString(workspace.onDisk(project.getFile("lab.simaudit"))))
        .contains(
            "id=\"system\" files=\"observed/", "id=\"model\" files=\"results/*.csv; old*/run.tsv\"")
        .doesNotContain("<variable");
  }

  @Test
  void anExistingPlanIsNeverTheTarget() throws Exception {
    IProject project = workspace.plainProject("lab");
    workspace.write(project, "lab.simaudit", "mine");
    assertThat(PlanTarget.near(List.of(project)).name()).isEqualTo("lab-2");
    assertThat(new PlanTarget("lab", "lab").obstacle().orElseThrow()).contains("exists already");
    Files.writeString(workspace.onDisk(project).resolve("unseen.simaudit"), "mine");
    assertThat(new PlanTarget("lab", "unseen").obstacle()).isPresent();
    assertThat(new PlanTarget("", "lab").obstacle()).isPresent();
  }

  @Test
  void twoFilesGiveAnAnswerAndThenAPlan() throws Exception {
    IProject project = workspace.plainProject("lab");
    compare(
        workspace.write(project, "sim.csv", "time,ULT\n0,50\n1,70\n2,90\n"),
        workspace.write(project, "measured.csv", MEASURED));
    eventually(
        () ->
            dialog(COMPARE)
                .find(
                    Text.class,
                    "the hint",
                    text -> text.getText().startsWith("Nothing is compared")));
    Ui.run(() -> dialog(COMPARE).click("Swap Sides"));
    eventually(() -> assertThat(column(COMPARE, 0)).containsExactly("ULT"));
    Ui.run(() -> edit(COMPARE, 0, SWT.CR, "T_upper"));
    eventually(
        () ->
            dialog(COMPARE)
                .find(
                    Tree.class,
                    "the answer",
                    tree ->
                        Widgets.rows(tree).stream()
                            .anyMatch(row -> row.getText().contains("ULT"))));
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(() -> dialog(COMPARE).click("Save as Plan..."));
    assertThat(finish(project.getFile("lab.simaudit")))
        .contains("<system dataset=\"system\" series=\"ULT\"/>");
  }

  private static void compare(IResource... selection) throws Exception {
    Ui.run(
        () -> {
          EvaluationContext context = new EvaluationContext(null, List.of(selection));
          context.addVariable(
              ISources.ACTIVE_WORKBENCH_WINDOW_NAME, Ui.page().getWorkbenchWindow());
          context.addVariable(
              ISources.ACTIVE_CURRENT_SELECTION_NAME, new StructuredSelection(selection));
          new CompareHandler().execute(new ExecutionEvent(null, Map.of(), null, context));
        });
  }
}
