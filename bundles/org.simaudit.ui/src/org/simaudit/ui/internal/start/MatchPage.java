package org.simaudit.ui.internal.start;

import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.simaudit.engine.internal.draft.Draft;
import org.simaudit.ui.internal.help.HelpContext;

/** The wizard's second page: the matches, to check and correct. */
final class MatchPage extends WizardPage {
  private MatchTable table;
  private boolean seen;

  MatchPage() {
    super("matches");
    setTitle("Series to Compare");
    setDescription(
        "Each ticked row becomes a variable of the plan. Click a cell to change it,\nor press Enter for the model's series and F2 for the name.");
    setPageComplete(false);
  }

  @Override
  public void createControl(Composite parent) {
    table = new MatchTable(parent, () -> setPageComplete(!draft().taken().isEmpty()));
    setControl(table);
    HelpContext.WIZARD.attachTo(table);
  }

  /** The user's corrections stay for as long as the data are the same. */
  void show(Draft draft) {
    if (table
        .draft()
        .filter(old -> old.system().equals(draft.system()) && old.model().equals(draft.model()))
        .isEmpty()) {
      seen = false;
      table.show(draft);
    }
  }

  /** Shows matches that the user has checked elsewhere. */
  void showChecked(Draft draft) {
    show(draft);
    seen = true;
  }

  /** A wrong match or a missing one can pass a wrong model, so this page cannot be skipped. */
  @Override
  public boolean isPageComplete() {
    return seen && super.isPageComplete();
  }

  Draft draft() {
    return table.draft().orElseThrow();
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      seen = true;
      setErrorMessage(null);
      table.setFocus();
    }
  }
}
