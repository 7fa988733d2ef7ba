package org.simaudit.data.internal.expression;

import java.util.Arrays;
import java.util.Optional;

/** What may stand between two terms. A higher rank binds more tightly. */
enum Operator {
  OR("or", 1),
  AND("and", 2),
  EQUAL("==", 4),
  UNEQUAL("!=", 4),
  LESS("<", 4),
  AT_MOST("<=", 4),
  MORE(">", 4),
  AT_LEAST(">=", 4),
  PLUS("+", 5),
  MINUS("-", 5),
  TIMES("*", 6),
  DIVIDED("/", 6),
  POWER("^", 7);

  private final String spelling;
  private final int rank;

  Operator(String spelling, int rank) {
    this.spelling = spelling;
    this.rank = rank;
  }

  static Optional<Operator> spelled(String text) {
    return Arrays.stream(values()).filter(one -> one.spelling.equals(text)).findFirst();
  }

  int rank() {
    return rank;
  }

  boolean isLogical() {
    return rank < EQUAL.rank;
  }

  boolean compares() {
    return rank == EQUAL.rank;
  }

  double apply(double a, double b) {
    if (isLogical()) {
      // One side can settle it, though the other is unknown.
      double settling = this == OR ? 1 : 0;
      return a == settling || b == settling ? settling : (a + b) / 2;
    }
    if (Double.isNaN(a) || Double.isNaN(b)) {
      return Double.NaN;
    }
    return compares() ? (holds(a, b) ? 1 : 0) : calculate(a, b);
  }

  private boolean holds(double a, double b) {
    return switch (this) {
      case EQUAL -> a == b;
      case UNEQUAL -> a != b;
      case LESS -> a < b;
      case AT_MOST -> a <= b;
      case MORE -> a > b;
      default -> a >= b;
    };
  }

  private double calculate(double a, double b) {
    return switch (this) {
      case PLUS -> a + b;
      case MINUS -> a - b;
      case TIMES -> a * b;
      // Not infinity, which a second division would turn into a plausible 0.
      case DIVIDED -> b == 0 ? Double.NaN : a / b;
      default -> StrictMath.pow(a, b);
    };
  }
}
