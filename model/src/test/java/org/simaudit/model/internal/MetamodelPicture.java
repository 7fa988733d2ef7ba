package org.simaudit.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

/** Draws the classes of the metamodel as SVG. Only their places are chosen by hand. */
final class MetamodelPicture {
  private static final int WIDTH = 220;
  private static final int LINE_HEIGHT = 17;
  private static final int TITLE_HEIGHT = 26;
  private static final int LINE_LENGTH = 29;
  private static final Map<String, Point> CENTRES =
      Map.of(
          "Plan", new Point(120, 285),
          "Dataset", new Point(440, 90),
          "Source", new Point(760, 90),
          "RemodelCondition", new Point(440, 285),
          "MonitoringVariable", new Point(760, 285),
          "Comparison", new Point(440, 430),
          "Parameter", new Point(760, 430));
  private static final String FRAME =
      """
      <svg xmlns="http://www.w3.org/2000/svg" width="880" height="470" viewBox="0 0 880 470" font-family="Arial, Helvetica, sans-serif" font-size="13" text-anchor="middle">
      <!-- Generated from simaudit.ecore by MetamodelTest. -->
      <marker id="whole" viewBox="0 -5 16 10" markerWidth="16" markerHeight="10" orient="auto"><path d="M0 0L8 -5L16 0L8 5z" fill="#445"/></marker>
      <marker id="to" viewBox="-10 -5 10 10" markerWidth="10" markerHeight="10" orient="auto"><path d="M-10 -5L0 0L-10 5" fill="none" stroke="#445"/></marker>
      <rect width="880" height="470" fill="#fff"/>
      %s</svg>
      """;

  private record Point(double x, double y) {}

  private MetamodelPicture() {}

  static String of(EPackage metamodel) {
    StringBuilder svg = new StringBuilder();
    for (var classifier : metamodel.getEClassifiers()) {
      if (classifier instanceof EClass type) {
        svg.append(box(type));
        type.getEReferences().stream()
            .map(EReference::getEReferenceType)
            .distinct()
            .forEach(target -> svg.append(arrow(type, target)));
      }
    }
    return FRAME.formatted(svg);
  }

  private static String box(EClass type) {
    Point centre = centre(type);
    double top = centre.y() - height(type) / 2;
    String rectangle =
        "<rect x=\"%.0f\" y=\"%.0f\" width=\"%d\" height=\"%.0f\" fill=\"%s\" stroke=\"#445\"/>\n";
    double left = centre.x() - WIDTH / 2.0;
    StringBuilder svg = new StringBuilder();
    svg.append(format(rectangle, left, top, WIDTH, height(type), "#fff"));
    svg.append(format(rectangle, left, top, WIDTH, (double) TITLE_HEIGHT, "#e3edf7"));
    svg.append(text(centre.x(), top + 18, "middle", bold(type.getName())));
    double y = top + TITLE_HEIGHT;
    for (String line : attributeLines(type)) {
      y += LINE_HEIGHT;
      svg.append(text(left + 8, y, "start", line));
    }
    return svg.toString();
  }

  private static List<String> attributeLines(EClass type) {
    List<String> lines = new ArrayList<>();
    int length = LINE_LENGTH;
    for (EAttribute attribute : type.getEAttributes()) {
      String name = attribute.getName();
      String shown = attribute.isRequired() ? bold(name) : name;
      length += name.length() + 2;
      if (length > LINE_LENGTH) {
        length = name.length();
        lines.add(shown);
      } else {
        lines.add(lines.remove(lines.size() - 1) + ", " + shown);
      }
    }
    return lines;
  }

  /** One arrow for all references between two classes, with a line of label for each. */
  private static String arrow(EClass from, EClass to) {
    List<EReference> references =
        from.getEReferences().stream().filter(link -> link.getEReferenceType() == to).toList();
    Point start = border(from, centre(to));
    Point end = border(to, centre(from));
    String line =
        format(
            "<path d=\"M%.0f %.0fL%.0f %.0f\" stroke=\"#445\" marker-end=\"url(#to)\"%s/>\n",
            start.x(),
            start.y(),
            end.x(),
            end.y(),
            references.get(0).isContainment() ? " marker-start=\"url(#whole)\"" : "");
    Point middle = new Point((start.x() + end.x()) / 2, (start.y() + end.y()) / 2);
    boolean level = start.y() == end.y();
    boolean falling = (end.x() - start.x()) * (end.y() - start.y()) > 0;
    return line
        + references.stream()
            .map(
                link -> {
                  double row = references.indexOf(link) - (references.size() - 1) / 2.0;
                  double y = middle.y() + row * LINE_HEIGHT;
                  return level
                      ? text(middle.x(), y - 9, "middle", label(link))
                      : text(
                          middle.x() + (falling ? -9 : 9),
                          y + 11,
                          falling ? "end" : "start",
                          label(link));
                })
            .collect(Collectors.joining());
  }

  private static String label(EReference link) {
    String most = link.isMany() ? "*" : "1";
    String count = link.isRequired() && !link.isMany() ? most : link.getLowerBound() + ".." + most;
    return "<tspan font-size=\"11\">" + link.getName() + " " + count + "</tspan>";
  }

  /** Where the line from the middle of a box towards a point leaves the box. */
  private static Point border(EClass type, Point towards) {
    Point centre = centre(type);
    double dx = towards.x() - centre.x();
    double dy = towards.y() - centre.y();
    double share = Math.min(WIDTH / 2.0 / Math.abs(dx), height(type) / 2 / Math.abs(dy));
    return new Point(centre.x() + share * dx, centre.y() + share * dy);
  }

  private static Point centre(EClass type) {
    return Objects.requireNonNull(CENTRES.get(type.getName()), type.getName() + " needs a place.");
  }

  private static double height(EClass type) {
    return TITLE_HEIGHT + LINE_HEIGHT * attributeLines(type).size() + 9;
  }

  private static String text(double x, double y, String anchor, String content) {
    return format(
        "<text x=\"%.0f\" y=\"%.0f\" text-anchor=\"%s\">%s</text>\n", x, y, anchor, content);
  }

  private static String bold(String text) {
    return "<tspan font-weight=\"bold\">" + text + "</tspan>";
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
