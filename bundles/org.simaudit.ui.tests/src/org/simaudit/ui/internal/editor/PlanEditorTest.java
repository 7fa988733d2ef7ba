package org.simaudit.ui.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.simaudit.ui.testing.Editors;
import org.simaudit.ui.testing.Problems;
import org.simaudit.ui.testing.Samples;
import org.simaudit.ui.testing.TestWorkspace;
import org.simaudit.ui.testing.Ui;
import org.simaudit.ui.testing.Wait;
import org.simaudit.ui.testing.Widgets;

class PlanEditorTest {
  @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

  @Test
  void aMarkerOpensThePlanAtItsVariable() throws Exception {
    IMarker marker = Problems.only(workspace.failingPlan());
    Ui.run(
        () -> {
          IEditorPart editor = IDE.openEditor(Ui.page(), marker);
          assertThat(editor.getSite().getId()).isEqualTo(PlanEditor.ID);
          assertThat(Editors.of(editor).page()).isEqualTo("Variables");
          assertThat(((PlanEditor) editor).navigation().selected())
              .containsSame(Editors.of(editor).plan().getConditions().get(0).getVariables().get(0));
          assertThat(offers()).isEmpty();
        });
  }

  @Test
  void aMarkerOfOneNodeOfAFamilyShowsThatNode() throws Exception {
    IFile plan = workspace.failingPlan();
    workspace.write(plan.getProject(), "observed.csv", "w1,w2\n4,4\n");
    workspace.write(plan.getProject(), "results/run1.csv", "w1,w2\n8,9\n");
    workspace.save(
        plan.getProject(),
        plan.getName(),
        Samples.plan("results/*.csv")
            .replace("series=\"wait", "series=\"w{n}")
            .replace("Mean wait", "Desk {n}"));
    IMarker second =
        Problems.on(plan).stream()
            .filter(marker -> Problems.message(marker).startsWith("Desk 2"))
            .findFirst()
            .orElseThrow();
    Editors open = Editors.of(Ui.get(() -> IDE.openEditor(Ui.page(), second))).awaitAudit();
    Wait.untilAsserted(
        () ->
            Ui.run(
                () ->
                    assertThat(texts(open.widgets()))
                        .anyMatch(text -> text.contains("Desk 2 fails"))));
  }

  private static Stream<String> texts(Widgets page) {
    return Stream.concat(
        page.all(Label.class).stream().map(Label::getText),
        page.all(StyledText.class).stream().map(StyledText::getText));
  }

  @Test
  void aPlanOutsideAnAuditedProjectOffersTheNature() throws Exception {
    IProject project = workspace.plainProject("queue");
    IFile plan = workspace.save(project, "queue.simaudit", Samples.plan("run.csv"));
    assertThat(plan.getContentDescription().getContentType().getId())
        .isEqualTo("org.simaudit.builder.plan");
    Ui.run(
        () -> {
          IDE.openEditor(Ui.page(), plan);
          assertThat(offers()).hasSize(1);
          offers().get(0).notifyListeners(SWT.Selection, new Event());
        });
    Problems.await(plan, "warning undecided");
    Wait.until("the offer is gone", () -> Ui.get(() -> offers().isEmpty()));
  }

  private static List<Button> offers() {
    return Ui.visible(Button.class)
        .filter(button -> button.getText().equals("Enable SimAudit"))
        .toList();
  }
}
