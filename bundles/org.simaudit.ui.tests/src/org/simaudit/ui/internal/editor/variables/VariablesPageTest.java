package org.simaudit.ui.internal.editor.variables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simaudit.ui.internal.editor.variables.TreeFixture.condition;

import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.simaudit.engine.Node;
import org.simaudit.engine.Verdict;
import org.simaudit.ui.internal.widgets.Icon;
import org.simaudit.ui.testing.TestWorkspace;
import org.simaudit.ui.testing.Ui;
import org.simaudit.ui.testing.Wait;
import org.simaudit.ui.testing.Widgets;

class VariablesPageTest {
  private static final String CONDITIONS =
      condition("First", "good1", "bad1") + condition("Second", "good2", "x{n}", "absent");

  @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

  private TreeFixture open(String conditions) throws Exception {
    return TreeFixture.open(TreeFixture.plan(workspace, "a.simaudit", conditions));
  }

  @Test
  void opensOnTheFirstFailureAndShowsTheWorstVerdictOfEachRow() throws Exception {
    TreeFixture page = open(CONDITIONS);
    Ui.run(
        () -> {
          assertThat(page.selection()).containsExactly("bad1");
          assertThat(page.rows()).contains("x{n}  (1 of 2 fails)");
          assertThat(Widgets.rows(page.tree()).stream().map(TreeItem::getImage))
              .containsExactlyElementsOf(
                  Stream.of(
                          Icon.FAIL,
                          Icon.PASS,
                          Icon.FAIL,
                          Icon.FAIL,
                          Icon.PASS,
                          Icon.FAIL,
                          Icon.UNDECIDED)
                      .map(icon -> icon.image(page.tree()))
                      .toList());
        });
  }

  @Test
  void aVariableInErrorDoesNotCountAsPassing() throws Exception {
    TreeFixture page =
        open(condition("First", "good1", "good2").replaceFirst("<model ", "<model scale=\"0\" "));
    Ui.run(
        () -> {
          page.widgets().click("Only those that do not pass");
          assertThat(page.rows()).containsExactly("First  (OR)", "good1");
        });
  }

  @Test
  void actionsSpareWhatTheFilterHides() throws Exception {
    TreeFixture page = open(CONDITIONS);
    Ui.run(
        () -> {
          page.filter("GOOD");
          page.press(SWT.MOD1, 'a');
          page.press(SWT.NONE, SWT.DEL);
          page.filter("");
          assertThat(page.rows()).hasSize(5).contains("bad1", "absent").doesNotContain("good1");
          page.undo();
          assertThat(page.selection()).containsExactly("good1", "good2");
        });
  }

  @Test
  void keysAddDuplicateMoveAndDeleteOneStepEach() throws Exception {
    TreeFixture page = open(CONDITIONS);
    Ui.run(
        () -> {
          String before = page.text();
          page.select("good1");
          page.press(SWT.MOD1, 'd');
          page.press(SWT.MOD3, SWT.ARROW_DOWN);
          page.press(SWT.NONE, SWT.INSERT);
          assertThat(page.rows())
              .startsWith("First  (OR)", "good1", "bad1", "good1 (2)", "New variable");
          page.select("bad1");
          page.press(SWT.NONE, SWT.DEL);
          assertThat(page.selection()).containsExactly("good1 (2)");
          for (int step = 0; step < 4; step++) {
            page.undo();
          }
          assertThat(page.text()).isEqualTo(before);
        });
  }

  @Test
  void aNewVariableHasNoVerdictUntilItsSeriesAreChosen() throws Exception {
    TreeFixture page = open(condition("Only", "good"));
    Ui.run(() -> page.press(SWT.NONE, SWT.INSERT));
    page.awaitAudit();

    assertThat(Ui.get(() -> page.session().result().orElseThrow().nodes()))
        .extracting(Node::verdict)
        .containsExactly(Verdict.PASS, Verdict.UNDECIDED);
  }

  @Test
  void cutAndPasteCarryAVariableToAnotherPlan() throws Exception {
    TreeFixture source = open(CONDITIONS);
    Ui.run(() -> source.press(SWT.MOD1, 'x'));
    Ui.run(() -> assertThat(source.rows()).doesNotContain("bad1"));
    TreeFixture target =
        TreeFixture.open(
            TreeFixture.plan(workspace, "deep/b.simaudit", condition("Other", "good")));
    Ui.run(() -> target.press(SWT.MOD1, 'v'));
    target.awaitAudit();
    Ui.run(
        () -> {
          assertThat(target.rows()).containsExactly("Other  (OR)", "good", "bad1");
          assertThat(target.tree().getSelection()[0].getImage())
              .isEqualTo(Icon.FAIL.image(target.tree()));
        });
  }

  @Test
  void oneChoiceChangesTheComparisonOfSeveral() throws Exception {
    TreeFixture page = open(CONDITIONS);
    Ui.run(
        () -> {
          page.select("bad1", "good2");
          page.widgets().enter("Comparison", "loose: Means within a tolerance, relative 2");
          assertThat(page.text().split("comparison=\"loose\"")).hasSize(3);
          page.undo();
          assertThat(page.text()).doesNotContain("comparison=\"loose\"");
        });
  }

  @Test
  void aConditionThatBecomesAndGetsAWeightAndAThreshold() throws Exception {
    TreeFixture page = open(CONDITIONS);
    Ui.run(
        () -> {
          page.select("First");
          page.widgets().click("Failures add up, and a few may be tolerated (AND)");
          assertThat(page.text()).contains("threshold=\"0\"", "weight=\"1\"");
          page.widgets().enter("Weight", "0.1");
          page.widgets().enter("Plan's threshold", "0.3");
          assertThat(page.selection()).containsExactly("First  (AND 0.1)");
          assertThat(page.widgets().all(Label.class))
              .anyMatch(label -> label.getText().startsWith("Up to 3 failures"));
        });
  }

  @Test
  void selectionAndFoldingSurviveANewText() throws Exception {
    TreeFixture page = open(CONDITIONS);
    Ui.run(
        () -> {
          page.select("good2");
          Event fold = new Event();
          fold.item = page.tree().getItem(0);
          page.tree().notifyListeners(SWT.Collapse, fold);
          page.tree().getItem(0).setExpanded(false);
        });
    TreeFixture.plan(workspace, "a.simaudit", condition("New", "good0") + CONDITIONS);
    Wait.untilAsserted(() -> Ui.run(() -> assertThat(page.rows()).contains("good0")));
    Ui.run(
        () -> {
          assertThat(page.selection()).containsExactly("good2");
          assertThat(page.rows()).doesNotContain("good1");
        });
  }

  @Test
  void undoingAFieldReturnsToItsVariable() throws Exception {
    TreeFixture page = open(CONDITIONS);
    Ui.run(
        () -> {
          page.widgets().enter("Name", "R&D");
          assertThat(page.selection()).containsExactly("R&D");
          page.select("good2");
          page.undo();
          assertThat(page.selection()).containsExactly("bad1");
        });
  }

  @Test
  void anEmptyPlanInvitesTheFirstVariable() throws Exception {
    TreeFixture page = open("");
    Ui.run(
        () -> {
          page.widgets().click("Add the First Variable");
          assertThat(page.rows()).containsExactly("New condition  (OR)", "New variable");
          assertThat(page.selection()).containsExactly("New variable");
        });
  }
}
