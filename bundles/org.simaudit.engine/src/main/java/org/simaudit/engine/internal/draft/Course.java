package org.simaudit.engine.internal.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.simaudit.data.internal.query.Points;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.agreement.KlingGupta;
import org.simaudit.stats.internal.agreement.PairedErrors;
import org.simaudit.stats.internal.series.SerialCorrelation;

/** How far the runs of one side trace one curve. Each run is set against the next. */
public enum Course {
  /** None shows, or there is only one run. */
  NONE,
  /** The runs rise and fall together, but too loosely for even a right model to pass nse. */
  NOISY,
  /** Each run would pass as a model of the next. */
  CLEAR;

  /** An efficiency with some room above the limit that a draft sets. */
  private static final double CLEAR_EFFICIENCY = 0.85;

  private static final double FAINT_CORRELATION = 0.25;

  /** Smooth curves have few independent points, but hardly agree this well by chance. */
  private static final double STRONG_CORRELATION = 0.9;

  /** In standard errors. */
  private static final double BEYOND_CHANCE = 3.5;

  private static final int FEWEST_PAIRS = 8;

  /** One run, and the next at the same places. */
  private record Match(double[] first, double[] next) {
    double efficiency() {
      return PairedErrors.of(first, next).nse().orElse(0);
    }

    double correlation() {
      return Rounding.varies(first) ? KlingGupta.of(first, next).correlation() : 0;
    }

    // Bartlett's count. The differences keep the memory of the noise, and lose the course.
    double independentPairs() {
      double memory =
          SerialCorrelation.of(Rounding.differences(first, next))
              .map(found -> Math.max(0, found.estimate()))
              .orElse(0.0);
      return first.length * (1 - memory * memory) / (1 + memory * memory);
    }
  }

  static Course of(List<Points> runs) {
    List<Match> matches = new ArrayList<>();
    for (int i = 1; i < runs.size(); i++) {
      matches.add(match(runs.get(i - 1), runs.get(i)));
    }
    matches.removeIf(match -> match.first.length < 3);
    if (matches.stream().mapToInt(match -> match.first.length).sum() < FEWEST_PAIRS) {
      return NONE;
    }
    if (median(matches.stream().mapToDouble(Match::efficiency)) >= CLEAR_EFFICIENCY) {
      return CLEAR;
    }
    double correlation = median(matches.stream().mapToDouble(Match::correlation));
    double error = 1 / Math.sqrt(matches.stream().mapToDouble(Match::independentPairs).sum());
    double bar = Math.min(STRONG_CORRELATION, Math.max(FAINT_CORRELATION, BEYOND_CHANCE * error));
    return correlation >= bar ? NOISY : NONE;
  }

  // One odd run must not hide the course of the others.
  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }

  private static Match match(Points first, Points next) {
    DoubleStream.Builder own = DoubleStream.builder();
    DoubleStream.Builder other = DoubleStream.builder();
    double[] at = next.axis();
    int j = 0;
    for (int i = 0; i < first.axis().length && at.length > 0; i++) {
      double place = first.axis()[i];
      if (i < at.length && at[i] == place) {
        j = i;
      }
      while (j + 1 < at.length && at[j] < place) {
        j++;
      }
      double value = valueAt(next, j, place);
      if (Double.isFinite(first.values()[i]) && Double.isFinite(value)) {
        own.add(first.values()[i]);
        other.add(value);
      }
    }
    return new Match(own.build().toArray(), other.build().toArray());
  }

  /** On the line from the point before j to j, or NaN if the place is not between them. */
  private static double valueAt(Points run, int j, double place) {
    double[] at = run.axis();
    if (at[j] == place) {
      return run.values()[j];
    }
    if (j == 0 || place < at[j - 1] || place > at[j]) {
      return Double.NaN;
    }
    double share = (place - at[j - 1]) / (at[j] - at[j - 1]);
    return (1 - share) * run.values()[j - 1] + share * run.values()[j];
  }
}
