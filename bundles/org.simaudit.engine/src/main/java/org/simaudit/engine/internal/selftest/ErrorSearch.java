package org.simaudit.engine.internal.selftest;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.simaudit.engine.internal.selftest.SelfTestResult.Catch;
import org.simaudit.engine.internal.selftest.SelfTestResult.Point;

/** Finds by bisection the error that a variable catches. Every size meets the same splits. */
final class ErrorSearch {
  static final double POWER = 0.8;

  /** From here on, a false alarm is as likely as not. */
  static final double TOO_MANY_ALARMS = 0.5;

  private static final int SPLITS = 200;
  private static final int MISSES = (int) Math.round(SPLITS * (1 - POWER));
  private static final double PRECISION = 0.03;
  private static final int MOST_HALVINGS = 20;
  private static final int REACH = 100;
  private static final int POINTS_A_SIDE = 6;
  private static final double POINT_STEP = 0.25;

  /** Judges one split with an error in the model. */
  interface Trial {
    boolean fails(int split, double error);
  }

  private final Trial trial;
  private final String unit;
  private final double level;
  private final double spread;

  ErrorSearch(PseudoSystemSplit casting, Trial trial) {
    this.trial = trial;
    this.unit = casting.unit();
    double mean = Arrays.stream(casting.numbers()).average().orElseThrow();
    this.level = Math.abs(mean);
    double deviation =
        Arrays.stream(casting.numbers()).map(x -> Math.abs(x - mean)).average().orElseThrow();
    // Curves can differ and still have the same mean.
    this.spread = deviation > 0 ? deviation : Math.max(level, 1);
  }

  /** The largest error that is tried. */
  double limit() {
    return REACH * Math.max(level, spread);
  }

  Optional<Catch> find(boolean withCurve) {
    double low = 0;
    double high = 2 * spread;
    while (!catches(high)) {
      if (!(high < limit())) {
        return Optional.empty();
      }
      low = high;
      high = Math.min(2 * high, limit());
    }
    for (int i = 0; i < MOST_HALVINGS && high - low > PRECISION * high; i++) {
      double middle = (low + high) / 2;
      if (catches(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    OptionalDouble share =
        level > spread ? OptionalDouble.of(high / level) : OptionalDouble.empty();
    return Optional.of(new Catch(high, unit, share, withCurve ? curve(high) : List.of()));
  }

  private boolean catches(double size) {
    return catchesSigned(size) && catchesSigned(-size);
  }

  private boolean catchesSigned(double error) {
    int misses = 0;
    for (int split = 0; split < SPLITS && misses <= MISSES; split++) {
      misses += trial.fails(split, error) ? 0 : 1;
    }
    return misses <= MISSES;
  }

  private List<Point> curve(double size) {
    return IntStream.rangeClosed(-POINTS_A_SIDE, POINTS_A_SIDE)
        .mapToDouble(step -> step * POINT_STEP * size)
        .mapToObj(error -> new Point(error, rate(error)))
        .toList();
  }

  private double rate(double error) {
    return (double) IntStream.range(0, SPLITS).filter(split -> trial.fails(split, error)).count()
        / SPLITS;
  }
}
