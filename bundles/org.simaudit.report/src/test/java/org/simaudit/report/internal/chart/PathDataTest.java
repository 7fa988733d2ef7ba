package org.simaudit.report.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;

class PathDataTest {
  /** A number in the grammar of SVG 1.1, section 8.3.9. */
  private static final Pattern NUMBER = Pattern.compile("-?(\\d+(\\.\\d+)?|\\.\\d+)");

  @Property(tries = 200, seed = "8")
  void stepsLeadToEachPointWithoutDrift(
      @ForAll @Size(60) List<@DoubleRange(min = -20, max = 600) Double> places) {
    double[] all = places.stream().mapToDouble(Double::doubleValue).toArray();
    String outline = new PathData().through(all).through(all).take();
    double[] steps =
        NUMBER
            .matcher(outline)
            .results()
            .mapToDouble(step -> Double.parseDouble(step.group()))
            .toArray();
    assertThat(steps).hasSize(2 * all.length);
    double[] pen = {0, 0};
    for (int i = 0; i < steps.length; i++) {
      pen[i % 2] += steps[i];
      assertThat(pen[i % 2]).isCloseTo(all[i % all.length], within(0.0501));
    }
  }
}
