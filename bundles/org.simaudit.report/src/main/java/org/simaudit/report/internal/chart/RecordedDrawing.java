package org.simaudit.report.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Keeps a drawing, so that one thread can make it and another can show it as often as needed. */
public final class RecordedDrawing implements Surface {
  private final List<Consumer<Surface>> steps = new ArrayList<>();

  /** Draws what was recorded. */
  public void replay(Surface surface) {
    steps.forEach(step -> step.accept(surface));
  }

  @Override
  public void line(double[] points, Pen pen) {
    steps.add(surface -> surface.line(points, pen));
  }

  @Override
  public void polygon(double[] points, int colour, double opacity) {
    steps.add(surface -> surface.polygon(points, colour, opacity));
  }

  @Override
  public void rectangle(Box box, int colour, double opacity) {
    steps.add(surface -> surface.rectangle(box, colour, opacity));
  }

  @Override
  public void text(String text, double x, double y, Setting setting, int colour) {
    steps.add(surface -> surface.text(text, x, y, setting, colour));
  }

  @Override
  public void clip(Box box) {
    steps.add(surface -> surface.clip(box));
  }
}
