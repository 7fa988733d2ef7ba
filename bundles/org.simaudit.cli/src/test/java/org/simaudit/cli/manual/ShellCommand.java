package org.simaudit.cli.manual;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A command of a block, and the exit status that its comment promises. */
public record ShellCommand(String text, int status) {
  private static final Pattern STATUS = Pattern.compile("\\s#.*\\bexits with (\\d+)");

  /** These stay in their folder. A page may also tell its reader to install or delete things. */
  private static final Pattern HARMLESS =
      Pattern.compile("(\\./simaudit|simaudit|java|cd) (?!.*([;&|`~]|\\$|[ =>]/|\\.\\./)).*");

  public static List<ShellCommand> of(Block block) {
    return block
        .text()
        .replace("\\\n", " ")
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .map(ShellCommand::parse)
        .toList();
  }

  private static ShellCommand parse(String line) {
    Matcher status = STATUS.matcher(line);
    return new ShellCommand(
        line.replaceFirst("\\s+#.*", ""), status.find() ? Integer.parseInt(status.group(1)) : 0);
  }

  boolean isHarmless() {
    return HARMLESS.matcher(text).matches();
  }
}
