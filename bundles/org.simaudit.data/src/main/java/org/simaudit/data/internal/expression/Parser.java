package org.simaudit.data.internal.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.simaudit.data.internal.expression.Tokens.Kind;
import org.simaudit.data.internal.expression.Tokens.Token;
import org.simaudit.data.internal.text.Excerpt;

/** Reads an expression by precedence climbing. */
final class Parser {
  private final String text;
  private final boolean equation;
  private final List<Token> tokens;
  private final List<String> names = new ArrayList<>();
  private final List<Integer> offsets = new ArrayList<>();
  private int at;
  private int depth;

  /**
   * In an equation, quoted text and keywords may be names, and only the length bounds the depth.
   */
  Parser(String text, boolean equation) {
    if (text.length() > Expression.LONGEST) {
      throw new ExpressionException(
          "has over " + Expression.LONGEST + " characters. Shorten it, or the names in it.",
          Expression.LONGEST);
    }
    this.text = text;
    this.equation = equation;
    tokens = Tokens.of(text);
  }

  Expression expression() {
    Term whole = number(term(0));
    expectEnd();
    return new Expression(text, whole, names, offsets);
  }

  List<Expression> equation() {
    Term left = term(Operator.PLUS.rank());
    int sign = peek().start();
    expect("=", "'=' or one of + - * / ^");
    Term right = term(Operator.PLUS.rank());
    expectEnd();
    return List.of(
        new Expression(text.substring(0, sign), left, names, offsets),
        new Expression(text.substring(sign + 1), right, names, offsets));
  }

  /** Reads as far as the operators have at least this rank. */
  private Term term(int rank) {
    Term left = operand();
    boolean compared = false;
    while (true) {
      Token sign = peek();
      Optional<Operator> next =
          Operator.spelled(sign.text()).filter(one -> sign.is(sign.text()) && one.rank() >= rank);
      if (next.isEmpty()) {
        return left;
      }
      Operator operator = next.get();
      if (compared && operator.compares()) {
        throw mistake(sign, "compares again %s. Join two comparisons: 0 < x and x < 5.");
      }
      compared = operator.compares();
      at++;
      Term right = operator == Operator.POWER ? nested(operator.rank()) : term(operator.rank() + 1);
      left = join(operator, sign, left, right);
    }
  }

  private Term nested(int rank) {
    if (++depth > Expression.DEEPEST && !equation) {
      throw mistake(
          tokens.get(at - 1),
          "is nested over " + Expression.DEEPEST + " deep %s. Use fewer brackets.");
    }
    Term inner = term(rank);
    depth--;
    return inner;
  }

  private Term join(Operator operator, Token sign, Term left, Term right) {
    if (operator == Operator.EQUAL || operator == Operator.UNEQUAL) {
      boolean equal = operator == Operator.EQUAL;
      if (left instanceof Term.Name name && right instanceof Term.Text quoted) {
        return new Term.Match(name.index(), quoted.text(), equal);
      }
      if (right instanceof Term.Name name && left instanceof Term.Text quoted) {
        return new Term.Match(name.index(), quoted.text(), equal);
      }
    }
    return operator.isLogical()
        ? new Term.Operation(operator, condition(left, sign), condition(right, sign))
        : new Term.Operation(operator, number(left), number(right));
  }

  private Term operand() {
    Token token = peek();
    if (!startsOperand(token) && !token.is("-") && !token.is("+")) {
      throw unexpected((equation ? "a label" : "a name") + ", a number or '('");
    }
    at++;
    if (token.kind() == Kind.NUMBER) {
      return new Term.Constant(Double.parseDouble(token.text()));
    }
    if (token.is("(")) {
      Term inner = nested(0);
      expect(")", "')' or one of + - * / ^");
      return inner;
    }
    if (token.kind() == Kind.SIGN) {
      boolean negative = token.is("-");
      for (; peek().is("-") || peek().is("+"); at++) {
        negative ^= peek().is("-");
      }
      Operator sign = negative ? Operator.MINUS : Operator.PLUS;
      return new Term.Operation(sign, Term.ZERO, number(nested(Operator.POWER.rank())));
    }
    return token.kind() == Kind.TEXT && !equation
        ? new Term.Text(token.text(), token.start())
        : word(token);
  }

