package org.simaudit.ui.internal.editor.form;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.simaudit.model.internal.Spelling;
import org.simaudit.model.internal.rules.ValueKind;
import org.simaudit.model.internal.rules.Values;

/** What content assist makes of the name at the caret. */
final class Completions {
  private static final int MOST = 200;
  private static final Pattern PLAIN = Pattern.compile("(?!(and|or|not)$)[A-Za-z_][A-Za-z0-9_]*");

  /** A name, with the whole text and the caret that choosing it gives. */
  record Completion(String name, String text, int caret) {}

  /** The part of a text that a name replaces, and what was typed of that name. */
  private record Slot(int start, int end, String typed, UnaryOperator<String> spelling) {}

  private Completions() {}

  /**
   * The names that are like what was typed, the nearest first.
   *
   * @param asked whether the user asked for the list, who then gets all names rather than none
   */
  static List<Completion> of(
      ValueKind kind, String text, int caret, List<String> names, boolean asked) {
    return switch (kind) {
      case COLUMNS, GROUPS, CHECKS -> inList(text, caret, names, asked);
      case EXPRESSION ->
          inExpression(text, caret).map(slot -> fill(text, slot, names, asked)).orElse(List.of());
      default -> fill(text, new Slot(0, text.length(), text.strip(), name -> name), names, asked);
    };
  }

  private static List<Completion> inList(
      String text, int caret, List<String> names, boolean asked) {
    int start = text.lastIndexOf(';', caret - 1) + 1;
    int end = (text + ";").indexOf(';', caret);
    List<String> present = Values.list(text.substring(0, start) + text.substring(end));
    Slot slot =
        new Slot(
            start, end, text.substring(start, end).strip(), name -> start == 0 ? name : " " + name);
    return fill(text, slot, names.stream().filter(name -> !present.contains(name)).toList(), asked);
  }

  /** There is none within quoted text. */
  private static Optional<Slot> inExpression(String text, int caret) {
    int open = openQuote(text, caret);
    if (open >= 0) {
      int end = Math.max(caret, closingQuote(text, caret));
      return Optional.of(new Slot(open, end, text.substring(open + 1, caret), Completions::quoted))
          .filter(slot -> text.charAt(open) == '`');
    }
    int start = caret;
    int end = caret;
    while (start > 0 && isNamePart(text.charAt(start - 1))) {
      start--;
    }
    while (end < text.length() && isNamePart(text.charAt(end))) {
      end++;
    }
    return Optional.of(new Slot(start, end, text.substring(start, end), Completions::quoted));
  }

  private static int openQuote(String text, int caret) {
    int open = -1;
    for (int i = 0; i < caret; i++) {
      char next = text.charAt(i);
      if (open < 0 && (next == '`' || next == '\'')) {
        open = i;
      } else if (open >= 0 && next == text.charAt(open)) {
        open = -1;
      }
    }
    return open;
  }

  /** Just after it. If the backticks that follow pair up, they belong to other names. */
  private static int closingQuote(String text, int caret) {
    long following = text.substring(caret).chars().filter(next -> next == '`').count();
    return following % 2 == 1 ? text.indexOf('`', caret) + 1 : 0;
  }

  private static boolean isNamePart(char character) {
    return Character.isLetterOrDigit(character) || character == '_';
  }

  private static String quoted(String name) {
    return PLAIN.matcher(name).matches() ? name : "`" + name + "`";
  }

  private static List<Completion> fill(String text, Slot slot, List<String> names, boolean asked) {
    List<String> near = near(slot.typed(), names);
    boolean all = asked && (near.isEmpty() || names.contains(slot.typed()));
    return Stream.concat(near.stream(), all ? names.stream() : Stream.empty())
        .distinct()
        .limit(MOST)
        .map(
            name -> {
              String head = text.substring(0, slot.start()) + slot.spelling().apply(name);
              return new Completion(name, head + text.substring(slot.end()), head.length());
            })
        .toList();
  }

  private static List<String> near(String typed, List<String> names) {
    String part = typed.toLowerCase(Locale.ROOT);
    return Stream.<Predicate<String>>of(
            typed::equals,
            typed::equalsIgnoreCase,
            name -> name.toLowerCase(Locale.ROOT).startsWith(part),
            name -> name.toLowerCase(Locale.ROOT).contains(part),
            Spelling.nearest(typed, names).orElse(typed)::equals,
            name -> Spelling.nearest(typed, List.of(name)).isPresent())
        .flatMap(like -> names.stream().filter(like).limit(MOST))
        .toList();
  }
}
