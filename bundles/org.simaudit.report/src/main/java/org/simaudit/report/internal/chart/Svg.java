package org.simaudit.report.internal.chart;

import static org.simaudit.report.internal.chart.PathData.number;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.simaudit.engine.chart.Chart;
import org.simaudit.report.internal.html.Html;

/**
 * A surface that writes SVG to put in a page. It uses no ids, so a page can hold any number. Shapes
 * that follow each other in the same paint share one element, and texts come last, grouped by their
 * look.
 */
public final class Svg implements Surface {
  /** The browser picks the font, so these widths err on the wide side. */
  public static final Style STYLE =
      new Style(Palette.LIGHT, new FontMeasures(16, letter -> letter < 0x2E80 ? 7.2 : 12), false);

  /** Fainter polygons are bands. They stay apart, to be darker where they overlap. */
  private static final double SOLID = 0.9;

  private static final double TO_BASELINE = 4.2;

  private final StringBuilder out = new StringBuilder();
  private final PathData path = new PathData();
  private final Map<String, StringBuilder> texts = new LinkedHashMap<>();
  private String paint = "";
  private String viewport = "";
  private boolean inViewport;

  private Svg() {}

  /** The charts as one element, whose text alternative is their titles and descriptions. */
  public static String of(
      List<Chart> charts, double width, double height, Map<Integer, Viewport> zooms) {
    Svg svg = new Svg();
    new Sheet(charts, STYLE).draw(svg, width, height, zooms);
    svg.leaveViewport();
    String label =
        charts.stream()
            .map(chart -> chart.title() + ". " + chart.description())
            .collect(Collectors.joining(" "));
    return "<svg class='chart' role='img' aria-label='%s' viewBox='0 0 %s %s' font-family='sans-serif' font-size='12' stroke-linejoin='round' fill='%s'>%s</svg>"
        .formatted(
            Html.escape(label), number(width), number(height), hex(STYLE.palette().ink()), svg.out);
  }

  @Override
  public void line(double[] points, Pen pen) {
    String dashes =
        Arrays.stream(pen.dashes()).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    use(stroke(pen.colour(), pen.width()) + attribute("stroke-dasharray", dashes, ""));
    path.through(points);
  }

  @Override
  public void polygon(double[] points, int colour, double opacity) {
    String own = fill(colour, opacity);
    String around = opacity < SOLID ? "" : own;
    use(around);
    use(own);
    path.through(points);
    use(around);
  }

  /** A line of no length with round ends is the shortest way to write a circle. */
  @Override
  public void dot(double x, double y, double radius, int colour, double opacity) {
    use(stroke(colour, 2 * radius) + " stroke-linecap='round'" + opacity(opacity));
    path.through(x, y, x, y);
  }

  @Override
  public void rectangle(Box box, int colour, double opacity) {
    double right = box.left() + Math.max(0, box.width());
    double bottom = box.top() + Math.max(0, box.height());
    use(fill(colour, opacity));
    path.through(box.left(), box.top(), right, box.top(), right, bottom, box.left(), bottom);
  }

  @Override
  public void text(String text, double x, double y, Setting setting, int colour) {
    if (text.isEmpty()) {
      return;
    }
    String manner =
        switch (setting) {
          case START -> "";
          case TITLE -> " font-weight='bold'";
          case END -> " text-anchor='end'";
          case MIDDLE -> " text-anchor='middle'";
          case UPWARDS -> " text-anchor='middle' transform='rotate(-90)'";
        };
    boolean turned = setting == Setting.UPWARDS;
    texts
        .computeIfAbsent(
            manner + attribute("fill", hex(colour), hex(STYLE.palette().ink())),
            key -> new StringBuilder())
        .append("<text x='")
        .append(Math.round(turned ? -y : x))
        .append("' y='")
        .append(Math.round((turned ? x : y) + TO_BASELINE))
        .append("'>")
        .append(Html.escape(text))
        .append("</text>");
  }

  // An inner svg element hides what lies outside it.
  @Override
  public void clip(Box box) {
    leaveViewport();
    viewport =
        "<svg x='%1$s' y='%2$s' width='%3$s' height='%4$s' viewBox='%1$s %2$s %3$s %4$s'>"
            .formatted(
                number(box.left()),
                number(box.top()),
                number(Math.max(0, box.width())),
                number(Math.max(0, box.height())));
  }

  private void enterViewport() {
    out.append(inViewport ? "" : viewport);
    inViewport = true;
  }

  private void leaveViewport() {
    use("");
    texts.forEach(
        (manner, elements) -> {
          enterViewport();
          out.append(manner.isEmpty() ? elements : "<g" + manner + ">" + elements + "</g>");
        });
    texts.clear();
    out.append(inViewport ? "</svg>" : "");
    inViewport = false;
  }

  /** Writes the shapes so far, unless the next has the same paint. */
  private void use(String next) {
    if (!paint.isEmpty() && !paint.equals(next)) {
      enterViewport();
      out.append("<path").append(paint).append(" d='").append(path.take()).append("'/>");
    }
    paint = next;
  }

  private static String fill(int colour, double opacity) {
    return " fill='" + hex(colour) + "'" + opacity(opacity);
  }

  private static String stroke(int colour, double width) {
    return " fill='none' stroke='"
        + hex(colour)
        + "'"
        + attribute("stroke-width", number(width), "1");
  }

  private static String opacity(double opacity) {
    return attribute("opacity", Double.toString(opacity), "1.0");
  }

  private static String attribute(String name, String value, String usual) {
    return value.equals(usual) ? "" : " " + name + "='" + value + "'";
  }

  private static String hex(int colour) {
    return "#" + HexFormat.of().toHexDigits(colour, 6);
  }
}
