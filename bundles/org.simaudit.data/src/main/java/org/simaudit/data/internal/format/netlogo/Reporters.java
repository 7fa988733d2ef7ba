package org.simaudit.data.internal.format.netlogo;

import java.util.Optional;
import java.util.regex.Pattern;
import org.simaudit.data.internal.format.table.Syntax;
import org.simaudit.data.internal.text.Excerpt;

/** How NetLogo writes a reporter's result. */
enum Reporters implements Syntax {
  SYNTAX;

  private static final Pattern FAILURE = Pattern.compile("<[\\w.$]*(Exception|Error)\\b.*>");

  @Override
  public String listBrackets() {
    return "[]";
  }

  @Override
  public Optional<String> failure(String expression, String text) {
    return FAILURE.matcher(text).matches()
        ? Optional.of(
            "The reporter "
                + Excerpt.of(expression)
                + " failed here, as the mean of no agents does. Guard it in the experiment, or list "
                + Excerpt.of(text)
                + " in the dataset's missing attribute.")
        : Optional.empty();
  }
}
