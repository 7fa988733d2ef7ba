package org.simaudit.ui.testing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Region;
import org.eclipse.swt.graphics.Resource;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.simaudit.ui.internal.widgets.Icon;

class LeaksTest {
  @Test
  void aResourceThatIsNotDisposedFailsItsTest() throws Exception {
    TestWorkspace workspace = new TestWorkspace();
    workspace.beforeEach(null);
    List<Resource> leaked =
        Ui.get(
            () -> {
              new Region(Display.getCurrent()).dispose();
              return List.of(
                  new Font(Display.getCurrent(), "Sans", 9, SWT.BOLD),
                  Icon.PASS.descriptor().createImage());
            });
    try {
      assertThatThrownBy(() -> workspace.afterEach(null))
          .hasMessageContainingAll("Font from " + getClass().getName(), "Image from")
          .hasMessageNotContaining("Region");
    } finally {
      Ui.run(() -> leaked.forEach(Resource::dispose));
    }
  }
}
