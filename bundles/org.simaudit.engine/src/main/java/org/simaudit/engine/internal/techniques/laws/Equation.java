package org.simaudit.engine.internal.techniques.laws;

import java.util.List;
import org.simaudit.data.internal.expression.Expression;
import org.simaudit.data.internal.expression.ExpressionException;

/** A law that the model must obey. */
record Equation(Expression left, Expression right) {
  private static final double ROUNDING = 8 * Math.ulp(1.0);

  /** The values of the names, which are all numbers. */
  record Values(double[] numbers) implements Expression.Row {
    @Override
    public double number(int name) {
      return numbers[name];
    }

    @Override
    public String text(int name) {
      return "";
    }
  }

  /** The equation, or an {@link ExpressionException}. */
  static Equation parse(String text) {
    List<Expression> sides = Expression.parseEquation(text);
    Equation law = new Equation(sides.get(0), sides.get(1));
    if (law.names().isEmpty() || law.left.means(law.right)) {
      throw new ExpressionException(
          "does not depend on the data. Relate the sources' labels, as in L = lambda*W.", 0);
    }
    if (law.left.isZero() || law.right.isZero()) {
      throw new ExpressionException(
          "has 0 as a side, of which no share can be taken. Move a term over: in = out, not in - out = 0.",
          0);
    }
    return law;
  }

  /** In the order of their first use. */
  List<String> names() {
    return left.names();
  }

  /** Left minus right, as a share of the larger side. NaN where a side has no value. */
  double imbalance(double[] variables) {
    Values row = new Values(variables);
    double a = left.evaluate(row);
    double b = right.evaluate(row);
    double size = left.size(row) + right.size(row);
    if (!Double.isFinite(a - b) || !Double.isFinite(size)) {
      return Double.NaN;
    }
    return Math.abs(a - b) <= ROUNDING * size ? 0 : (a - b) / Math.max(Math.abs(a), Math.abs(b));
  }
}
