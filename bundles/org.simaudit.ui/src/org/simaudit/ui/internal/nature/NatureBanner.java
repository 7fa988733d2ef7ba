package org.simaudit.ui.internal.nature;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.simaudit.builder.internal.AuditNature;
import org.simaudit.ui.internal.widgets.UiThread;
import org.simaudit.ui.internal.widgets.Widgets;

/** A strip above an editor that offers the nature for as long as the plan's project lacks it. */
public final class NatureBanner {
  private final Supplier<Optional<IProject>> project;
  private final Composite strip;

  /**
   * Adds the strip to a parent with a grid layout.
   *
   * @param project the project of the editor's present input, if it is in one
   */
  public NatureBanner(Composite parent, Supplier<Optional<IProject>> project) {
    this.project = project;
    strip = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(strip);
    createContents();
    followWorkspace(parent.getDisplay());
    update();
  }

  private void createContents() {
    new Label(strip, SWT.NONE).setImage(Widgets.sharedImage(ISharedImages.IMG_OBJS_WARN_TSK));
    Label message = new Label(strip, SWT.WRAP);
    message.setText("This plan is not being audited, because SimAudit is off in its project.");
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(message);
    Button enable = new Button(strip, SWT.PUSH);
    enable.setText("Enable SimAudit");
    enable.addListener(
        SWT.Selection,
        event -> project.get().ifPresent(it -> new NatureJob(List.of(it), true).schedule()));
  }

  private void followWorkspace(Display display) {
    IResourceChangeListener listener =
        event -> {
          UiThread.post(display, this::update);
        };
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    strip.addDisposeListener(
        event -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener));
  }

  /** Shows or hides the strip. An editor calls it when it gets another input. */
  public void update() {
    if (strip.isDisposed()) {
      return;
    }
    boolean needed = project.get().filter(it -> it.isOpen() && !AuditNature.isOn(it)).isPresent();
    if (strip.getVisible() != needed) {
      Widgets.reveal(strip, needed);
      strip.requestLayout();
    }
  }
}
