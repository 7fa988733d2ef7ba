package org.simaudit.data.internal.format.table;

import java.util.Locale;

/** The separator and the decimal mark of delimited text. */
public final class Dialect {
  private Dialect() {}

  /**
   * The separator that an option names.
   *
   * @throws IllegalArgumentException if it names none
   */
  public static char separator(String option) {
    return switch (option.toLowerCase(Locale.ROOT)) {
      case "tab", "\\t" -> '\t';
      case "comma" -> ',';
      case "semicolon" -> ';';
      case "pipe" -> '|';
      case "space", "whitespace" -> ' ';
      default -> {
        if (option.length() != 1
            || "\"\r\n".contains(option)
            || Character.isLetterOrDigit(option.charAt(0))) {
          throw new IllegalArgumentException("use tab, space, or one character such as , or ;");
        }
        yield option.charAt(0);
      }
    };
  }

  /** A separator as an option would name it. */
  public static String name(char separator) {
    return separator == '\t' ? "tab" : separator == ' ' ? "space" : String.valueOf(separator);
  }

  /**
   * The decimal mark that an option names.
   *
   * @throws IllegalArgumentException if it names none
   */
  public static char decimal(String option) {
    return switch (option.strip().toLowerCase(Locale.ROOT)) {
      case ".", "point", "dot" -> '.';
      case ",", "comma" -> ',';
      default -> throw new IllegalArgumentException("use a point or a comma");
    };
  }
}
