package org.simaudit.ui.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.simaudit.data.Axis;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.internal.charts.SeriesChart;
import org.simaudit.report.internal.chart.Box;
import org.simaudit.report.internal.chart.Plot;
import org.simaudit.report.internal.chart.Range;
import org.simaudit.ui.testing.TestWorkspace;
import org.simaudit.ui.testing.Ui;
import org.simaudit.ui.testing.Wait;
import org.simaudit.ui.testing.Widgets;

class ChartViewTest {
  @RegisterExtension final TestWorkspace workspace = new TestWorkspace();

  private Shell shell;
  private ChartView view;
  private ChartCanvas canvas;

  @BeforeEach
  void open() throws Exception {
    Ui.run(
        () -> {
          shell = new Shell(Ui.page().getWorkbenchWindow().getShell(), SWT.NO_TRIM | SWT.ON_TOP);
          shell.setLayout(new FillLayout());
          view = new ChartView(shell, false);
          canvas = (ChartCanvas) view.getChildren()[0];
          shell.setSize(500, 250);
          shell.open();
        });
  }

  @AfterEach
  void close() throws Exception {
    Ui.run(shell::dispose);
  }

  @Test
  void aDragZoomsBothChartsOfAnAxisAndTheButtonShowsAll() throws Exception {
    Box area = show(spike("A", 101), spike("B", 101)).area();
    Ui.run(
        () -> {
          send(SWT.MouseDown, area.left() + area.width() / 2, area.top() + 9, 0);
          send(SWT.MouseUp, area.right() + 50, area.top() + 10, 0);
          Range x = canvas.zooms().get(0).x();
          assertThat(x.from()).isBetween(49.0, 51.0);
          assertThat(x.to()).isGreaterThan(100);
          assertThat(canvas.zooms().get(1).x()).isEqualTo(x);
          send(SWT.MouseDown, area.left() + 10, area.top() + 9, SWT.SHIFT);
          send(SWT.MouseMove, area.left() + 90, area.top() + 9, SWT.SHIFT | SWT.BUTTON1);
          assertThat(canvas.zooms().get(0).x().from()).isLessThan(45);
          new Widgets(view)
              .all(ToolBar.class)
              .get(0)
              .getItem(2)
              .notifyListeners(SWT.Selection, new Event());
          assertThat(canvas.zooms()).isEmpty();
        });
  }

  @Test
  void theWheelZoomsOnlyWithTheModifier() throws Exception {
    show(spike("A", 101));
    Ui.run(
        () -> {
          assertThat(send(SWT.MouseVerticalWheel, 200, 100, 0).doit).isTrue();
          assertThat(canvas.zooms()).isEmpty();
          assertThat(send(SWT.MouseVerticalWheel, 200, 100, SWT.MOD1).doit).isFalse();
          assertThat(canvas.zooms()).hasSize(1);
        });
  }

  @Test
  void keysZoomAndPan() throws Exception {
    show(spike("A", 101));
    Ui.run(
        () -> {
          press('+');
          double from = canvas.zooms().get(0).x().from();
          press(SWT.ARROW_RIGHT);
          assertThat(canvas.zooms().get(0).x().from()).isGreaterThan(from);
          press('-');
          assertThat(canvas.zooms()).isEmpty();
        });
  }

  @Test
  void chartsThatDoNotFitAreALinkAway() throws Exception {
    show(spike("A", 9), spike("B", 9), spike("C", 9), spike("<a>R&D", 9));
    Ui.run(
        () -> {
          assertThat(view.description()).startsWith("Chart: A. 9 values").doesNotContain("R&D");
          Link more = new Widgets(view).all(Link.class).get(0);
          assertThat(more.getText()).containsOnlyOnce("<a>");
          more.notifyListeners(SWT.Selection, new Event());
          assertThat(view.description()).doesNotContain("Chart: A.");
          view.setSize(500, 800);
          assertThat(canvas.charts()).hasSize(4);
          assertThat(more.getVisible()).isFalse();
        });
  }

  @Test
  void theSpikeAmongAMillionPointsCanBeRead() throws Exception {
    Box area = show(spike("A", 1_000_001)).area();
    Ui.run(
        () -> {
          send(SWT.MouseMove, area.left() + area.width() / 2, area.top() + 5, 0);
          assertThat(canvas.overlay().reading().map(Plot.Reading::text))
              .contains("7 s at Row 500000");
        });
  }

  @Test
  void aSavedImageIsOnWhiteInADarkTheme() throws Exception {
    show(spike("A", 101));
    Ui.run(
        () -> {
          view.setBackground(new Color(40, 40, 40));
          assertThat(canvas.style().palette().ink()).isGreaterThan(0xC00000);
          ImageData image = new ImageData(new ByteArrayInputStream(new ChartImage(canvas).png()));
          List<RGB> row =
              IntStream.range(0, image.width)
                  .mapToObj(x -> image.palette.getRGB(image.getPixel(x, image.height / 2)))
                  .toList();
          assertThat(row).hasSize(1600).startsWith(new RGB(255, 255, 255));
          assertThat(row.subList(700, 1000)).anyMatch(colour -> colour.red < 128);
        });
  }

  private Plot show(Chart... charts) throws Exception {
    Ui.run(() -> view.show(List.of(charts)));
    Wait.until("the chart is drawn", () -> Ui.get(() -> !canvas.plots().isEmpty()));
    return Ui.get(() -> canvas.plots().get(0));
  }

  private Event send(int type, double x, double y, int modifiers) {
    Event event = new Event();
    event.x = (int) x;
    event.y = (int) y;
    event.button = 1;
    event.count = 1;
    event.stateMask = modifiers;
    canvas.notifyListeners(type, event);
    return event;
  }

  private void press(int key) {
    Event event = new Event();
    event.keyCode = key;
    event.character = key < 128 ? (char) key : 0;
    canvas.notifyListeners(SWT.KeyDown, event);
  }

  private static Chart spike(String title, int size) {
    double[] values = new double[size];
    values[size / 2] = 7;
    return SeriesChart.of(
        title, Axis.ROWS, "s", IntStream.range(0, size).asDoubleStream().toArray(), values, false);
  }
}
