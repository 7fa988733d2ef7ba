package org.simaudit.data.internal.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.simaudit.data.Axis;
import org.simaudit.data.SeriesInfo;
import org.simaudit.data.internal.unit.Conversion;

class TraceTest {
  private static final Axis TIME = new Axis(Axis.Kind.NUMBER, "t", "s");
  private static final SeriesInfo INFO = new SeriesInfo("v", "m", TIME, false);

  @Test
  void theSummaryPlacesTheFirstExtremesAndTheSmallestStep() {
    Summary summary =
        Trace.of(
                "r",
                INFO,
                new double[] {0, 2, 2.5, 5, 8, 9},
                new double[] {3, 1, Double.NaN, 7, 1, 7})
            .summary();
    assertThat(List.of(summary.minAt(), summary.maxAt(), summary.step()))
        .containsExactly(2.0, 5.0, 0.5);
    assertThat(Trace.of("r", INFO, new double[] {1, 4, 2}, new double[3]).summary().step())
        .isEqualTo(-2);
    assertThat(Trace.of("r", INFO, new double[1], new double[1]).summary().step()).isNaN();
  }

  @Property(seed = "5", tries = 100)
  void aConvertedSummaryIsThatOfTheConvertedPoints(@ForAll long seed) {
    Random random = new Random(seed);
    double[] axis = random.doubles(20).sorted().toArray();
    double[] values =
        random
            .doubles(20)
            .map(u -> u < 0.1 ? Double.NaN : u < 0.15 ? Double.POSITIVE_INFINITY : u)
            .toArray();
    Conversion ofValues = new Conversion(random.nextGaussian(), random.nextGaussian());
    Conversion ofAxis = new Conversion(0.1 + random.nextDouble(), random.nextGaussian());
    Trace converted =
        Trace.of("r", INFO, axis, values).rescaled(ofValues, "km").onAxis(ofAxis, TIME);
    Trace expected =
        Trace.of(
            "r",
            new SeriesInfo("v", "km", TIME, false),
            ofAxis.apply(axis),
            ofValues.apply(values));
    assertThat(converted.series()).isEqualTo(expected.series());
    assertThat(converted.points().orElseThrow().axis())
        .isEqualTo(expected.points().orElseThrow().axis());
    assertThat(converted.points().orElseThrow().values())
        .containsExactly(expected.points().orElseThrow().values());
    assertThat(converted.summary())
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> a.equals(b) || Math.abs(a - b) < 1e-9, Double.class)
        .isEqualTo(expected.summary());
  }
}
