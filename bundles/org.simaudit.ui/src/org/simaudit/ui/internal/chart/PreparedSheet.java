package org.simaudit.ui.internal.chart;

import java.util.List;
import java.util.Map;
import org.simaudit.report.internal.chart.Plot;
import org.simaudit.report.internal.chart.RecordedDrawing;
import org.simaudit.report.internal.chart.Sheet;
import org.simaudit.report.internal.chart.Viewport;

/** A sheet that is laid out and thinned, so that painting it takes no longer for more data. */
record PreparedSheet(Order order, RecordedDrawing recording, List<Plot> plots) {
  /** All that a picture depends on. */
  record Order(Sheet sheet, int width, int height, Map<Integer, Viewport> zooms) {
    /** Makes the picture, on any thread. */
    PreparedSheet draw() {
      RecordedDrawing recording = new RecordedDrawing();
      return new PreparedSheet(this, recording, sheet.draw(recording, width, height, zooms));
    }
  }
}
