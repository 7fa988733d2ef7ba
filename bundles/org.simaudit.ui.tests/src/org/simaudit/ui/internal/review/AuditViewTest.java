package org.simaudit.ui.internal.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.forms.widgets.Form;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.views.markers.MarkerViewUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.simaudit.builder.internal.markers.AuditMarkers;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Scale;
import org.simaudit.ui.testing.Editors;
import org.simaudit.ui.testing.Problems;
import org.simaudit.ui.testing.Results;
import org.simaudit.ui.testing.Samples;
import org.simaudit.ui.testing.TestWorkspace;
import org.simaudit.ui.testing.Ui;
import org.simaudit.ui.testing.Wait;
import org.simaudit.ui.testing.Widgets;

class AuditViewTest {
  @RegisterExtension final TestWorkspace workspace = new TestWorkspace();
  private IViewPart view;
  private Widgets widgets;

  @BeforeEach
  void open() throws Exception {
    Ui.run(
        () -> {
          view = Ui.page().showView(AuditView.ID);
          widgets = new Widgets(Widgets.ofWindow().all(EmptyState.class).get(0).getParent());
        });
  }

  @AfterEach
  void close() throws Exception {
    Ui.run(() -> Ui.page().hideView(view));
  }

  @Test
  void followsTheEditorAndItsAudits() throws Exception {
    awaitLabel("Open or select a plan");
    IFile plan = workspace.failingPlan();
    Ui.run(() -> IDE.openEditor(Ui.page(), plan));
    awaitLabel("Queue is invalid: 1 fails");

    workspace.save(plan.getProject(), "results/run1.csv", Samples.GOOD);
    awaitLabel("Mean wait passes");
    assertThat(Ui.get(() -> tree().getSelection()[0].getText(3))).isEqualTo("was fail");

    plan.delete(true, null);
    awaitLabel("Open or select a plan");
  }

  @Test
  void goesToAPassingVariableAndOwnsUpToUnsavedEdits() throws Exception {
    IFile plan = workspace.plan("run.csv");
    workspace.save(plan.getProject(), "run.csv", "wait\n2\n4\n6\n");
    selectInExplorer(plan);
    awaitLabel("Queue is valid");

    Ui.run(() -> doubleClick("Mean wait"));
    Wait.untilAsserted(
        () ->
            Ui.run(
                () ->
                    Widgets.ofWindow()
                        .find(
                            Text.class,
                            "the variable",
                            text -> text.getText().equals("Mean wait"))));
    Ui.run(() -> Widgets.ofWindow().enter("Name", "Wait"));
    awaitLabel("Queue is valid: 1 passes (as last saved)");

    Ui.run(() -> Ui.page().saveAllEditors(false));
    awaitLabel("Wait passes");
    assertThat(Ui.get(this::labels)).noneMatch(text -> text.contains("last saved"));
  }

  @Test
  void ownsUpToAResultThatNoBuildFollows() throws Exception {
    IFile plan = workspace.plan("run.csv");
    workspace.save(plan.getProject(), "run.csv", "wait\n2\n4\n6\n");
    selectInExplorer(plan);
    awaitLabel("Queue is valid");

    workspace.setAutoBuilding(false);
    workspace.save(plan.getProject(), plan.getName(), Samples.plan("missing.csv"));
    awaitLabel("Queue is valid: 1 passes (as last built)");
  }

  @Test
  void aStrictPlanIsExplainedByAMarkerTheViewAndTheEditor() throws Exception {
    IFile plan = workspace.plan("results/*.csv");
    IProject project = plan.getProject();
    workspace.write(project, "observed.csv", "run,wait\n1,8\n2,10\n3,12\n");
    workspace.write(project, "results/a.csv", "run,wait\n1,9\n2,11\n3,14\n");
    workspace.save(
        project,
        plan.getName(),
        Samples.plan("results/*.csv")
            .replace("inspection", "welch")
            .replace("relative", "alpha")
            .replace(".csv\"", ".csv\" run=\"run\"")
            .replace("\"Queue\"", "\"Queue\" strict=\"true\" allow=\"trend\""));
    Editors editor = Editors.open(plan);
    Widgets overview = editor.turnTo("Overview");

    awaitLabel("Queue is undecided: 1 passes (1 weak), but the plan is strict");
    assertThat(Problems.kinds(plan)).contains("warning strict");
    Ui.run(
        () -> {
          assertThat(tree().getItems())
              .extracting(row -> row.getText(0))
              .containsExactly("Strict", "OR: none may fail", "trend, for the whole plan");
          assertThat(overview.all(Form.class).get(0).getMessage())
              .isEqualTo("No verdict, as the plan is strict: 1 passing (1 weak)");
          assertThat(overview.all(Label.class))
              .anyMatch(label -> label.getText().startsWith("The audit is strict"));
        });
  }

