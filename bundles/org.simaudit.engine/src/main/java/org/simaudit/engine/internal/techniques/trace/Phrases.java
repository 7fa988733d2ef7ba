package org.simaudit.engine.internal.techniques.trace;

import org.simaudit.engine.internal.techniques.Digits;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.stats.internal.regression.ZeroLine;

/** The words that this family's messages share. */
final class Phrases {
  private Phrases() {}

  /** A p-value, with the digits that set it apart from alpha. */
  static String p(double p, double alpha) {
    return p < Math.min(alpha, 0.001) ? "p < 0.001" : "p = " + Digits.toTellApart(p, alpha).of(p);
  }

  /** Such as "F = 3.1 on 2 and 12 degrees of freedom, p = 0.082". */
  static String test(ZeroLine line, double alpha) {
    return Double.isInfinite(line.statistic())
        ? "the pairs lie exactly on a line"
        : "F = "
            + Numbers.brief(line.statistic())
            + " on "
            + line.terms()
            + " and "
            + line.df()
            + " degrees of freedom, "
            + p(line.p(), alpha);
  }
}
