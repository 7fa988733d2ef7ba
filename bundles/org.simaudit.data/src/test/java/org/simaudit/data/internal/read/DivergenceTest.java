package org.simaudit.data.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.simaudit.data.internal.query.Derivation;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.data.internal.query.SeriesPattern;
import org.simaudit.data.internal.query.Summary;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.query.Transform;

/** Infinities and spelled-out NaNs, against plain gaps. */
class DivergenceTest extends ReadingFixture {
  private static String table(String cells) {
    String[] split = cells.split(" ");
    return "t,v,w\n"
        + IntStream.range(0, split.length)
            .mapToObj(i -> i + "," + split[i].replace("_", "") + ",1\n")
            .collect(Collectors.joining());
  }

  private static Transform derived(Derivation how) {
    return new Transform(1, 0, -ALWAYS, ALWAYS, 0, Optional.empty(), Optional.of(how));
  }

  private static Transform minus(String other) {
    return derived(new Derivation.Minus(SeriesPattern.exact(other)));
  }

  private Double place(String content, String name, Transform transform) {
    return trace(series(content, name, transform)).summary().divergedAt();
  }

  @ParameterizedTest
  @CsvSource({
    "1 2 Inf 3 inf, 2, 2",
    "1 -Infinity 2, 1, 1",
    "1 1.#INF 2, 1, 1",
    "1 1e999 2, 1, 1",
    "1 2 NaN nan, 2, 2",
    "1 -nan _ 1.#QNAN NA, 1, 4",
    "1 NaN 2 -nan(ind), 3, 2",
    "1 NaN Inf, 1, 2",
    "1 NaN 2, NaN, 1",
    "1 2 _ NA null, NaN, 3"
  })
  void cellsOfATable(String cells, Double expected, long missing) {
    Summary summary = trace(table(cells), "v").summary();
    assertThat((Double) summary.divergedAt()).isEqualTo(expected);
    assertThat(summary.missing()).isEqualTo(missing);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Inf", "NaN", "1e999"})
  void everyTextFormatTellsIt(String cell) {
    String many = "1 ".repeat(5000) + cell;
    assertThat(place(table(many), "v", Transform.NONE)).isEqualTo(5000);
    String json = "{\"t\":1,\"v\":2}\n{\"t\":7,\"v\":" + cell.replace("Inf", "Infinity") + "}\n";
    assertThat(place(json, "v", Transform.NONE)).isEqualTo(7);
    String run = "version 3\nrun r\n";
    String vector = run + "vector 0 N v TV\n0 1 2\n0 7 " + cell + "\n";
    assertThat(place(vector, "N.v", Transform.NONE)).isEqualTo(7);
    assertThat(place(run + "scalar N v " + cell + "\n", "N.v", Transform.NONE)).isEqualTo(1);
    String statistic = run + "statistic N v\nfield count 3\nfield mean " + cell + "\n";
    assertThat(place(statistic, "N.v", Transform.NONE)).isEqualTo(1);
    assertThat(place(statistic.replace("count 3", "count 0"), "N.v", Transform.NONE)).isNaN();
    String netlogo = "\"[run number]\",\"[step]\",\"v\"\n1,1,2\n1,7," + cell + "\n";
    assertThat(place(netlogo, "v", Transform.NONE)).isEqualTo(7);
    String energy =
        "Date/Time,A:B [J](Hourly)\n 01/01  01:00:00,1\n 01/01  02:00:00," + cell + "\n";
    assertThat(place(energy, "A:B [J](Hourly)", Transform.NONE)).isEqualTo(3600);
    for (String content : List.of(table(many), vector)) {
      String name = content.equals(vector) ? "N.v" : "v";
      assertThat(trace(series(content, name, Map.of("missing", "nan; inf"))).summary().divergedAt())
          .isNaN();
    }
  }

  @Test
  void onlyTheWindowAfterTheWarmUpCounts() {
    String early = table("Inf 1 2 3");
    assertThat(place(early, "v", window(1, 9))).isNaN();
    Transform warm = new Transform(0, 1, -ALWAYS, ALWAYS, 2, Optional.empty());
    assertThat(place(early, "v", warm)).isNaN();
    assertThat(place(table("1 Inf Inf Inf"), "v", warm)).isEqualTo(2);
    assertThat(place(table("1 2 NaN"), "v", window(0, 1))).isNaN();
    assertThat(place(table("1 NaN NaN NaN"), "v", window(2, 2))).isEqualTo(2);
    assertThat(place(table("1 NaN NaN 4"), "v", window(0, 2))).isNaN();
  }

  @Test
  void derivedSeriesKeepIt() {
    for (String cells : List.of("1 2 Inf 4", "1 2 NaN NaN")) {
      assertThat(place(table(cells), "v", minus("w"))).isEqualTo(2);
      assertThat(place(table(cells), "w", minus("v"))).isEqualTo(2);
      assertThat(place(table(cells), "v", derived(new Derivation.GapsOf(false)))).isEqualTo(2);
      assertThat(place(table(cells), "v", derived(new Derivation.GapsOf(true)))).isEqualTo(2);
    }
    assertThat(place("t,v,w\n0,1,1\n1,Inf,Inf\n2,1,1\n", "v", minus("w"))).isEqualTo(1);
    assertThat(place("t,v,w\n0,1,1\n1,,NaN\n", "v", minus("w"))).isEqualTo(1);
    assertThat(place(table("1 NaN 3"), "v", derived(new Derivation.GapsOf(false)))).isNaN();
  }

  @Test
  void aPartialPeriodDoesNotTakeItAway() {
    Transform fours = new Transform(1, 0, -ALWAYS, ALWAYS, 0, Optional.of(new Transform.Length(4)));
    SeriesData series = series(table("1 1 1 1 2 2 2 2 Inf"), "v", fours);
    assertThat(series.traces())
        .extracting(one -> one.summary().divergedAt())
        .containsExactly(Double.NaN, 8.0);
    Trace stub = series.partialPeriods().get(0);
    assertThat(List.of(stub.run(), stub.wholeRun(), stub.periodStart()))
        .containsExactly("a from 8", "a", OptionalDouble.of(8));
  }

  @Test
  void newPointsKeepIt() {
    Trace run = trace(table("1 2 Inf"), "v");
    Points points = run.points().orElseThrow();
    assertThat(run.withPoints(points.axis(), points.values()).summary()).isEqualTo(run.summary());
  }

  @Test
  void aMarkIsMaskedBeforeScaleAndDifference() {
    Set<Double> marks = Set.of(-9999.0);
    Transform doubled =
        new Transform(2, 0, -ALWAYS, ALWAYS, 0, Optional.empty()).withMissing(marks);
    assertThat(values(trace(series(table("1 -9999 -4999.5"), "v", doubled))))
        .containsExactly(2, Double.NaN, -9999);
    assertThat(values(trace(series(table("3 -9999"), "w", minus("v").withMissing(marks)))))
        .containsExactly(-2, Double.NaN);
  }
}
