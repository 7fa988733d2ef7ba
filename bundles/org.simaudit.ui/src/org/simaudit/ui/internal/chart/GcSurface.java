package org.simaudit.ui.internal.chart;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.simaudit.report.internal.chart.Box;
import org.simaudit.report.internal.chart.FontMeasures;
import org.simaudit.report.internal.chart.Surface;

/** Draws with SWT, in the font that the GC has. Paths keep the fractions that HiDPI can show. */
final class GcSurface implements Surface {
  /** Latin, Greek and Cyrillic letters end here. Those beyond count as square. */
  private static final int NARROW = 0x460;

  private static final Map<String, FontMeasures> LETTERINGS = new HashMap<>();

  private final GC gc;
  private Optional<Rectangle> limit = Optional.empty();

  GcSurface(GC gc) {
    this.gc = gc;
    gc.setAdvanced(true);
    gc.setAntialias(SWT.ON);
    gc.setTextAntialias(SWT.ON);
  }

  /** The measures of the GC's font. */
  static FontMeasures lettering(GC gc) {
    return LETTERINGS.computeIfAbsent(
        gc.getFont().getFontData()[0].toString(), font -> measure(gc));
  }

  private static FontMeasures measure(GC gc) {
    double height = gc.getFontMetrics().getHeight();
    double[] widths = new double[127];
    for (char letter = ' '; letter < 127; letter++) {
      widths[letter] = gc.stringExtent(String.valueOf(letter).repeat(8)).x / 8.0;
    }
    return new FontMeasures(
        height, letter -> letter < 127 ? widths[letter] : letter < NARROW ? widths['n'] : height);
  }

  @Override
  public void line(double[] points, Pen pen) {
    LineAttributes attributes =
        new LineAttributes((float) pen.width(), SWT.CAP_FLAT, SWT.JOIN_BEVEL);
    if (pen.dashes().length > 0) {
      attributes.style = SWT.LINE_CUSTOM;
      attributes.dash = new float[pen.dashes().length];
      for (int i = 0; i < attributes.dash.length; i++) {
        attributes.dash[i] = pen.dashes()[i];
      }
    }
    gc.setLineAttributes(attributes);
    gc.setAlpha(255);
    gc.setForeground(colour(pen.colour()));
    // SWT moves lines of odd width by half a pixel, and fills not at all.
    Path path = path(points, (int) pen.width() % 2 == 1 ? -0.5 : 0);
    gc.drawPath(path);
    path.dispose();
  }

  @Override
  public void polygon(double[] points, int colour, double opacity) {
    fillWith(colour, opacity);
    Path path = path(points, 0);
    gc.fillPath(path);
    path.dispose();
  }

  @Override
  public void rectangle(Box box, int colour, double opacity) {
    fillWith(colour, opacity);
    int left = round(box.left());
    int top = round(box.top());
    gc.fillRectangle(left, top, round(box.right()) - left, round(box.bottom()) - top);
  }

  @Override
  public void text(String text, double x, double y, Setting setting, int colour) {
    gc.setAlpha(255);
    gc.setForeground(colour(colour));
    switch (setting) {
      case START -> write(text, x, y, 0);
      case MIDDLE -> write(text, x, y, 0.5);
      case END -> write(text, x, y, 1);
      case TITLE -> writeBold(text, x, y);
      case UPWARDS -> writeUpwards(text, x, y);
    }
  }

  @Override
  public void clip(Box box) {
    Rectangle wanted =
        new Rectangle(round(box.left()), round(box.top()), round(box.width()), round(box.height()));
    gc.setClipping(limit.map(wanted::intersection).orElse(wanted));
  }

  /**
   * On GTK a new clip replaces that of the parents, so a control half scrolled away would spill.
   */
  void keepWithinParentsOf(Control control) {
    Rectangle visible = new Rectangle(0, 0, control.getSize().x, control.getSize().y);
    for (Control at = control; !(at instanceof Shell); at = at.getParent()) {
      Composite parent = at.getParent();
      visible.intersect(control.getDisplay().map(parent, control, parent.getClientArea()));
    }
    limit = Optional.of(visible);
  }

  private void write(String text, double x, double y, double anchor) {
    Point size = gc.stringExtent(text);
    gc.drawString(text, round(x - anchor * size.x), round(y - size.y / 2.0), true);
  }

  private void writeBold(String text, double x, double y) {
    Font plain = gc.getFont();
    Font bold =
        FontDescriptor.createFrom(plain.getFontData())
            .setStyle(SWT.BOLD)
            .createFont(gc.getDevice());
    gc.setFont(bold);
    write(text, x, y, 0);
    gc.setFont(plain);
    bold.dispose();
  }

  private void writeUpwards(String text, double x, double y) {
    Transform before = new Transform(gc.getDevice());
    Transform turned = new Transform(gc.getDevice());
    gc.getTransform(before);
    gc.getTransform(turned);
    Point size = gc.stringExtent(text);
    turned.translate(round(x), round(y));
    turned.rotate(-90);
    gc.setTransform(turned);
    gc.drawString(text, -size.x / 2, -size.y / 2, true);
    gc.setTransform(before);
    turned.dispose();
    before.dispose();
  }

  private void fillWith(int colour, double opacity) {
    gc.setBackground(colour(colour));
    gc.setAlpha(round(255 * opacity));
  }

  private Path path(double[] points, double shift) {
    Path path = new Path(gc.getDevice());
    path.moveTo((float) (points[0] + shift), (float) (points[1] + shift));
    for (int i = 2; i < points.length; i += 2) {
      path.lineTo((float) (points[i] + shift), (float) (points[i + 1] + shift));
    }
    return path;
  }

  static Color colour(int rgb) {
    return new Color(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255);
  }

  private static int round(double value) {
    return (int) Math.round(value);
  }
}
