package org.simaudit.stats.internal.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jtransforms.fft.DoubleFFT_1D;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Require;
import org.simaudit.stats.internal.means.MeanComparisons;
import org.simaudit.stats.internal.means.MeanDifference;

/**
 * Two spectra, compared in bands of half an octave. Each series is cut into half-overlapping
 * segments, without their means and under a Hann window. In each band, Welch's test compares the
 * logarithms of the segments' powers. The scatter thus comes from the data, which need be neither
 * normal nor flat within a band, but must be stationary.
 */
public record BandSpectra(List<FrequencyBand> bands) {
  public static final int FEWEST_VALUES = 64;

  private static final int FEWEST_SEGMENTS = 8;

  /** JTransforms starts no threads for a transform this short. */
  private static final int LONGEST_SEGMENT = 4096;

  /** Their overlap alone correlates the powers of neighbouring segments by up to this. */
  private static final double OVERLAP = 3.0 / 70;

  /** Keeps a run whose power wanders from widening the error until anything passes. */
  private static final double MOST_CORRELATION = 0.8;

  /** Below this share of the variance, a band holds little but leakage from the others. */
  private static final double FLOOR = 1e-9;

  /** Powers that differ by less than this share are equal but for the rounding of their values. */
  private static final double ROUNDING = 1e-6;

  /**
   * A range of frequencies, in cycles per value.
   *
   * @param logPower the mean logarithm of each series' variance per unit of frequency
   */
  public record FrequencyBand(double from, double to, MeanDifference logPower) {}

  /** For evenly spaced finite values, of which at least one series varies. */
  public static BandSpectra of(double[] x, double[] y, Runnable checkCancelled) {
    Require.atLeast(FEWEST_VALUES, x);
    Require.atLeast(FEWEST_VALUES, y);
    int length =
        Math.min(
            LONGEST_SEGMENT, Integer.highestOneBit(Math.min(x.length, y.length) / FEWEST_SEGMENTS));
    int[] edges = edges(length / 2);
    double scale = Math.max(Descriptive.sd(x), Descriptive.sd(y));
    double[][] first = logPowers(x, scale, length, edges, checkCancelled);
    double[][] second = logPowers(y, scale, length, edges, checkCancelled);
    double unit = 2 * Math.log(scale);
    List<FrequencyBand> bands = new ArrayList<>();
    for (int band = 0; band < first.length; band++) {
      MeanDifference test = MeanComparisons.welch(first[band], second[band]).orElseThrow();
      bands.add(
          new FrequencyBand(
              (edges[band] - 0.5) / length,
              Math.min(0.5, (edges[band + 1] - 0.5) / length),
              new MeanDifference(
                  test.first() + unit,
                  test.second() + unit,
                  Math.abs(test.estimate()) < ROUNDING ? 0 : test.estimate(),
                  test.standardError() * widening(first[band], second[band]),
                  test.df())));
    }
    return new BandSpectra(List.copyOf(bands));
  }

  /** The p-value of equal spectra, by Bonferroni's bound. */
  public double p() {
    return bands.stream().mapToDouble(this::p).min().orElseThrow();
  }

  /** The p-value of one band, allowing for the others. */
  public double p(FrequencyBand band) {
    return Math.min(1, bands.size() * band.logPower().p());
  }

  // A queue's busy spells outlast a segment. The factor is that of a first-order autoregression.
  private static double widening(double[] first, double[] second) {
    double estimate =
        (correlation(first) * first.length + correlation(second) * second.length)
            / (first.length + second.length);
    double r = Math.min(MOST_CORRELATION, Math.max(OVERLAP, estimate));
    return Math.sqrt((1 + r) / (1 - r));
  }

  private static double correlation(double[] powers) {
    return SerialCorrelation.of(powers).map(SerialCorrelation::estimate).orElse(0.0);
  }

  /** The first bin of each band, and the one after the last. A band has at least two. */
  private static int[] edges(int lastBin) {
    List<Integer> edges = new ArrayList<>(List.of(1));
    for (int octave = 2; octave <= lastBin; octave *= 2) {
      if (octave >= 8) {
        edges.add((int) Math.round(octave / Math.sqrt(2)) + 1);
      }
      edges.add(octave + 1);
    }
    return edges.stream().mapToInt(Integer::intValue).toArray();
  }

  private static double[][] logPowers(
      double[] values, double scale, int length, int[] edges, Runnable checkCancelled) {
    int count = (values.length - length) / (length / 2) + 1;
    double[][] powers = new double[edges.length - 1][count];
    double[] window = new double[length];
    Arrays.setAll(window, i -> 0.5 - 0.5 * Math.cos(2 * Math.PI * (i + 0.5) / length));
    double toDensity = 2 / Arrays.stream(window).map(weight -> weight * weight).sum();
    DoubleFFT_1D fft = new DoubleFFT_1D(length);
    for (int index = 0; index < count; index++) {
      checkCancelled.run();
      // Spread evenly, so that the last values count too.
      int start = (int) ((long) index * (values.length - length) / (count - 1));
      double[] segment = Arrays.copyOfRange(values, start, start + length);
      double mean = Descriptive.mean(segment);
      Arrays.setAll(segment, i -> window[i] * ((segment[i] - mean) / scale));
      fft.realForward(segment);
      for (int band = 0; band < powers.length; band++) {
        powers[band][index] =
            Math.log(FLOOR + toDensity * meanPower(segment, edges[band], edges[band + 1]));
      }
    }
    return powers;
  }

  // The last bin is real, and packed into the second place.
  private static double meanPower(double[] transform, int from, int to) {
    double sum = 0;
    for (int bin = from; bin < to; bin++) {
      boolean last = 2 * bin == transform.length;
      double real = transform[last ? 1 : 2 * bin];
      double imaginary = last ? 0 : transform[2 * bin + 1];
      sum += real * real + imaginary * imaginary;
    }
    return sum / (to - from);
  }
}
