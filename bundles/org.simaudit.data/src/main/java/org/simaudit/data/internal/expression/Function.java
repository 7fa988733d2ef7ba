package org.simaudit.data.internal.expression;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** What an expression may call. Strict arithmetic gives the same figures on every machine. */
enum Function {
  ABS(Math::abs),
  SQRT(Math::sqrt),
  EXP(StrictMath::exp),
  LN(StrictMath::log),
  LOG10(StrictMath::log10),
  SIN(StrictMath::sin),
  COS(StrictMath::cos),
  ATAN2(2, 2, StrictMath::atan2),
  FLOOR(Math::floor),
  MOD(2, 2, (a, b) -> a % b != 0 && a < 0 != b < 0 ? a % b + b : a % b),
  MIN(2, Integer.MAX_VALUE, Math::min),
  MAX(2, Integer.MAX_VALUE, Math::max),
  /** Its condition picks one of the other two arguments. */
  IF(3, 3, (condition, picked) -> Double.isNaN(condition) ? Double.NaN : picked),
  MISSING(value -> Double.isNaN(value) ? 1 : 0);

  private final int fewest;
  private final int most;
  private final DoubleBinaryOperator rule;

  Function(DoubleUnaryOperator rule) {
    this(1, 1, (a, unused) -> rule.applyAsDouble(a));
  }

  Function(int fewest, int most, DoubleBinaryOperator rule) {
    this.fewest = fewest;
    this.most = most;
    this.rule = rule;
  }

  static Optional<Function> spelled(String text) {
    return Arrays.stream(values()).filter(one -> one.spelling().equals(text)).findFirst();
  }

  String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean takes(int arguments) {
    return arguments >= fewest && arguments <= most;
  }

  /** How many arguments it takes, in words. */
  String arity() {
    return most > fewest ? fewest + " or more" : Integer.toString(fewest);
  }

  double apply(double a, double b) {
    return rule.applyAsDouble(a, b);
  }
}
