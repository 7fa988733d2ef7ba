package org.simaudit.stats.internal.means;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class SizeToHalveTest {
  @Test
  void isTheFirstSizeAtWhichTheExactFormulaHalves() {
    double[] alphas = {0.2, 0.05, 0.01, 5e-5, 1e-9};
    Random random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      double alpha = alphas[i % alphas.length];
      int n = 3 + random.nextInt(40);
      double df = (n - 1) * (1 + random.nextDouble());
      double goal = Detectable.inErrors(alpha, df) / 2;
      long size = n + 1;
      while (size < 4L * n
          && Detectable.inErrors(alpha, df * (size - 1) / (n - 1)) * Math.sqrt((double) n / size)
              > goal) {
        size++;
      }
      assertEquals(size, Detectable.sizeToHalve(alpha, df, n));
    }
  }
}
