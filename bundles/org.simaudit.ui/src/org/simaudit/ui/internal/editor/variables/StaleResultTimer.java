package org.simaudit.ui.internal.editor.variables;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.simaudit.engine.AuditResult;
import org.simaudit.ui.internal.editor.form.PlanSession;

/** Whether a result has been out of date for long. Most audits end sooner, and must not flicker. */
final class StaleResultTimer {
  private static final int PATIENCE_MILLIS = 1000;

  private final PlanSession session;
  private final Control owner;
  private final Runnable changed;
  private final Runnable timeUp = () -> set(true);
  private Optional<AuditResult> outdated = Optional.empty();
  private boolean overdue;

  StaleResultTimer(PlanSession session, Control owner, Runnable changed) {
    this.session = session;
    this.owner = owner;
    this.changed = changed;
    session.listen(owner, change -> follow());
    owner.addListener(SWT.Dispose, event -> owner.getDisplay().timerExec(-1, timeUp));
    follow();
  }

  boolean isSo() {
    return overdue;
  }

  private void follow() {
    Optional<AuditResult> now = session.result().filter(result -> session.auditing());
    if (now.orElse(null) != outdated.orElse(null)) {
      outdated = now;
      owner.getDisplay().timerExec(now.isPresent() ? PATIENCE_MILLIS : -1, timeUp);
      set(false);
    }
  }

  private void set(boolean now) {
    if (now != overdue) {
      overdue = now;
      changed.run();
    }
  }
}
