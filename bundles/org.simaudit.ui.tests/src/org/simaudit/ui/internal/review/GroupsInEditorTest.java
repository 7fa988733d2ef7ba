package org.simaudit.ui.internal.review;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.core.resources.IFile;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.simaudit.ui.testing.Editors;
import org.simaudit.ui.testing.Problems;
import org.simaudit.ui.testing.Samples;
import org.simaudit.ui.testing.Tables;
import org.simaudit.ui.testing.TestWorkspace;
import org.simaudit.ui.testing.Ui;
import org.simaudit.ui.testing.Wait;
import org.simaudit.ui.testing.Widgets;

class GroupsInEditorTest {
  @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

  @Test
  void manyFailuresGetAFewMarkersAndTheFirstOnesPairsCanBeCopied() throws Exception {
    IFile plan = workspace.plan("run.csv");
    StringBuilder observed = new StringBuilder("desk,time,wait\n");
    StringBuilder run = new StringBuilder(observed);
    for (int row = 0; row < 1000; row++) {
      int desk = row / 2;
      observed.append("d" + desk + "," + row % 2 + "," + (4 + row % 2) + "\n");
      run.append("d" + desk + "," + row % 2 + "," + (desk % 5 == 3 ? 9 : 4.25 + row % 2) + "\n");
    }
    workspace.write(plan.getProject(), "observed.csv", observed.toString());
    workspace.write(plan.getProject(), "run.csv", run.toString());
    workspace.save(
        plan.getProject(),
        plan.getName(),
        Samples.plan("run.csv")
            .replace(".csv\"", ".csv\" run=\"desk\"")
            .replace("inspection", "rmse")
            .replace("\"relative\" value=\"0.1\"", "\"limit\" value=\"1\"")
            .replace("id=\"wait\"", "id=\"wait\" by=\"desk\""));
    assertThat(Problems.on(plan).stream().map(Problems::message))
        .hasSize(6)
        .anyMatch(message -> message.startsWith("Mean wait: 95 more of 500 groups fail: [d28], "));

    Editors editor = Editors.open(plan);
    Widgets page = editor.turnTo("Variables");
    Ui.run(() -> page.click("Pairs"));
    Table table = Ui.get(() -> Tables.with(page, "Left out"));
    Wait.until("the pairs show", () -> Ui.get(() -> table.getItemCount() == 2));
    Ui.run(table::forceFocus);
    Wait.until("they have the focus", () -> Ui.get(table::isFocusControl));
    editor.run(ActionFactory.COPY);
    assertThat(Ui.get(() -> copied(table)).lines()).endsWith("0\t4\t9\t", "1\t5\t9\t");
  }

  private static String copied(Table table) {
    Clipboard clipboard = new Clipboard(table.getDisplay());
    try {
      return (String) clipboard.getContents(TextTransfer.getInstance());
    } finally {
      clipboard.dispose();
    }
  }
}
