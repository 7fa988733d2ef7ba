package org.simaudit.ui.internal.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simaudit.ui.testing.Results.or;

import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.PairRow;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Scale;
import org.simaudit.ui.internal.chart.ChartView;
import org.simaudit.ui.testing.Results;
import org.simaudit.ui.testing.Tables;
import org.simaudit.ui.testing.TestWorkspace;
import org.simaudit.ui.testing.Ui;
import org.simaudit.ui.testing.Wait;
import org.simaudit.ui.testing.Widgets;

class PairsPaneTest {
  @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

  private Shell shell;
  private FormToolkit toolkit;
  private ResultPanel panel;
  private Widgets widgets;

  /** Every thousandth row lacks the model's value. */
  private static final class MillionRows extends AbstractList<PairRow> {
    @Override
    public PairRow get(int index) {
      if (Display.getCurrent() != null) {
        throw new AssertionError("A row was made on the UI thread.");
      }
      boolean out = index % 1000 == 2;
      return new PairRow(
          "", "=r" + index, -index / 3.0, out ? Double.NaN : 1, out ? "no partner" : "");
    }

    @Override
    public int size() {
      return 1_000_000;
    }
  }

  @BeforeEach
  void open() throws Exception {
    Chart chart = new Chart("Both", "", Scale.number("", ""), Scale.number("", ""), List.of());
    Outcome far =
        Outcome.of(Verdict.FAIL, "far.")
            .withPairs(MillionRows::new)
            .withCharts(() -> List.of(chart));
    Ui.run(
        () -> {
          shell = new Shell();
          shell.setLayout(new FillLayout());
          toolkit = new FormToolkit(shell.getDisplay());
          panel = new ResultPanel(shell, toolkit);
          widgets = new Widgets(shell);
          shell.setSize(1300, 300);
          shell.open();
          panel.show(Results.of(or("a", far), or("b", Verdict.UNDECIDED)), Optional.empty());
        });
    Wait.until("the chart shows", () -> Ui.get(() -> !widgets.all(ChartView.class).isEmpty()));
  }

  @AfterEach
  void close() throws Exception {
    Ui.run(
        () -> {
          shell.dispose();
          toolkit.dispose();
        });
  }

  @Test
  void takesRoomOnlyWhileItIsAskedFor() throws Exception {
    Ui.run(
        () -> {
          ChartView chart = widgets.all(ChartView.class).get(0);
          var before = chart.getBounds();
          assertThat(widgets.all(Table.class)).isEmpty();
          widgets.click("Pairs");
          assertThat(chart.getSize().x).isBetween(200, before.width);
          assertThat(table().toDisplay(table().getSize()).x).isLessThan(chart.toDisplay(0, 0).x);
          widgets.click("Pairs");
          assertThat(chart.getBounds()).isEqualTo(before);
        });
  }

  @Test
  void pagesFiltersAndCopiesAMillionRows() throws Exception {
    Ui.run(() -> widgets.click("Pairs"));
    awaitLabel("999,000 compared, 1,000 left out");
    Ui.run(
        () -> {
          assertThat(cells(1)).isEqualTo("=r1|-0.333333|1|");
          assertThat(cells(2)).isEqualTo("=r2|-0.666667||no partner");
          assertThat(table().getItem(1).getImage(3)).isNull();
          assertThat(table().getItem(2).getImage(3)).isNotNull();
          table().setSelection(1, 2);
          assertThat(copied().lines())
              .containsExactly(
                  "at\tsystem\tmodel\tleft_out",
                  "\"'=r1\"\t-0.3333333333333333\t1\t",
                  "\"'=r2\"\t-0.6666666666666666\t\t\"no partner\"");
          Event last = new Event();
          last.text = Integer.toString(Integer.MAX_VALUE);
          widgets
              .find(Link.class, "pages", it -> it.getText().startsWith("1 to 10,000 of 1,000,000"))
              .notifyListeners(SWT.Selection, last);
        });
    Wait.until("the last page shows", () -> Ui.get(() -> cells(9999).startsWith("=r999999|")));
    Ui.run(() -> widgets.click("Only left out"));
    Wait.until("it is filtered", () -> Ui.get(() -> table().getItemCount() == 1000));
    assertThat(Ui.get(() -> cells(1))).startsWith("=r1002|");
  }

  @Test
  void neverShowsAnotherNodesRows() throws Exception {
    Ui.run(() -> widgets.click("Pairs"));
    awaitLabel("999,000 compared, 1,000 left out");
    Ui.run(
        () -> {
          panel.select("b");
          assertThat(table().getItemCount()).isZero();
        });
    awaitLabel("Nothing was compared.");
  }

  private void awaitLabel(String text) throws Exception {
    Wait.until(
        text,
        () ->
            Ui.get(
                () -> widgets.all(Label.class).stream().anyMatch(it -> it.getText().equals(text))));
  }

  private Table table() {
    return Tables.with(widgets, "Left out");
  }

  private String cells(int row) {
    TableItem item = table().getItem(row);
    return String.join("|", item.getText(0), item.getText(1), item.getText(2), item.getText(3));
  }

  private String copied() {
    Event key = new Event();
    key.stateMask = SWT.MOD1;
    key.keyCode = 'c';
    table().notifyListeners(SWT.KeyDown, key);
    Clipboard clipboard = new Clipboard(shell.getDisplay());
    try {
      return (String) clipboard.getContents(TextTransfer.getInstance());
    } finally {
      clipboard.dispose();
    }
  }
}
