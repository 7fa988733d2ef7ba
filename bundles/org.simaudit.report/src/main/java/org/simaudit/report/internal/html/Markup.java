package org.simaudit.report.internal.html;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** HTML that is safe to write. Whatever else goes into a template is taken as text. */
record Markup(String html) {
  static final Markup NONE = new Markup("");

  /** Fills each {@code %s} of a template, which must be a constant. */
  static Markup of(String template, Object... values) {
    return new Markup(
        template.formatted(
            Arrays.stream(values)
                .map(
                    value ->
                        value instanceof Markup safe ? safe.html : Html.escape(value.toString()))
                .toArray()));
  }

  /** Nothing if the value is empty. */
  static Markup around(String template, Object value) {
    return value.equals(NONE) || value.equals("") ? NONE : of(template, value);
  }

  static Markup join(Stream<Markup> parts) {
    return join(parts, "");
  }

  static Markup join(Stream<Markup> parts, String between) {
    return new Markup(
        parts
            .map(Markup::html)
            .filter(html -> !html.isEmpty())
            .collect(Collectors.joining(between)));
  }
}
