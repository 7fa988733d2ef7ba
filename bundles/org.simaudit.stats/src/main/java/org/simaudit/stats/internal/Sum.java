package org.simaudit.stats.internal;

/** A running sum that carries its rounding error along (Knuth's two-sum). */
public final class Sum {
  private double sum;
  private double error;

  public void add(double value) {
    double next = sum + value;
    double taken = next - sum;
    error += (sum - (next - taken)) + (value - taken);
    sum = next;
  }

  public double total() {
    return sum + error;
  }
}
