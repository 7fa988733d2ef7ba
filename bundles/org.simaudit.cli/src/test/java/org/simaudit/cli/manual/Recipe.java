package org.simaudit.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Changes to a plan with one variable, an element on each line. */
record Recipe(String changes) {
  private static final Pattern ELEMENT =
      Pattern.compile("<(dataset id=\"\\w+\"|system|model|variable)( .*)/>");

  /** A dataset or source replaces its namesake, and the variable gains the attributes. */
  String appliedTo(String plan) {
    String changed = plan;
    for (String line : changes.lines().toList()) {
      Matcher element = ELEMENT.matcher(line);
      assertThat(element.matches()).as("'%s' is one element", line).isTrue();
      String start = "<" + element.group(1);
      assertThat(changed).containsOnlyOnce(start + " ");
      changed =
          start.equals("<variable")
              ? changed.replace(start, start + element.group(2))
              : changed.replaceFirst(start + " .*?/>", Matcher.quoteReplacement(line));
    }
    return changed;
  }
}
