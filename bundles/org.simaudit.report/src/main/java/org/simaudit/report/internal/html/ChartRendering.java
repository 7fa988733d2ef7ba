package org.simaudit.report.internal.html;

import java.util.List;
import java.util.Map;
import org.simaudit.engine.Node;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.chart.Chart;
import org.simaudit.report.internal.chart.Sheet;
import org.simaudit.report.internal.chart.Svg;

/** Draws the charts of a page. Once the page is heavy, passes without a warning get none. */
final class ChartRendering {
  /** In characters. Beyond this a browser is slow to open the file, and mail refuses it. */
  static final long BUDGET = 20_000_000;

  private static final double WIDTH = 560;
  private static final double STRETCH = 1.6;

  /** Keeps a picture to well under a sheet of paper. */
  private static final double TALLEST = 420;

  private long room;

  ChartRendering(long budget) {
    room = budget;
  }

  SafeHtml of(Node node) {
    if (room <= 0 && node.verdict() == Verdict.PASS && !RecordLinks.hasWarning(node)) {
      return SafeHtml.of(
          "<p class='aside'>No chart is drawn for this pass, to keep the file small.</p>");
    }
    try {
      SafeHtml figures =
          SafeHtml.join(
              new Sheet(node.outcome().charts(), Svg.STYLE)
                  .pages(WIDTH, TALLEST).stream().map(ChartRendering::figure));
      room -= figures.html().length();
      return figures;
    } catch (RuntimeException | LinkageError e) {
      // An added technique's defect must not cost the record.
      return SafeHtml.of(
          "<p class='aside'>The chart could not be drawn (%s).</p>", e.getClass().getSimpleName());
    }
  }

  private static SafeHtml figure(Sheet sheet) {
    List<Chart> charts = sheet.charts();
    double least = sheet.leastHeight(WIDTH);
    double height = Math.max(least, Math.min(TALLEST, STRETCH * least));
    return SafeHtml.of(
        "<figure>%s</figure>", new SafeHtml(Svg.of(charts, WIDTH, Math.ceil(height), Map.of())));
  }
}
