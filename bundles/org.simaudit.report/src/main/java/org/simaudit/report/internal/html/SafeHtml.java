package org.simaudit.report.internal.html;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** HTML that is safe to write. Whatever else goes into a template is taken as text. */
record SafeHtml(String html) {
  static final SafeHtml NONE = new SafeHtml("");

  /** Fills each {@code %s} of a template, which must be a constant. */
  static SafeHtml of(String template, Object... values) {
    return new SafeHtml(
        template.formatted(
            Arrays.stream(values)
                .map(
                    value ->
                        value instanceof SafeHtml safe ? safe.html : Html.escape(value.toString()))
                .toArray()));
  }

  /** Nothing if the value is empty. */
  static SafeHtml around(String template, Object value) {
    return value.equals(NONE) || value.equals("") ? NONE : of(template, value);
  }

  static SafeHtml join(Stream<SafeHtml> parts) {
    return join(parts, "");
  }

  static SafeHtml join(Stream<SafeHtml> parts, String between) {
    return new SafeHtml(
        parts
            .map(SafeHtml::html)
            .filter(html -> !html.isEmpty())
            .collect(Collectors.joining(between)));
  }
}
