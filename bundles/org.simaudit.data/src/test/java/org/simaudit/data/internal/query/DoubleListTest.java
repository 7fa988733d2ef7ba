package org.simaudit.data.internal.query;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DoubleListTest {
  @Test
  void givesBackEveryBitWhereverTheCountBreaks() {
    double[] odd = {0, -0.0, -3, 0.1, 1e300, Double.NaN};
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      double first = odd[random.nextInt(odd.length)];
      double[] numbers = new double[random.nextInt(40)];
      Arrays.setAll(
          numbers, i -> random.nextInt(20) == 0 ? odd[random.nextInt(odd.length)] : first + i);
      int look = random.nextInt(numbers.length + 1);
      DoubleList list = new DoubleList();
      Arrays.stream(numbers, 0, look).forEach(list::add);
      double[] early = list.toArray();
      Arrays.stream(numbers, look, numbers.length).forEach(list::add);
      assertArrayEquals(numbers, list.toArray());
      assertArrayEquals(Arrays.copyOf(numbers, look), early);
    }
  }
}
