package org.simaudit.ui.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.navigator.CommonNavigator;

/** Works the context menu of the Project Explorer. */
public final class Explorer {

  private Explorer() {}

  /** Selects the resource and hands over its menu, until no assertion fails. */
  public static void withMenu(IResource resource, Consumer<Menu> step) throws Exception {
    CommonNavigator explorer =
        Ui.get(() -> (CommonNavigator) Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER));
    StructuredSelection selection = new StructuredSelection(resource);
    Wait.untilAsserted(
        () ->
            Ui.run(
                () -> {
                  explorer.selectReveal(selection);
                  assertThat(explorer.getCommonViewer().getStructuredSelection().getFirstElement())
                      .isEqualTo(resource);
                  Menu menu = explorer.getCommonViewer().getControl().getMenu();
                  try {
                    step.accept(menu);
                  } finally {
                    menu.notifyListeners(SWT.Hide, new Event());
                  }
                }));
  }

  /** Opens the menu, and gives the entries with this ending. */
  public static List<MenuItem> open(Menu menu, String ending) {
    menu.notifyListeners(SWT.Show, new Event());
    return Arrays.stream(menu.getItems())
        .filter(item -> item.getText().replace("&", "").endsWith(ending))
        .toList();
  }
}
