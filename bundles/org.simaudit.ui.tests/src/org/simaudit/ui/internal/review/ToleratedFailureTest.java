package org.simaudit.ui.internal.review;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.forms.widgets.Form;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.simaudit.ui.internal.widgets.Icon;
import org.simaudit.ui.testing.Editors;
import org.simaudit.ui.testing.Problems;
import org.simaudit.ui.testing.Samples;
import org.simaudit.ui.testing.TestWorkspace;
import org.simaudit.ui.testing.Ui;
import org.simaudit.ui.testing.Wait;
import org.simaudit.ui.testing.Widgets;

class ToleratedFailureTest {
  @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

  @Test
  void itLooksToleratedUntilTheThresholdIsExceeded() throws Exception {
    IFile plan = workspace.failingPlan();
    workspace.save(plan.getProject(), plan.getName(), weighing("0.3"));
    assertThat(Problems.on(plan).stream().map(Problems::message))
        .anyMatch(message -> message.startsWith("Mean wait (tolerated, 0.3 of 0.5): "));
    Editors editor = Editors.open(plan);
    Widgets page = editor.turnTo("Variables");
    awaitLook(
        page,
        "Mean wait  (tolerated, 0.3 of 0.5)",
        Icon.TOLERATED,
        "valid: 1 tolerated (0.3 of 0.5)");
    assertThat(Ui.get(() -> page.all(Label.class).stream().map(Label::getText).toList()))
        .contains("Mean wait fails (tolerated, 0.3 of 0.5)");

    workspace.save(plan.getProject(), plan.getName(), weighing("0.6"));
    awaitLook(page, "Mean wait", Icon.FAIL, "invalid: 1 failing");
  }

  private static void awaitLook(Widgets page, String text, Icon icon, String header)
      throws Exception {
    Wait.untilAsserted(
        () ->
            Ui.run(
                () -> {
                  Tree tree = page.all(Tree.class).get(0);
                  assertThat(Widgets.rows(tree)).extracting(TreeItem::getText).endsWith(text);
                  assertThat(Widgets.rows(tree))
                      .extracting(TreeItem::getImage)
                      .containsOnly(icon.image(tree));
                  assertThat(page.all(Form.class).get(0).getMessage())
                      .isEqualTo("The model is " + header);
                }));
  }

  private static String weighing(String weight) {
    return Samples.plan("results/*.csv")
        .replace("name=\"Queue\"", "name=\"Queue\" threshold=\"0.5\"")
        .replace("type=\"OR\"", "type=\"AND\" weight=\"" + weight + "\"");
  }
}