  @Test
  void anUndecidedNodeHasItsCauseOnItsMarkerAndInItsEvidence() throws Exception {
    Outcome outcome = Outcome.of(Verdict.PASS, "it ends in Inf.").withCause("diverged");
    workspace.audits().useEngine(request -> Results.of(Results.or("a", outcome)));
    IFile plan = workspace.plan("*.csv");
    selectInExplorer(plan);

    awaitLabel("a is undecided");
    assertThat(Problems.only(plan).getAttribute(AuditMarkers.CAUSE)).isEqualTo("diverged");
    assertThat(Ui.get(() -> widgets.all(StyledText.class).get(0).getText()))
        .isEqualTo("It ends in Inf. [check: diverged]");
  }

  @Test
  void offersTheNatureAndThenAnAudit() throws Exception {
    workspace.setAutoBuilding(false);
    IProject project = workspace.plainProject("plain");
    selectInExplorer(workspace.write(project, "a.simaudit", Samples.plan("*.csv")));
    awaitLabel("'a.simaudit' is not audited");
    Ui.run(() -> widgets.click("Enable SimAudit"));
    awaitLabel("'a.simaudit' has no result");
    Ui.run(() -> widgets.click("Audit Now"));
    awaitLabel("Queue is undecided");
  }

  @Test
  void selectsTheNodeOfAProblem() throws Exception {
    AuditResult result = Results.of(Results.or("a", Verdict.FAIL), Results.or("b", Verdict.FAIL));
    workspace.audits().useEngine(request -> result);
    IMarker second =
        Problems.on(workspace.plan("*.csv")).stream()
            .filter(marker -> Problems.message(marker).startsWith("b"))
            .findFirst()
            .orElseThrow();
    IViewPart problems = Ui.get(() -> Ui.page().showView(IPageLayout.ID_PROBLEM_VIEW));
    Wait.until(
        "the problem is selected",
        () ->
            Ui.get(
                () -> {
                  MarkerViewUtil.showMarker(Ui.page(), second, true);
                  return !problems.getSite().getSelectionProvider().getSelection().isEmpty();
                }));
    Ui.run(() -> Ui.page().showView(AuditView.ID));
    awaitLabel("b fails");
  }

  @Test
  void opensThePlanAndTheBadLineOfADataFile() throws Exception {
    IFile plan = workspace.plan("results/*.csv");
    workspace.save(plan.getProject(), "results/a.csv", Samples.UNREADABLE);
    selectInExplorer(plan);
    awaitLabel("a.csv, line 4");

    Ui.run(() -> doubleClick("a.csv"));
    var line =
        Ui.get(() -> Ui.page().getActiveEditor().getSite().getSelectionProvider().getSelection());
    assertThat(((ITextSelection) line).getText()).isEqualTo("oops");

    Ui.run(() -> doubleClick("Mean wait"));
    assertThat(Ui.get(() -> Ui.page().getActiveEditor().getTitle())).isEqualTo(plan.getName());
  }

  @Test
  void auditsAgainAndKeepsTheChartsOfTheLatestResultOnly() throws Exception {
    Chart chart = new Chart("c", "", Scale.number("", ""), Scale.number("", ""), List.of());
    Outcome outcome = Outcome.of(Verdict.PASS, "agrees.").withCharts(() -> List.of(chart));
    workspace.audits().useEngine(request -> Results.of(Results.or("a", outcome)));
    IFile plan = workspace.plan("*.csv");
    workspace.takeAudited();

    workspace.audits().auditAgain(plan);
    workspace.settle();

    assertThat(workspace.takeAudited()).containsExactly(plan);
    assertThat(workspace.audits().latest(plan).map(AuditViewTest::charts)).contains(List.of(chart));
    assertThat(workspace.audits().previous(plan).map(AuditViewTest::charts)).contains(List.of());
  }

  private static List<Chart> charts(AuditResult result) {
    return result.nodes().get(0).outcome().charts();
  }

  private static void selectInExplorer(IFile file) throws Exception {
    IViewPart explorer = Ui.get(() -> Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER));
    StructuredSelection selection = new StructuredSelection(file);
    Wait.until(
        "the file is selected",
        () ->
            Ui.get(
                () -> {
                  ((ISetSelectionTarget) explorer).selectReveal(selection);
                  return selection.equals(explorer.getSite().getSelectionProvider().getSelection());
                }));
  }

  private void doubleClick(String row) {
    Widgets.select(tree(), row);
    Event event = new Event();
    event.item = tree().getSelection()[0];
    tree().notifyListeners(SWT.DefaultSelection, event);
  }

  private Tree tree() {
    return widgets.all(Tree.class).get(0);
  }

  private List<String> labels() {
    return widgets.all(Label.class).stream().map(Label::getText).toList();
  }

  private void awaitLabel(String start) throws Exception {
    Wait.untilAsserted(
        () -> assertThat(Ui.get(this::labels)).anyMatch(text -> text.startsWith(start)));
  }
}
