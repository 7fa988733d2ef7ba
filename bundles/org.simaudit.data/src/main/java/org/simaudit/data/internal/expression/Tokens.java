package org.simaudit.data.internal.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts an expression into its words and signs. */
final class Tokens {
  /** A word is a plain name, a keyword or a function; a name is in backticks. */
  enum Kind {
    NUMBER,
    WORD,
    NAME,
    TEXT,
    SIGN,
    END
  }

  /** Its text is without any quotes. */
  record Token(Kind kind, String text, int start, int end) {
    boolean is(String spelling) {
      return (kind == Kind.SIGN || kind == Kind.WORD) && text.equals(spelling);
    }

    boolean isKeyword() {
      return kind == Kind.WORD && KEYWORDS.contains(text);
    }

    /** For a message. */
    String place() {
      return "at character " + (start + 1);
    }
  }

  private static final Set<String> KEYWORDS = Set.of("and", "or", "not");
  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.]*");
  private static final Pattern SIGN = Pattern.compile("(?s)[<>=!]=|.");

  private Tokens() {}

  static boolean isPlain(String name) {
    return WORD.matcher(name).matches() && !KEYWORDS.contains(name);
  }

  /** The tokens, of which the last is the end. */
  static List<Token> of(String text) {
    List<Token> tokens = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else {
        Token next = "'`".indexOf(text.charAt(at)) >= 0 ? quoted(text, at) : bare(text, at);
        tokens.add(next);
        at = next.end;
      }
    }
    tokens.add(new Token(Kind.END, "", at, at));
    return tokens;
  }

  private static Token bare(String text, int at) {
    Matcher matcher = NUMBER.matcher(text).region(at, text.length());
    Kind kind = Kind.NUMBER;
    if (!matcher.lookingAt()) {
      kind = Kind.WORD;
      if (!matcher.usePattern(WORD).lookingAt()) {
        kind = Kind.SIGN;
        matcher.usePattern(SIGN).lookingAt();
      }
    }
    return new Token(kind, matcher.group(), at, matcher.end());
  }

  /** A quote that is doubled stands for itself. */
  private static Token quoted(String text, int at) {
    String quote = text.substring(at, at + 1);
    int end = text.indexOf(quote, at + 1);
    while (end >= 0 && text.startsWith(quote, end + 1)) {
      end = text.indexOf(quote, end + 2);
    }
    if (end < 0) {
      throw new ExpressionException(
          "opens a quote at character "
              + (at + 1)
              + " that never ends. Close it with "
              + quote
              + ".",
          at);
    }
    String inner = text.substring(at + 1, end).replace(quote + quote, quote);
    return new Token(quote.equals("`") ? Kind.NAME : Kind.TEXT, inner, at, end + 1);
  }

  /** The text with other names, and all else as it was. */
  static String renamed(String text, UnaryOperator<String> change) {
    StringBuilder changed = new StringBuilder(text);
    List<Token> tokens = of(text);
    for (int i = tokens.size() - 2; i >= 0; i--) {
      Token token = tokens.get(i);
      boolean plain = token.kind == Kind.WORD && !token.isKeyword() && !tokens.get(i + 1).is("(");
      String name = plain || token.kind == Kind.NAME ? change.apply(token.text) : token.text;
      if (!name.equals(token.text)) {
        changed.replace(
            token.start, token.end, plain ? Expression.spell(name) : Expression.quote(name));
      }
    }
    return changed.toString();
  }
}
