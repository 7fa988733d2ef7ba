package org.simaudit.ui.internal.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.swt.widgets.Link;
import org.simaudit.engine.chart.Chart;
import org.simaudit.report.internal.chart.Sheet;
import org.simaudit.ui.internal.widgets.Widgets;

/** Shows as many charts as fit, with a link to the others. */
public final class ChartView extends Composite {
  private final ChartCanvas canvas;
  private final Optional<ChartTools> tools;
  private final Link more;
  private List<Chart> charts = List.of();
  private List<List<Chart>> pages = List.of(List.of());

  /** The index of a chart on the page that shows. */
  private int chosen;

  /** A compact view is a small preview without tools. */
  public ChartView(Composite parent, boolean compact) {
    super(parent, SWT.NONE);
    canvas = new ChartCanvas(this, compact, this::updateTools);
    tools = compact ? Optional.empty() : Optional.of(new ChartTools(canvas));
    more = new Link(this, SWT.NONE);
    more.addListener(SWT.Selection, event -> turn(1));
    Gestures.addReadOut(canvas);
    if (!compact) {
      Gestures.addZoom(canvas, this::turn);
    }
    Widgets.name(canvas, this::description);
    canvas
        .getAccessible()
        .addAccessibleControlListener(
            new AccessibleControlAdapter() {
              @Override
              public void getRole(AccessibleControlEvent event) {
                event.detail = ACC.ROLE_GRAPHIC;
              }
            });
    setLayout(new Arrangement(compact ? new Point(240, 90) : new Point(400, 250)));
    setBackground(parent.getBackground());
    clear();
  }

  /** Replaces the charts. New data for the same kinds of chart stay on the page that shows. */
  public void show(List<Chart> shown) {
    if (!titles(shown).equals(titles(charts))) {
      chosen = 0;
    }
    charts = List.copyOf(shown);
    arrange();
  }

  /** Shows nothing. */
  public void clear() {
    show(List.of());
  }

  /** The charts that it was given. */
  public List<Chart> charts() {
    return charts;
  }

  @Override
  public void setBackground(Color colour) {
    super.setBackground(colour);
    for (Control child : getChildren()) {
      child.setBackground(colour);
    }
  }

  /** What shows, in words. */
  String description() {
    return canvas.charts().stream()
        .map(chart -> "Chart: " + chart.title() + ". " + chart.description())
        .collect(Collectors.joining(" "));
  }

  private void updateTools() {
    tools.ifPresent(ChartTools::update);
  }

  private void turn(int step) {
    int next = Math.floorMod(page() + step, pages.size());
    chosen = pages.subList(0, next).stream().mapToInt(List::size).sum();
    arrange();
  }

  private int page() {
    int page = 0;
    for (int seen = pages.get(0).size(); seen <= chosen && page + 1 < pages.size(); ) {
      seen += pages.get(++page).size();
    }
    return page;
  }

  private void arrange() {
    Rectangle room = getClientArea();
    int bar = tools.map(all -> all.bar().computeSize(SWT.DEFAULT, SWT.DEFAULT).x).orElse(0);
    int width = Math.max(0, room.width - bar);
    Sheet all = new Sheet(charts, canvas.style());
    boolean paged = all.pages(width, room.height).size() > 1;
    int footer = paged ? (int) all.style().lettering().height() + 2 : 0;
    pages =
        charts.isEmpty()
            ? List.of(charts)
            : all.pages(width, room.height - footer).stream().map(Sheet::charts).toList();
    canvas.setBounds(0, 0, width, Math.max(0, room.height - footer));
    canvas.setVisible(!charts.isEmpty());
    canvas.show(pages.get(page()));
    tools
        .map(ChartTools::bar)
        .ifPresent(
            buttons -> {
              buttons.setBounds(
                  width,
                  0,
                  bar,
                  Math.min(room.height, buttons.computeSize(SWT.DEFAULT, SWT.DEFAULT).y));
              buttons.setVisible(!charts.isEmpty());
            });
    more.setText(paged ? linkText(all, width) : "");
    more.setBounds(4, room.height - footer, Math.max(0, room.width - 4), footer);
    more.setVisible(paged);
    more.setForeground(GcSurface.colour(all.style().palette().ink()));
    updateTools();
  }

  private String linkText(Sheet all, int width) {
    int page = page();
    String next = String.join(", ", titles(pages.get((page + 1) % pages.size())));
    String lead = "Page " + (page + 1) + " of " + pages.size() + ". Next: ";
    String fitted = all.style().lettering().fit(next, width - all.style().lettering().width(lead));
    // A link has no escape for its angle brackets.
    return lead + "<a>" + fitted.replace("&", "&&").replace('<', '‹').replace('>', '›') + "</a>";
  }

  private static List<String> titles(List<Chart> charts) {
    return charts.stream().map(Chart::title).toList();
  }

  /** Asks for a size that does not depend on the charts, so that a form does not jump. */
  private final class Arrangement extends Layout {
    private final Point preferred;

    Arrangement(Point preferred) {
      this.preferred = preferred;
    }

    @Override
    protected Point computeSize(Composite view, int width, int height, boolean flush) {
      return new Point(
          width == SWT.DEFAULT ? preferred.x : width, height == SWT.DEFAULT ? preferred.y : height);
    }

    @Override
    protected void layout(Composite view, boolean flush) {
      arrange();
    }
  }
}
