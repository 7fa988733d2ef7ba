package org.simaudit.ui.testing;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Enters the UI thread from a test. */
public final class Ui {
  private Ui() {}

  /** Computes a value on the UI thread, and passes on whatever is thrown there. */
  public static <T> T get(Callable<T> query) throws Exception {
    FutureTask<T> task = new FutureTask<>(query);
    PlatformUI.getWorkbench().getDisplay().syncExec(task);
    try {
      return task.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof AssertionError failure) {
        throw failure;
      }
      throw e;
    }
  }

  /** Runs a step on the UI thread. */
  public static void run(Wait.Step step) throws Exception {
    get(
        () -> {
          step.run();
          return true;
        });
  }

  /** Repeats a step on the UI thread until its assertions hold. */
  public static void eventually(Wait.Step step) throws Exception {
    Wait.untilAsserted(() -> run(step));
  }

  /** Waits until the control has the focus. */
  public static void focus(Control control) throws Exception {
    Wait.until(
        "the control has the focus",
        () ->
            get(
                () -> {
                  control.getShell().forceActive();
                  return control.setFocus() && control.isFocusControl();
                }));
  }

  /** The page of the workbench's window. */
  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** The controls of a type that show in the window. Call it on the UI thread. */
  public static <T extends Control> Stream<T> visible(Class<T> type) {
    return Widgets.ofWindow().all(type).stream();
  }
}
