package org.simaudit.data.internal.expression;

import java.util.List;
import java.util.OptionalInt;
import org.simaudit.data.internal.expression.Expression.Row;

/** An expression, or a part of one. */
sealed interface Term {
  Term ZERO = new Constant(0);

  double value(Row row);

  /** What its value would be if nothing cancelled. */
  default double size(Row row) {
    return Math.abs(value(row));
  }

  default boolean isCondition() {
    return false;
  }

  default OptionalInt level() {
    return equals(ZERO) ? OptionalInt.of(0) : OptionalInt.empty();
  }

  default List<Term> parts() {
    return List.of();
  }

  /** A number. */
  record Constant(double number) implements Term {
    @Override
    public double value(Row row) {
      return number;
    }
  }

  /** The number that has this place in {@link Expression#names()}. */
  record Name(int index) implements Term {
    @Override
    public double value(Row row) {
      return row.number(index);
    }

    @Override
    public OptionalInt level() {
      return OptionalInt.of(1);
    }
  }

  /** Quoted text, which the parser lets stand only as one side of a {@link Match}. */
  record Text(String text, int offset) implements Term {
    @Override
    public double value(Row row) {
      return Double.NaN;
    }
  }

  /** Whether a name has this text, or else whether it has not. */
  record Match(int name, String text, boolean equal) implements Term {
    @Override
    public double value(Row row) {
      return row.text(name).equals(text) == equal ? 1 : 0;
    }

    @Override
    public boolean isCondition() {
      return true;
    }
  }

  /** Two terms and what joins them. */
  record Operation(Operator operator, Term left, Term right) implements Term {
    @Override
    public double value(Row row) {
      return operator.apply(left.value(row), right.value(row));
    }

    @Override
    public double size(Row row) {
      return switch (operator) {
        case PLUS, MINUS -> left.size(row) + right.size(row);
        case TIMES -> left.size(row) * right.size(row);
        case DIVIDED -> left.size(row) / Math.abs(right.value(row));
        default -> Math.abs(value(row));
      };
    }

    @Override
    public boolean isCondition() {
      return operator.isLogical() || operator.compares();
    }

    @Override
    public List<Term> parts() {
      return List.of(left, right);
    }

    @Override
    public OptionalInt level() {
      int sign = operator == Operator.PLUS ? 1 : operator == Operator.MINUS ? -1 : 0;
      OptionalInt a = left.level();
      OptionalInt b = right.level();
      return sign == 0 || a.isEmpty() || b.isEmpty()
          ? OptionalInt.empty()
          : OptionalInt.of(a.getAsInt() + sign * b.getAsInt());
    }
  }

  /** A function of its parts. */
  record Call(Function function, List<Term> parts) implements Term {
    @Override
    public double value(Row row) {
      double result = parts.get(0).value(row);
      if (function == Function.IF) {
        return function.apply(result, parts.get(result == 1 ? 1 : 2).value(row));
      }
      for (int i = 1; i < parts.size(); i++) {
        result = function.apply(result, parts.get(i).value(row));
      }
      return parts.size() == 1 ? function.apply(result, 0) : result;
    }

    @Override
    public OptionalInt level() {
      List<OptionalInt> levels =
          parts.stream()
              .filter(part -> !(part instanceof Constant))
              .map(Term::level)
              .distinct()
              .toList();
      boolean picks =
          function == Function.MIN || function == Function.MAX || function == Function.ABS;
      return picks && levels.size() == 1 ? levels.get(0) : OptionalInt.empty();
    }

    @Override
    public boolean isCondition() {
      return function == Function.MISSING
          || (function == Function.IF && parts.stream().allMatch(Term::isCondition));
    }
  }
}
