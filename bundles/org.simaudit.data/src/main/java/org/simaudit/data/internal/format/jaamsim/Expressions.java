package org.simaudit.data.internal.format.jaamsim;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.simaudit.data.Axis;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.format.table.Syntax;
import org.simaudit.data.internal.text.Excerpt;

/** How JaamSim writes an expression and its result. */
enum Expressions implements Syntax {
  SYNTAX;

  private static final Pattern DIVISOR = Pattern.compile("/ ?1 ?\\[([^\\[\\]]++)\\]'?$");

  /** The series of an expression, whose unit is the stated one or else the one it divides by. */
  static SeriesInfo series(String expression, String statedUnit, Axis axis) {
    return new SeriesInfo(expression, unit(expression, statedUnit), axis, false);
  }

  static String unit(String expression, String stated) {
    if (!stated.isEmpty() && !stated.equals("-")) {
      return stated;
    }
    Matcher divisor = DIVISOR.matcher(expression);
    return divisor.find() ? divisor.group(1) : "";
  }

  @Override
  public String listBrackets() {
    return "{}";
  }

  @Override
  public Optional<String> failure(String expression, String text) {
    return text.equals(expression)
        ? Optional.of(
            "JaamSim wrote the text of "
                + Excerpt.of(expression)
                + " in place of its value, as it does when it cannot parse an expression. Correct the expression in the model, and run it again.")
        : Optional.empty();
  }
}
