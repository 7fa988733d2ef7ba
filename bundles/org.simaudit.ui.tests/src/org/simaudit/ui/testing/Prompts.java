package org.simaudit.ui.testing;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** Answers the dialogs that a step opens. */
public final class Prompts {
  private Prompts() {}

  /** Starts the step, works the dialog that it opens, and waits for the step's end. */
  public static void answer(Wait.Step step, Consumer<Widgets> answer) throws Exception {
    Display display = PlatformUI.getWorkbench().getDisplay();
    List<Shell> before = Ui.get(() -> List.of(display.getShells()));
    FutureTask<Boolean> task =
        new FutureTask<>(
            () -> {
              // A test runner turns error dialogs into log entries, which no user would see.
              boolean automated = ErrorDialog.AUTOMATED_MODE;
              ErrorDialog.AUTOMATED_MODE = false;
              try {
                step.run();
              } finally {
                ErrorDialog.AUTOMATED_MODE = automated;
              }
              return true;
            });
    display.asyncExec(task);
    Wait.untilAsserted(
        () ->
            Ui.run(
                () ->
                    answer.accept(
                        Arrays.stream(display.getShells())
                            .filter(shell -> shell.isVisible() && !before.contains(shell))
                            .filter(shell -> shell.getData() instanceof Dialog)
                            .map(Widgets::new)
                            .findFirst()
                            .orElseThrow(() -> new AssertionError("No dialog has opened")))));
    task.get();
  }
}