  private boolean startsOperand(Token token) {
    return switch (token.kind()) {
      case SIGN -> token.is("(");
      case WORD -> equation || !token.isKeyword() || token.is("not");
      default -> token.kind() != Kind.END;
    };
  }

  private Term word(Token token) {
    if (token.is("not") && (!equation || startsOperand(peek()))) {
      Term denied = condition(nested(Operator.EQUAL.rank()), token);
      return new Term.Operation(Operator.EQUAL, denied, Term.ZERO);
    }
    if (token.kind() == Kind.WORD && peek().is("(")) {
      return call(token);
    }
    if (token.text().isBlank()) {
      throw mistake(token, "has an empty name %s. Write the name between the quotes.");
    }
    if (!names.contains(token.text())) {
      names.add(token.text());
      offsets.add(token.start());
    }
    return new Term.Name(names.indexOf(token.text()));
  }

  private Term call(Token name) {
    Function function = Function.spelled(name.text()).orElseThrow(() -> noFunction(name));
    List<Term> arguments = new ArrayList<>();
    do {
      at++;
      arguments.add(number(nested(0)));
    } while (peek().is(","));
    expect(")", "')' or ','");
    if (!function.takes(arguments.size())) {
      throw mistake(
          name,
          "calls "
              + name.text()
              + " %s with "
              + arguments.size()
              + " in its brackets. Give it "
              + function.arity()
              + ", with commas between.");
    }
    if (function == Function.IF) {
      condition(arguments.get(0), name);
    }
    return new Term.Call(function, List.copyOf(arguments));
  }

  private static ExpressionException noFunction(Token name) {
    return new ExpressionException(
        "calls %s %s, which is no function. Use one of %s, or put backticks around a name that has brackets."
            .formatted(
                Excerpt.of(name.text()), name.place(), String.join(", ", Expression.functions())),
        name.start(),
        name.text());
  }

  private static Term number(Term term) {
    if (term instanceof Term.Text quoted) {
      throw new ExpressionException(
          "has text at character "
              + (quoted.offset() + 1)
              + " where it needs a number. Text can only be compared with a name, as in flag == 'A'; put backticks around a name.",
          quoted.offset());
    }
    return term;
  }

  private static Term condition(Term term, Token user) {
    if (!number(term).isCondition()) {
      throw mistake(
          user,
          "gives '" + user.text() + "' %s a number, not a condition. Compare it, as in x > 0.");
    }
    return term;
  }

  private Token peek() {
    return tokens.get(at);
  }

  private void expect(String sign, String expected) {
    if (!peek().is(sign)) {
      throw unexpected(expected);
    }
    at++;
  }

  private void expectEnd() {
    if (peek().kind() != Kind.END) {
      throw unexpected("the end or one of + - * / ^");
    }
  }

  private ExpressionException unexpected(String expected) {
    Token token = peek();
    String found =
        token.kind() == Kind.END ? "ends" : "has " + Excerpt.of(token.text()) + " " + token.place();
    return new ExpressionException(
        found + " where it needs " + expected + ". " + wayOut(token), token.start());
  }

  private String wayOut(Token token) {
    if (equation) {
      return "Write it like L = lambda*W, with single quotes around a label that has spaces or signs.";
    }
    return switch (token.text()) {
      case "=" -> "Compare with ==.";
      case "&", "|", "!", "AND", "OR" -> "Join conditions with and, or and not.";
      case "\"" -> "Put single quotes around text, and backticks around a name.";
      default -> "Put backticks around a name that has spaces or signs, as in `depth (m)`.";
    };
  }

  /** The message has a %s for the place. */
  private static ExpressionException mistake(Token token, String message) {
    return new ExpressionException(message.formatted(token.place()), token.start());
  }
}
