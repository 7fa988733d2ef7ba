package org.simaudit.ui.internal.help;

import java.util.Locale;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;

/** The places that answer F1. {@code contexts.xml} has the text and the links of each. */
public enum HelpContext {
  EDITOR,
  DATASETS,
  SELF_TEST,
  WIZARD,
  AUDIT_VIEW,
  PREFERENCES;

  /** Makes this the help of the control, and of all within it that have none of their own. */
  public void attachTo(Control control) {
    PlatformUI.getWorkbench().getHelpSystem().setHelp(control, id());
  }

  String id() {
    return Manual.BUNDLE.getSymbolicName() + "." + name().toLowerCase(Locale.ROOT);
  }
}
