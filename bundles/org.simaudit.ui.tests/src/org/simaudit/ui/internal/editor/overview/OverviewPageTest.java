package org.simaudit.ui.internal.editor.overview;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.simaudit.engine.Verdict;
import org.simaudit.ui.testing.Editors;
import org.simaudit.ui.testing.Samples;
import org.simaudit.ui.testing.Tables;
import org.simaudit.ui.testing.TestWorkspace;
import org.simaudit.ui.testing.Ui;
import org.simaudit.ui.testing.Wait;
import org.simaudit.ui.testing.Widgets;

class OverviewPageTest {
  /** Three tellers of weight 0.1 fail, and a fourth passes. */
  private static final String PLAN =
      Samples.plan("results/*.csv")
          .replace("name=\"Queue\"", "name=\"Queue\" threshold=\"0.3\"")
          .replace("type=\"OR\"", "type=\"AND\" weight=\"0.1\"")
          .replace("Mean wait", "Wait {n}")
          .replace("series=\"wait\"", "series=\"wait{n}\"");

  @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

  private IFile plan;
  private Editors editor;
  private Widgets widgets;

  @BeforeEach
  void open() throws Exception {
    plan = workspace.plan("results/*.csv");
    workspace.write(plan.getProject(), "observed.csv", "wait1,wait2,wait3,wait4\n4,4,4,4\n");
    workspace.write(plan.getProject(), "results/a.csv", "wait1,wait2,wait3,wait4\n8,8,8,4\n");
    workspace.save(plan.getProject(), plan.getName(), PLAN);
    editor = Editors.open(plan);
    widgets = editor.turnTo("Overview");
    awaitText("Valid");
  }

  private void awaitText(String start) throws Exception {
    Wait.untilAsserted(
        () ->
            Ui.run(
                () ->
                    widgets.find(Label.class, start, label -> label.getText().startsWith(start))));
  }

  private String saved() throws Exception {
    editor.save();
    return Files.readString(workspace.onDisk(plan));
  }

  @Test
  void weightsAddAsDecimalsAndTipThePlanAsTheAuditDoes() throws Exception {
    awaitText("0.3 of 0.3: one more failure in 'Waiting' would make the plan invalid.");
    Ui.run(
        () -> {
          assertThat(Tables.column(widgets, "Failing")).containsExactly("0.3");
          widgets.enter("Weight of selected", "0.11");
        });
    awaitText("0.33 of 0.3: the failures weigh more");
    awaitText("Invalid");
    assertThat(saved()).isEqualTo(PLAN.replace("weight=\"0.1\"", "weight=\"0.11\""));
  }

  @Test
  void aThresholdOutOfReachIsFlaggedWhileItIsTyped() throws Exception {
    Ui.run(() -> ((Text) widgets.labelled("Threshold")).setText("0.4"));
    awaitText("The threshold can never be exceeded");
    assertThat(saved()).contains("threshold=\"0.4\"");
  }

  @Test
  void thePlansOwnFieldsAreSaved() throws Exception {
    Ui.run(
        () -> {
          widgets.enter("Name", "R&D <1>");
          widgets.enter("Notes", "For staffing");
          widgets.enter("Many tests", "Allow for their number (Holm)");
        });
    assertThat(saved())
        .contains("name=\"R&amp;D &lt;1", "notes=\"For staffing\"", "correction=\"holm\"");
  }

  @Test
  void strictnessAndWaiversAreFoldedAway() throws Exception {
    Ui.run(
        () -> {
          assertThat(widgets.labels()).doesNotContain("Strict");
          widgets.unfold("Options");
          widgets.enter("Strict", "true");
          widgets.enter("Waived checks", "coverage; trend");
        });
    assertThat(saved()).contains("strict=\"true\" allow=\"coverage; trend\"");
  }

  @Test
  void aConditionLeadsToItsVariables() throws Exception {
    Ui.run(() -> Tables.open(Tables.with(widgets, "Weight"), 0));
    assertThat(editor.page()).isEqualTo("Variables");
  }

  @Test
  void theBoxesAreNamedAfterTheirVariables() throws Exception {
    Ui.run(
        () -> {
          ConditionSummary waiting =
              ConditionSummary.of(editor.plan().getConditions().get(0), "0.1", editor.session());
          assertThat(waiting.names(Verdict.FAIL)).containsExactly("Wait 1", "Wait 2", "Wait 3");
          assertThat(waiting.names(Verdict.PASS)).containsExactly("Wait 4");
        });
  }
}
