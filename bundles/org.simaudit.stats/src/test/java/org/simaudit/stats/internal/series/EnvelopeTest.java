package org.simaudit.stats.internal.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class EnvelopeTest {
  @Property(tries = 200, seed = "5")
  void agreesWithLookingAtEveryHalfStep(@ForAll long seed, @ForAll boolean held) {
    Random random = new Random(seed);
    double[] values = random.doubles(2 + random.nextInt(30), -5, 5).toArray();
    int last = values.length - 1;
    double[] at = IntStream.rangeClosed(0, last).mapToDouble(i -> 2 * i).toArray();
    double[] places = random.ints(20, 0, 2 * last + 1).sorted().asDoubleStream().toArray();
    int reach = random.nextInt(9);
    Envelope envelope = Envelope.of(at, values, held, places, reach);
    for (int i = 0; i < places.length; i++) {
      int place = (int) places[i];
      DoubleSummaryStatistics near =
          IntStream.rangeClosed(Math.max(0, place - reach), Math.min(2 * last, place + reach))
              .mapToDouble(t -> held ? values[t / 2] : (values[t / 2] + values[(t + 1) / 2]) / 2)
              .summaryStatistics();
      assertThat(envelope.least()[i]).isCloseTo(near.getMin(), within(1e-12));
      assertThat(envelope.most()[i]).isCloseTo(near.getMax(), within(1e-12));
    }
  }
}
