package org.simaudit.data.internal.pushed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simaudit.data.internal.query.Clock;
import org.simaudit.data.internal.query.DatasetQuery;
import org.simaudit.data.internal.query.Derivation;
import org.simaudit.data.internal.query.Keep;
import org.simaudit.data.internal.query.RowRule;
import org.simaudit.data.internal.query.Selection;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.SeriesPattern;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.data.internal.read.DataReader;

class PushedDataTest {
  private static final double ALL = Double.POSITIVE_INFINITY;

  @TempDir Path folder;
  private PushedData data = new PushedData(DataReader.standard());

  private void push(String series, double time, double value) {
    data.post(new PushedData.Observation("d", "r", series, PushedData.Kind.EVENT, time, value));
  }

  private static DatasetQuery held(Selection selection) {
    return new DatasetQuery(List.of(), Map.of(), Map.of(), Set.of(selection), Optional.of("d"));
  }

  private SeriesData answer(DatasetQuery query) {
    data.collect();
    return data.read(List.of(query), () -> {}).get(0).series().values().iterator().next().get(0);
  }

  private static Selection ofA(Transform transform) {
    return new Selection(SeriesPattern.exact("a"), transform, Keep.POINTS);
  }

  private static List<String> figures(SeriesData series) {
    assertThat(series.obstacles()).isEmpty();
    return Stream.concat(series.traces().stream(), series.partialPeriods().stream())
        .map(
            one ->
                one.run()
                    + one.series().name()
                    + one.summary()
                    + Arrays.toString(one.points().orElseThrow().values()))
        .toList();
  }

  @Test
  void pushesGiveWhatTheSameRowsOfAFileGive() throws IOException {
    List<Optional<Derivation>> derivations =
        List.of(
            Optional.empty(),
            Optional.of(new Derivation.GapsOf(true)),
            Optional.of(new Derivation.GapsOf(false)),
            Optional.of(new Derivation.Minus(SeriesPattern.exact("b"))));
    Random random = new Random(4);
    for (int trial = 0; trial < 80; trial++) {
      data = new PushedData(DataReader.standard());
      Selection selection =
          ofA(
              new Transform(
                  2,
                  1,
                  random.nextInt(120),
                  ALL,
                  random.nextInt(3),
                  Optional.<Transform.Period>of(new Transform.Length(20))
                      .filter(any -> random.nextBoolean()),
                  derivations.get(trial % 4),
                  Set.of(7.0),
                  Clock.NONE,
                  RowRule.NONE));
      StringBuilder table = new StringBuilder("t,a,b\n");
      for (int t = 0; t < 150; t++) {
        double a = random.nextInt(200) == 0 ? ALL : t + random.nextDouble();
        double b = random.nextInt(10);
        table.append(t + "," + a + "," + b + "\n");
        push("a", t, a);
        if (t > 0 && random.nextInt(30) == 0) {
          answer(held(selection));
        }
        push("b", t, b);
      }
      Path file = Files.writeString(folder.resolve("r.csv"), table);
      DatasetQuery ofFile = new DatasetQuery(List.of(file), Map.of(), Map.of(), Set.of(selection));
      assertThat(figures(answer(held(selection)))).isEqualTo(figures(answer(ofFile)));
    }
  }

  @Test
  void aWindowKeepsBothHalvesOfADifference() {
    data.setWindow(1);
    for (int t = 0; t < 300; t++) {
      push("a", t, 3 * t);
      push("b", t, t % 7 == 0 ? Double.NaN : t);
      DatasetQuery query = held(ofA(subtracting("b").within(t - 20, ALL)));
      double sum =
          IntStream.rangeClosed(Math.max(0, t - 20), t)
              .filter(i -> i % 7 != 0)
              .map(i -> 2 * i)
              .sum();
      assertThat(answer(query).traces().get(0).summary().sum()).isEqualTo(sum);
      data.keepOnly(List.of(query));
    }
  }

  @Test
  void halvesAtOtherTimesAreRefusedAndALateOneIsMissing() {
    DatasetQuery query = held(ofA(subtracting("b")));
    push("a", 1, 5);
    assertThat(answer(query).obstacles()).singleElement().asString().contains("no such series");
    push("b", 1, 2);
    push("a", 2, 5);
    assertThat(answer(query).traces().get(0).points().orElseThrow().values())
        .containsExactly(3, Double.NaN);
    push("b", 3, 2);
    assertThat(answer(query).obstacles()).singleElement().asString().contains("same times");
  }

  @Test
  void singleValuesAreSubtractedAndMayDiverge() {
    double[] values = {5, Double.NaN, ALL};
    for (int run = 0; run < values.length; run++) {
      data.post(
          new PushedData.Observation("d", "r" + run, "a", PushedData.Kind.SCALAR, 1, values[run]));
      data.post(new PushedData.Observation("d", "r" + run, "b", PushedData.Kind.SCALAR, 1, 2));
    }
    for (Transform transform :
        List.of(new Transform(1, -2, -ALL, ALL, 0, Optional.empty()), subtracting("b"))) {
      List<Trace> traces =
          answer(held(new Selection(SeriesPattern.exact("a"), transform, Keep.SUMMARY))).traces();
      assertThat(traces)
          .extracting(one -> one.summary().mean())
          .containsExactly(3.0, Double.NaN, Double.NaN);
      assertThat(traces)
          .extracting(one -> one.summary().divergedAt())
          .containsExactly(Double.NaN, Double.NaN, 1.0);
    }
  }

  private static Transform subtracting(String name) {
    Transform none = Transform.NONE;
    Optional<Derivation> how = Optional.of(new Derivation.Minus(SeriesPattern.exact(name)));
    return new Transform(1, 0, none.from(), none.to(), 0, Optional.empty(), how);
  }
}
