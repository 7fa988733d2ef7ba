package org.simaudit.ui.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.internal.read.FitSource;
import org.simaudit.ui.internal.chart.ChartView;
import org.simaudit.ui.testing.Explorer;
import org.simaudit.ui.testing.Tables;
import org.simaudit.ui.testing.TestWorkspace;
import org.simaudit.ui.testing.Ui;
import org.simaudit.ui.testing.Wait;
import org.simaudit.ui.testing.Widgets;

class FitDialogTest {
  private static final String ENTRY = "Fit Distributions...";

  @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

  @Test
  void theMenuOfADataFileOpensItAndThatOfAPlanDoesNot() throws Exception {
    IFile plan = workspace.plan("observed.csv");
    Explorer.withMenu(plan, menu -> assertThat(Explorer.open(menu, ENTRY)).isEmpty());
    Explorer.withMenu(
        plan.getProject().getFile("observed.csv"),
        menu -> {
          List<MenuItem> entries = Explorer.open(menu, ENTRY);
          assertThat(entries).hasSize(1);
          entries.get(0).notifyListeners(SWT.Selection, new Event());
        });

    Shell shell =
        Ui.get(
            () ->
                Arrays.stream(Display.getCurrent().getShells())
                    .filter(each -> each.getText().equals("Fit Distributions - observed.csv"))
                    .findFirst()
                    .orElseThrow());
    try {
      Wait.untilAsserted(
          () ->
              Ui.run(
                  () ->
                      assertThat(((Combo) new Widgets(shell).labelled("Series")).getText())
                          .isEqualTo("wait")));
    } finally {
      Ui.run(shell::close);
    }
  }

  @Test
  void itRanksAColumnAndDrawsTheBestFit() throws Exception {
    String text =
        IntStream.range(0, 50)
            .mapToObj(i -> Double.toString(-Math.log((i * 19 % 50 + 0.5) / 50)))
            .collect(Collectors.joining("\n", "wait\n", "\n"));
    Path file = workspace.onDisk(workspace.write(workspace.plainProject("data"), "log.csv", text));
    FitDialog dialog =
        Ui.get(
            () ->
                new FitDialog(
                    Ui.page().getWorkbenchWindow().getShell(),
                    new FitSource(List.of(file), Map.of(), Map.of()),
                    Optional.empty()));
    Ui.run(dialog::open);
    try {
      Wait.untilAsserted(
          () ->
              Ui.run(
                  () -> {
                    Widgets widgets = new Widgets(dialog.getShell());
                    assertThat(Tables.column(widgets, "Distribution"))
                        .hasSize(8)
                        .startsWith("exponential");
                    assertThat(widgets.all(ChartView.class))
                        .flatExtracting(ChartView::charts)
                        .extracting(Chart::title)
                        .containsExactly("Histogram", "Q-Q plot");
                  }));
    } finally {
      Ui.run(dialog::close);
    }
  }
}
