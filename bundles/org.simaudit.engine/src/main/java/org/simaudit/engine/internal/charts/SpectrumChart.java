package org.simaudit.engine.internal.charts;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Layer;
import org.simaudit.engine.chart.Meaning;
import org.simaudit.engine.chart.Scale;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.stats.internal.series.Decimation;
import org.simaudit.stats.internal.series.Spectrum;

/** The power spectrum of the system's run. */
public final class SpectrumChart {
  private SpectrumChart() {}

  /**
   * The spectrum with the cut-off for a share of power to lose; nothing if the run is too short.
   */
  public static Optional<Chart> of(double[] run, double loss) {
    return Spectrum.shares(run).map(shares -> chart(shares, loss));
  }

  private static Chart chart(double[] shares, double loss) {
    double cutOff = (double) Decimation.cutOff(shares, loss) / Spectrum.SEGMENT;
    double[] frequencies =
        IntStream.range(0, shares.length)
            .mapToDouble(bin -> (double) bin / Spectrum.SEGMENT)
            .toArray();
    return new Chart(
        "Spectrum",
        "At most "
            + Numbers.percent(loss)
            + " of the power of the system's run lies above the cut-off, at "
            + Numbers.brief(cutOff)
            + " cycles per value.",
        Scale.number("Frequency", "cycles per value"),
        Scale.log("Power", "%"),
        List.of(
            new Layer.Line(
                "System",
                Meaning.SYSTEM,
                frequencies,
                Arrays.stream(shares).map(share -> 100 * share).toArray()),
            new Layer.Rule("Cut-off", Meaning.GUIDE, Layer.On.X, cutOff)));
  }
}
