package org.simaudit.ui.internal.nature;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.simaudit.builder.internal.AuditNature;
import org.simaudit.ui.testing.Explorer;
import org.simaudit.ui.testing.Problems;
import org.simaudit.ui.testing.Samples;
import org.simaudit.ui.testing.TestWorkspace;

class NatureCommandsTest {
  @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

  @Test
  void theConfigureMenuOffersWhatApplies() throws Exception {
    IProject project = workspace.plainProject("queue");
    IFile plan = workspace.save(project, "queue.simaudit", Samples.plan("run.csv"));
    choose(project, "Enable SimAudit");
    Problems.await(plan, "warning undecided");
    choose(project, "Disable SimAudit");
    Problems.await(plan);
    assertThat(AuditNature.isOn(project)).isFalse();
  }

  /** Clicks the entry in the Project Explorer's menu, where it must be our only one. */
  private static void choose(IProject project, String label) throws Exception {
    Explorer.withMenu(project, menu -> click(menu, label));
  }

  private static void click(Menu menu, String label) {
    List<MenuItem> configure = Explorer.open(menu, "Configure");
    assertThat(configure).hasSize(1);
    List<MenuItem> ours = Explorer.open(configure.get(0).getMenu(), "SimAudit");
    assertThat(ours).map(MenuItem::getText).containsExactly(label);
    ours.get(0).notifyListeners(SWT.Selection, new Event());
  }
}
