package org.simaudit.workbench.internal;

import org.eclipse.help.IContext;
import org.eclipse.help.IHelpResource;
import org.eclipse.ui.help.AbstractHelpUI;
import org.simaudit.ui.internal.help.Manual;

/** Answers F1 and the Help menu with a browser, as this workbench leaves Eclipse's help out. */
public final class BrowserHelp extends AbstractHelpUI {
  @Override
  public void displayHelp() {
    Manual.browse(Manual.FRONT_PAGE);
  }

  @Override
  public void displaySearch() {
    displayHelp();
  }

  @Override
  public void displayDynamicHelp() {
    displayHelp();
  }

  @Override
  public void displayContext(IContext context, int x, int y) {
    IHelpResource[] topics = context.getRelatedTopics();
    Manual.browse(topics == null || topics.length == 0 ? Manual.FRONT_PAGE : topics[0].getHref());
  }

  @Override
  public void displayHelpResource(String href) {
    Manual.browse(href);
  }

  @Override
  public boolean isContextHelpDisplayed() {
    return false;
  }
}
