package org.simaudit.data.internal.query;

/** A sum that carries its rounding errors along (Knuth's two-sum). */
final class CompensatedSum {
  private double sum;
  private double error;

  void add(double value) {
    double next = sum + value;
    double added = next - sum;
    error += (sum - (next - added)) + (value - added);
    sum = next;
  }

  double value() {
    return Double.isFinite(sum) ? sum + error : sum;
  }
}
