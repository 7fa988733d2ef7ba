package org.simaudit.ui.internal.review;

import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.simaudit.ui.internal.widgets.Icon;

/** A verdict in a few words, with room for two more controls at its end. */
final class VerdictHeading extends Composite {
  /** Most audits end sooner, and a sign that only flashes would be a flicker. */
  private static final int PATIENCE_MILLIS = 300;

  private final Label image;
  private final Label title;
  private final Runnable admitStale = this::admitStale;
  private Optional<Icon> icon = Optional.empty();
  private String text = "";
  private String remark = "";
  private boolean stale;
  private boolean admitted;

  VerdictHeading(Composite parent, FormToolkit toolkit) {
    super(parent, SWT.NONE);
    toolkit.adapt(this);
    GridLayoutFactory.fillDefaults().numColumns(4).extendedMargins(0, 0, 0, 3).applyTo(this);
    image = toolkit.createLabel(this, "");
    title = toolkit.createLabel(this, "", SWT.WRAP);
    title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(title);
    addDisposeListener(event -> getDisplay().timerExec(-1, admitStale));
  }

  void show(Icon shown, String words) {
    icon = Optional.of(shown);
    text = words.replaceAll("\\p{Cc}+", " ");
    render();
  }

  void setRemark(String words) {
    remark = words;
    render();
  }

  void setStale(boolean now) {
    if (now != stale) {
      stale = now;
      admitted = false;
      getDisplay().timerExec(now ? PATIENCE_MILLIS : -1, admitStale);
      render();
    }
  }

  private void admitStale() {
    admitted = true;
    render();
  }

  private void render() {
    icon.ifPresent(shown -> image.setImage((admitted ? Icon.PENDING : shown).image(this)));
    title.setText(
        LegacyActionTools.escapeMnemonics(admitted ? "Updating… " + text : text + remark));
    // The wait must not wrap the title anew, and so move all that is below it.
    if (!admitted) {
      layout();
      getParent().layout();
    }
  }
}
