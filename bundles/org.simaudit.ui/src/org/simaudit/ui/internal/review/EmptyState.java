package org.simaudit.ui.internal.review;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.simaudit.builder.internal.AuditNature;
import org.simaudit.ui.internal.nature.NatureJob;
import org.simaudit.ui.internal.widgets.UiThread;
import org.simaudit.ui.internal.widgets.Widgets;

/** Says why there is no result to show, and offers the step that leads to one. */
final class EmptyState extends Composite {
  private final Label message;
  private final Button button;
  private final Runnable audit;
  private final Runnable update;
  private Runnable step = () -> {};

  EmptyState(Composite parent, FormToolkit toolkit, Runnable audit, Runnable update) {
    super(parent, SWT.NONE);
    this.audit = audit;
    this.update = update;
    toolkit.adapt(this);
    GridLayoutFactory.fillDefaults().margins(10, 10).spacing(0, 10).applyTo(this);
    message = toolkit.createLabel(this, "", SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(message);
    button = toolkit.createButton(this, "", SWT.PUSH);
    button.addListener(SWT.Selection, event -> step.run());
  }

  void explain(Optional<IFile> plan, boolean auditing) {
    button.setVisible(false);
    String text =
        plan.filter(IFile::exists)
            .map(file -> explain(file, auditing))
            .orElse(
                "Open or select a plan to see its audit. To make one, choose File > New >"
                    + " SimAudit Plan.");
    Widgets.say(message, text);
    layout();
  }

  private String explain(IFile plan, boolean auditing) {
    String name = "'" + plan.getName() + "'";
    if (!AuditNature.isOn(plan.getProject())) {
      offer("Enable SimAudit", () -> enable(plan));
      return name + " is not audited, because SimAudit is off in its project.";
    }
    if (auditing) {
      return "Auditing " + name + "…";
    }
    offer("Audit Now", audit);
    return name
        + " has no result. Either it was not audited yet, or the Problems view says why its audit"
        + " stopped.";
  }

  /** With automatic builds off, no audit follows that would bring news. */
  private void enable(IFile plan) {
    Display display = getDisplay();
    NatureJob job = new NatureJob(List.of(plan.getProject()), true);
    job.addJobChangeListener(
        new JobChangeAdapter() {
          @Override
          public void done(IJobChangeEvent event) {
            UiThread.post(display, update);
          }
        });
    job.schedule();
  }

  private void offer(String text, Runnable action) {
    step = action;
    button.setText(text);
    button.setVisible(true);
  }
}
