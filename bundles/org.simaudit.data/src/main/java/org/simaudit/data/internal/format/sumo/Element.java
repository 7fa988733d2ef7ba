package org.simaudit.data.internal.format.sumo;

import java.util.Map;
import org.simaudit.data.FormatException;
import org.simaudit.data.internal.text.Excerpt;

/**
 * A start tag.
 *
 * @param depth 0 for the root
 * @param line where the tag ends
 */
record Element(String name, int depth, long line, Map<String, String> attributes) {
  boolean is(int depth, String name) {
    return this.depth == depth && this.name.equals(name);
  }

  /** An attribute's text; empty if there is none. */
  String text(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  /** An attribute's number; NaN if there is none. */
  double number(String attribute) {
    return SumoAttributes.parse(text(attribute));
  }

  double time(String attribute) throws FormatException {
    double time = number(attribute);
    if (!Double.isFinite(time)) {
      throw lacks("time", attribute);
    }
    return time;
  }

  String id() throws FormatException {
    if (text("id").isEmpty()) {
      throw lacks("name", "id");
    }
    return text("id");
  }

  private FormatException lacks(String what, String attribute) {
    return new FormatException(
        line,
        "bad-element",
        "This %s has no %s in its '%s' attribute. Correct it, or have SUMO write the file again."
            .formatted(Excerpt.of(name), what, attribute));
  }
}
