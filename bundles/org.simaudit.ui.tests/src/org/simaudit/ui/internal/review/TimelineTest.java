package org.simaudit.ui.internal.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.simaudit.ui.testing.Samples;
import org.simaudit.ui.testing.TestWorkspace;
import org.simaudit.ui.testing.Ui;
import org.simaudit.ui.testing.Wait;
import org.simaudit.ui.testing.Widgets;

class TimelineTest {
  @RegisterExtension final TestWorkspace workspace = new TestWorkspace();
  private IViewPart view;

  @BeforeEach
  void open() throws Exception {
    view = Ui.get(() -> Ui.page().showView(AuditView.ID));
  }

  @AfterEach
  void close() throws Exception {
    Ui.run(() -> Ui.page().hideView(view));
  }

  @Test
  void followsAnExperimentThatAnotherProgramWrites() throws Exception {
    IFile plan = workspace.plan("run.csv");
    Path run = workspace.onDisk(workspace.save(plan.getProject(), "run.csv", "wait_1\n4\n"));
    workspace.save(plan.getProject(), "observed.csv", "wait_1\n4\n");
    String text = Samples.plan("run.csv").replace("Mean wait", "R&amp;D {n}");
    workspace.save(
        plan.getProject(), plan.getName(), text.replace("series=\"wait", "series=\"wait_{n}"));
    Ui.run(() -> IDE.openEditor(Ui.page(), plan));
    workspace.setWatching(true);
    awaitCaption(": valid.");

    Files.writeString(run, "wait_1\n4\n12\n");
    awaitCaption(": invalid. Failing: 'R&&D 1'.");
    Files.writeString(run, "wait_1,wait_2\n4,4\n");
    awaitCaption("structural change. New: 'R&&D 2'. Differing in structure: 'R&&D 2'.");

    send(SWT.KeyDown, SWT.ARROW_LEFT);
    awaitCaption("Failing: 'R&&D 1'.");
    Files.writeString(run, "wait_1\n4\n4\n4\n");
    Wait.until(
        "the audit", () -> workspace.audits().latest(plan).orElseThrow().nodes().size() == 1);
    awaitCaption("Failing: 'R&&D 1'.");
    send(SWT.KeyDown, SWT.END);
    awaitCaption(": valid, with a structural change. Gone: 'R&&D 2'.");

    send(SWT.MouseMove, 0);
    assertThat(Ui.get(() -> part(1).getToolTipText()))
        .matches(".*\\d\\d:\\d\\d:\\d\\d.*: undecided\\. No verdict: 'Mean wait'\\.");
  }

  private static void send(int type, int key) throws Exception {
    Event event = new Event();
    event.keyCode = key;
    event.x = Timeline.CELL / 2;
    Ui.run(() -> part(1).notifyListeners(type, event));
  }

  private static void awaitCaption(String end) throws Exception {
    Wait.untilAsserted(() -> assertThat(Ui.get(() -> ((Label) part(2)).getText())).endsWith(end));
    assertThat(Ui.get(() -> part(2).isVisible())).isTrue();
  }

  private static Control part(int index) {
    return Widgets.ofWindow()
        .find(Label.class, "the timeline", label -> label.getText().equals("Timeline"))
        .getParent()
        .getChildren()[index];
  }
}
