package org.simaudit.ui.internal.review;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/**
 * Puts the chart beside the words where the panel is wide and low, and else below them. The pairs,
 * once asked for, take most of the words' room and some of the chart's.
 */
final class EvidenceLayout extends Layout {
  private static final int GAP = 6;
  private static final int USUAL_WIDTH = 320;
  private static final int USUAL_CHART_HEIGHT = 220;
  private static final int LEAST_CHART_HEIGHT = 150;
  private static final int LEAST_PAIRS_HEIGHT = 200;
  private static final int LEAST_TEXT_HEIGHT = 40;
  private static final int LOWEST_CHART = 110;
  private static final int LEAST_WIDTH_FOR_TWO = 460;
  private static final int MOST_TEXT_WIDTH = 460;

  private final Control heading;
  private final Control text;
  private final Control chart;
  private final Control pairs;

  EvidenceLayout(Control heading, Control text, Control chart, Control pairs) {
    this.pairs = pairs;
    this.heading = heading;
    this.text = text;
    this.chart = chart;
  }

  @Override
  protected Point computeSize(Composite panel, int widthHint, int heightHint, boolean flush) {
    int width = widthHint == SWT.DEFAULT ? USUAL_WIDTH : widthHint;
    int height =
        headingHeight(width)
            + textHeight(width)
            + (chart.getVisible() ? GAP + USUAL_CHART_HEIGHT : 0);
    return new Point(width, heightHint == SWT.DEFAULT ? height : heightHint);
  }

  @Override
  protected void layout(Composite panel, boolean flush) {
    Rectangle area = panel.getClientArea();
    if (pairs.getVisible()) {
      placeWithPairs(area);
    } else if (!chart.getVisible()) {
      placeWords(area.width, area.height);
    } else if (area.width >= LEAST_WIDTH_FOR_TWO && 2 * area.width > 5 * area.height) {
      // The heading's switches would otherwise leave its title too little room for one word.
      int least = Math.min(USUAL_WIDTH, area.width / 2);
      int width = Math.min(MOST_TEXT_WIDTH, Math.max(least, area.width * 2 / 5));
      placeWords(width, area.height);
      chart.setBounds(width + GAP, 0, area.width - width - GAP, area.height);
    } else {
      int room = Math.max(area.height * 2 / 5, area.height - LEAST_CHART_HEIGHT - GAP);
      int height = Math.min(room, headingHeight(area.width) + textHeight(area.width));
      placeWords(area.width, height);
      chart.setBounds(0, height + GAP, area.width, Math.max(0, area.height - height - GAP));
    }
  }

  private void placeWithPairs(Rectangle area) {
    int spare = area.height - headingHeight(area.width) - LEAST_PAIRS_HEIGHT;
    int words = textHeight(area.width);
    // Half a line of text is worse than none.
    int top =
        headingHeight(area.width)
            + (words <= spare ? words + GAP : spare >= LEAST_TEXT_HEIGHT ? spare : 0);
    placeWords(area.width, top);
    int height = Math.max(0, area.height - top);
    if (chart.getVisible() && area.width >= LEAST_WIDTH_FOR_TWO && height >= LOWEST_CHART) {
      int width = area.width * 11 / 20;
      pairs.setBounds(0, top, width, height);
      chart.setBounds(width + GAP, top, area.width - width - GAP, height);
    } else {
      int below =
          chart.getVisible() && height >= LEAST_PAIRS_HEIGHT + LEAST_CHART_HEIGHT
              ? height * 2 / 5
              : 0;
      pairs.setBounds(0, top, area.width, height - below);
      chart.setBounds(0, top + height - below, area.width, below);
    }
  }

  private void placeWords(int width, int height) {
    int top = headingHeight(width);
    heading.setBounds(0, 0, width, top);
    text.setBounds(0, top, width, Math.max(0, height - top));
  }

  private int headingHeight(int width) {
    return heading.getVisible() ? heading.computeSize(width, SWT.DEFAULT).y : 0;
  }

  private int textHeight(int width) {
    int trim = text.computeSize(width, 0).x - width;
    return text.computeSize(Math.max(1, width - trim), SWT.DEFAULT).y + 2;
  }
}
