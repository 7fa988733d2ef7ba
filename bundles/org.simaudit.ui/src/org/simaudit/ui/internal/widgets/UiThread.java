package org.simaudit.ui.internal.widgets;

import org.eclipse.swt.widgets.Display;

/** Hands news from a background thread to the UI thread. */
public final class UiThread {

  private UiThread() {}

  /** Runs the step later, unless the workbench has closed, which a job can outlive. */
  public static void post(Display display, Runnable step) {
    if (!display.isDisposed()) {
      display.asyncExec(step);
    }
  }
}
