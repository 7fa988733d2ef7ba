package org.simaudit.data.internal.expression;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Arithmetic or a condition on the named values of a row. Equal texts give equal expressions. */
public final class Expression {
  /** The most characters. */
  public static final int LONGEST = 1000;

  /** The most brackets, signs and calls within each other. */
  public static final int DEEPEST = 50;

  /** The values of one row, indexed as in {@link #names()}. */
  public interface Row {
    /** NaN if the value is missing. */
    double number(int name);

    /** Asked only of a name that is compared with text. An empty cell is the empty text. */
    String text(int name);
  }

  private final String text;
  private final Term root;
  private final List<String> names;
  private final List<Integer> offsets;

  Expression(String text, Term root, List<String> names, List<Integer> offsets) {
    this.text = text;
    this.root = root;
    this.names = List.copyOf(names);
    this.offsets = List.copyOf(offsets);
  }

  /** Reads a text, or throws an {@link ExpressionException}. */
  public static Expression parse(String text) {
    return new Parser(text, false).expression();
  }

  /** Just a name, however long. */
  public static Expression of(String name) {
    return new Expression(spell(name), new Term.Name(0), List.of(name), List.of(0));
  }

  /** One name minus another, however long. */
  public static Expression difference(String name, String subtracted) {
    Term root = new Term.Operation(Operator.MINUS, new Term.Name(0), new Term.Name(1));
    String text = spell(name) + " - " + spell(subtracted);
    return new Expression(
        text, root, List.of(name, subtracted), List.of(0, spell(name).length() + 3));
  }

  /** The two sides of an equation, which share their names. Quoted text is a name there. */
  public static List<Expression> parseEquation(String text) {
    return new Parser(text, true).equation();
  }

  /** The names of the functions. */
  public static List<String> functions() {
    return Arrays.stream(Function.values()).map(Function::spelling).toList();
  }

  /** A name in backticks, as any name may be written. */
  public static String quote(String name) {
    return "`" + name.replace("`", "``") + "`";
  }

  /** A name as it has to be written: in backticks, unless it is plain. */
  public static String spell(String name) {
    return Tokens.isPlain(name) ? name : quote(name);
  }

  public String text() {
    return text;
  }

  /** Each name once, in the order of first use. */
  public List<String> names() {
    return names;
  }

  /** Where in the text a name is first used, from 0. */
  public int offsetOf(int name) {
    return offsets.get(name);
  }

  /** The same with other names, each written where the old one was. */
  public Expression renamed(UnaryOperator<String> change) {
    return new Expression(
        Tokens.renamed(text, change), root, names.stream().map(change).toList(), offsets);
  }

  /** Whether the name is compared with text. */
  public boolean usesText(int name) {
    return has(root, term -> term instanceof Term.Match match && match.name() == name);
  }

  /** Whether the name is used as a number. */
  public boolean usesNumber(int name) {
    return has(root, new Term.Name(name)::equals);
  }

  private static boolean has(Term term, Predicate<Term> wanted) {
    for (Term part : term.parts()) {
      if (has(part, wanted)) {
        return true;
      }
    }
    return wanted.test(term);
  }

  /** Whether the result is true or false. */
  public boolean isCondition() {
    return root.isCondition();
  }

  /**
   * The value, where truth is 1 or 0. It is NaN where a value that it needs is missing, and for a
   * division by 0.
   */
  public double evaluate(Row row) {
    return root.value(row);
  }

  /** What the value would be if nothing cancelled, which bounds the rounding error. */
  public double size(Row row) {
    return root.size(row);
  }

  /**
   * How often the zero of a scale is in it: 1 for a, 0 for a - b. Empty unless it only adds,
   * subtracts and picks its names, and so keeps their unit.
   */
  public OptionalInt level() {
    return root.level();
  }

  /** Whether it is the same but for spaces and spare brackets. */
  public boolean means(Expression other) {
    return names.equals(other.names) && root.equals(other.root);
  }

  /** Whether it is just the number 0. */
  public boolean isZero() {
    return root.equals(Term.ZERO);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Expression that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
