package org.simaudit.ui.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.simaudit.ui.testing.Editors;
import org.simaudit.ui.testing.Prompts;
import org.simaudit.ui.testing.Samples;
import org.simaudit.ui.testing.TestWorkspace;
import org.simaudit.ui.testing.Ui;
import org.simaudit.ui.testing.Widgets;

/** Typing that is still in its field when the plan changes on the disk. */
class ConflictTest {
  private static final String THEIRS = Samples.plan("results/*.csv").replace("Queue", "Theirs");

  @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

  private IFile file;
  private Editors open;
  private Text notes;

  @BeforeEach
  void typeAndChangeTheFile() throws Exception {
    file = workspace.failingPlan();
    open = Editors.open(file);
    Widgets page = open.turnTo("Overview");
    notes = Ui.get(() -> (Text) page.labelled("Notes"));
    Ui.run(() -> notes.setText("Half a thought"));
    workspace.save(file.getProject(), file.getName(), THEIRS);
    open.awaitAudit();
  }

  @Test
  void itStaysAndSavingOffersToCompare() throws Exception {
    assertThat(Ui.get(() -> notes.getText())).isEqualTo("Half a thought");

    Prompts.answer(
        open::save,
        dialog -> {
          dialog.click("Compare");
          assertThat(dialog.all(Text.class).get(0).getText())
              .containsSubsequence("Mine, line 2", "Half a thought", "Disk, line 2", "Theirs");
          dialog.click("Overwrite");
        });

    assertThat(Files.readString(workspace.onDisk(file))).contains("Queue", "Half a thought");
    assertThat(Ui.get(open.editor()::isDirty)).isFalse();
  }

  @Test
  void leavingTheFieldAsksAndDiscardingCanBeUndone() throws Exception {
    Prompts.answer(
        () -> notes.notifyListeners(SWT.FocusOut, new Event()),
        dialog -> dialog.click("Discard Mine"));
    Ui.eventually(() -> assertThat(open.plan().getName()).isEqualTo("Theirs"));

    open.run(ActionFactory.UNDO);
    assertThat(open.text()).contains("Half a thought");
  }

  @Test
  void givingItUpLetsTheChangeIn() throws Exception {
    Event escape = new Event();
    escape.keyCode = SWT.ESC;
    Ui.run(() -> notes.notifyListeners(SWT.KeyDown, escape));

    Ui.eventually(() -> assertThat(open.text()).isEqualTo(THEIRS));
    assertThat(Ui.get(open.editor()::isDirty)).isFalse();
  }
}
