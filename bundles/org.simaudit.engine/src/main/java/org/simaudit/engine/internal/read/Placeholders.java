package org.simaudit.engine.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The placeholders in a variable's name, such as {@code {n}}. */
public final class Placeholders {
  private Placeholders() {}

  /** Their names, in the order of their first occurrence. */
  public static List<String> in(String name) {
    List<String> names = new ArrayList<>(1);
    replace(
        name,
        found -> {
          if (!names.contains(found)) {
            names.add(found);
          }
          return "";
        });
    return List.copyOf(names);
  }

  /** The text with the known placeholders filled in. Other braces stay as they are. */
  public static String fill(String text, Map<String, String> values) {
    return values.isEmpty()
        ? text
        : replace(text, name -> values.containsKey(name) ? values.get(name) : "{" + name + "}");
  }

  // A live audit does this for every node, where a regular expression is too slow.
  private static String replace(String text, UnaryOperator<String> replacement) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    int open = -1;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '{') {
        open = i;
      } else if (text.charAt(i) == '}') {
        if (open >= 0 && i > open + 1) {
          result.append(text, done, open).append(replacement.apply(text.substring(open + 1, i)));
          done = i + 1;
        }
        open = -1;
      }
    }
    return result.append(text, done, text.length()).toString();
  }
}
