package org.simaudit.builder.internal.markers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Packs any texts into one line of ASCII, since a marker's attribute cannot be a list. */
final class AttributeCodec {
  private AttributeCodec() {}

  static String join(List<String> fields) {
    return fields.stream()
        .map(field -> URLEncoder.encode(field, UTF_8))
        .collect(Collectors.joining(" "));
  }

  static List<String> split(String line) {
    return Arrays.stream(line.split(" ", -1)).map(text -> URLDecoder.decode(text, UTF_8)).toList();
  }
}
