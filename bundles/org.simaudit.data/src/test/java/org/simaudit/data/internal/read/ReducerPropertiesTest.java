package org.simaudit.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.simaudit.data.Axis;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.data.internal.transform.Replay;

class ReducerPropertiesTest {
  private static final Axis TIME = new Axis(Axis.Kind.NUMBER, "t", "s");

  private static List<Trace> reduce(double[] axis, double[] values, Transform transform) {
    Trace run =
        Trace.of("run", new SeriesInfo("v", "", TIME, false), new double[] {100}, new double[] {0});
    SeriesData whole =
        new SeriesData("v", List.of(), List.of(run), List.of(), List.of(), List.of());
    return Replay.of(whole, any -> new Points(axis, values, 100), transform).traces();
  }

  private static double[] times(Random random) {
    return IntStream.concat(IntStream.of(0), random.ints(150, 0, 100))
        .sorted()
        .asDoubleStream()
        .toArray();
  }

  @Property(seed = "11", tries = 200)
  void theStreamedSummaryIsThatOfThePoints(@ForAll long seed) {
    Random random = new Random(seed);
    double[] axis = times(random);
    double[] raw = random.doubles(axis.length).map(u -> u < 0.1 ? Double.NaN : 1e6 + u).toArray();
    Transform transform =
        new Transform(
            random.nextGaussian(),
            3,
            random.nextInt(30),
            70 + random.nextInt(30),
            random.nextInt(5),
            Optional.empty());
    Trace part = reduce(axis, raw, transform).get(0);
    double[] stored = part.points().orElseThrow().values();
    double[] finite = Arrays.stream(stored).filter(Double::isFinite).sorted().toArray();
    double mean = Arrays.stream(finite).average().orElseThrow();
    double sd =
        Math.sqrt(
            Arrays.stream(finite).map(v -> (v - mean) * (v - mean)).sum() / (finite.length - 1));
    assertThat(part.summary())
        .extracting(Summary::count, Summary::missing, Summary::min, Summary::max)
        .containsExactly(
            (long) finite.length,
            (long) stored.length - finite.length,
            finite[0],
            finite[finite.length - 1]);
    assertThat(part.summary().mean()).isCloseTo(mean, within(1e-8));
    assertThat(part.summary().sd()).isCloseTo(sd, within(1e-10));
  }

  @Property(seed = "12", tries = 200)
  void theTimeMeanOfEachPeriodIsThatOfTheSampledState(@ForAll long seed) {
    Random random = new Random(seed);
    double[] axis = times(random);
    double[] values = random.doubles(axis.length).toArray();
    double[] state = new double[100];
    IntStream.range(0, axis.length).forEach(i -> Arrays.fill(state, (int) axis[i], 100, values[i]));
    int from = 1 + random.nextInt(20);
    int length = 1 + random.nextInt(12);
    List<Trace> parts =
        reduce(
            axis,
            values,
            new Transform(
                1, 0, from, ReadingFixture.ALWAYS, 0, Optional.of(new Transform.Length(length))));
    assertThat(parts.size()).isGreaterThanOrEqualTo((100 - from) / length);
    for (int i = 0; i < parts.size(); i++) {
      int start = from + i * length;
      double expected =
          Arrays.stream(state, start, Math.min(100, start + length)).average().orElseThrow();
      assertThat(parts.get(i).summary().timeMean()).isCloseTo(expected, within(1e-12));
    }
  }
}
