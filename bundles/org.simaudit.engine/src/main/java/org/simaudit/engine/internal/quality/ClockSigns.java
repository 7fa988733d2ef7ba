package org.simaudit.engine.internal.quality;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.simaudit.data.internal.query.Points;
import org.simaudit.stats.internal.series.Steps;

/** What a series shows of the clock or the meter that it was read from. */
final class ClockSigns {
  private static final double HOUR = 3600;
  private static final int FURTHEST_ZONE = 14;
  private static final int FEWEST = 24;
  private static final int SAMPLED = 200;
  private static final double GOLDEN = 0.6180339887498949;

  /** One zone for each widespread rule of daylight time. */
  private static final List<String> RULES =
      List.of(
          "Europe/Berlin",
          "Europe/London",
          "Europe/Athens",
          "America/New_York",
          "Australia/Sydney",
          "Pacific/Auckland");

  private ClockSigns() {}

  /** A zone at each of whose changes these stamps, taken as UTC, skip or repeat the hour. */
  static Optional<ZoneId> daylightZone(double[] at) {
    Steps steps = Steps.of(at);
    if (at.length < FEWEST || !steps.regular() || steps.median() > HOUR || Math.abs(at[0]) > 1e10) {
      return Optional.empty();
    }
    int[] jumps = new int[64];
    int count = 0;
    for (int i = 1; i < at.length; i++) {
      if (Math.abs(at[i] - at[i - 1] - steps.median()) == HOUR) {
        if (count == jumps.length) {
          return Optional.empty();
        }
        jumps[count++] = i;
      }
    }
    int[] rows = Arrays.copyOf(jumps, count);
    return count == 0
        ? Optional.empty()
        : RULES.stream().map(ZoneId::of).filter(zone -> follows(at, rows, zone)).findFirst();
  }

  private static boolean follows(double[] at, int[] jumps, ZoneId zone) {
    int changes = 0;
    ZoneOffsetTransition change =
        zone.getRules().nextTransition(Instant.ofEpochSecond((long) at[0]));
    while (change != null
        && change.getDateTimeBefore().toEpochSecond(ZoneOffset.UTC) <= at[at.length - 1]) {
      double resumes = change.getDateTimeAfter().toEpochSecond(ZoneOffset.UTC);
      boolean gap = change.isGap();
      if (Arrays.stream(jumps)
          .noneMatch(row -> at[row] == resumes && at[row] > at[row - 1] == gap)) {
        return false;
      }
      changes++;
      change = zone.getRules().nextTransition(change.getInstant());
    }
    // Where single hours are often lost, one of them may fall there by chance.
    return changes > 0 && jumps.length <= 4 * changes;
  }

  /**
   * The whole hours by which the model would follow the system far better, or 0.
   *
   * @param close whether they agree already, so that only a neighbouring hour can lead on
   */
  static int bestShift(Points system, Points model, double hour, boolean close) {
    if (system.axis().length < FEWEST || !Steps.ascend(model.axis())) {
      return 0;
    }
    double now = misfit(system, model, 0, hour);
    if (close
        && !(Math.min(misfit(system, model, 1, hour), misfit(system, model, -1, hour)) < now)) {
      return 0;
    }
    double[] misfits = new double[2 * FURTHEST_ZONE + 3];
    Arrays.setAll(misfits, i -> misfit(system, model, i - FURTHEST_ZONE - 1, hour));
    int best = 0;
    double least = now;
    for (int i = 1; i < misfits.length - 1; i++) {
      int hours = i - FURTHEST_ZONE - 1;
      // A daily cycle fits as well a day on, so the nearer shift wins unless it is clearly worse.
      double margin = best == 0 ? 1 : Math.abs(hours) < Math.abs(best) ? 1.2 : 1 / 1.2;
      if (misfits[i] < margin * least
          && misfits[i] < misfits[i - 1]
          && misfits[i] < misfits[i + 1]) {
        best = hours;
        least = misfits[i];
      }
    }
    return least < now / 3 && least < 0.25 && now > 1e-9 ? best : 0;
  }

  /** The share of the system's variance that the shifted model does not explain, or NaN. */
  private static double misfit(Points system, Points model, int hours, double hour) {
    int size = system.axis().length;
    double[] sums = new double[5];
    double[] origin = new double[2];
    int count = 0;
    for (int k = 0; k < Math.min(size, SAMPLED); k++) {
      // No stride, which a cycle could hide in.
      int row = size <= SAMPLED ? k : (int) (k * GOLDEN % 1 * size);
      int partner = near(model.axis(), system.axis()[row] - hours * hour, hour / 20);
      if (partner >= 0 && Double.isFinite(system.values()[row] + model.values()[partner])) {
        if (count++ == 0) {
          origin = new double[] {system.values()[row], model.values()[partner]};
        }
        double x = system.values()[row] - origin[0];
        double y = model.values()[partner] - origin[1];
        sums[0] += x;
        sums[1] += y;
        sums[2] += x * x;
        sums[3] += y * y;
        sums[4] += x * y;
      }
    }
    double r =
        (count * sums[4] - sums[0] * sums[1])
            / Math.sqrt(
                (count * sums[2] - sums[0] * sums[0]) * (count * sums[3] - sums[1] * sums[1]));
    return count < FEWEST - 4 ? Double.NaN : 1 - r * Math.abs(r);
  }

  /** The row of an ascending axis that lies nearest to a place and within reach, or -1. */
  static int near(double[] at, double place, double reach) {
    int found = Arrays.binarySearch(at, place);
    if (found >= 0 || at.length == 0) {
      return found;
    }
    int above = Math.min(-found - 1, at.length - 1);
    int row = above > 0 && place - at[above - 1] < at[above] - place ? above - 1 : above;
    return Math.abs(at[row] - place) <= reach ? row : -1;
  }

  /** Whether values rise, but for a rare reset to almost nothing. */
  static boolean onlyRises(double[] values) {
    int[] moves = moves(values);
    return moves[0] >= 10 && moves[1] == moves[2] && 40 * moves[1] <= moves[0];
  }

  static boolean wavers(double[] values) {
    int[] moves = moves(values);
    return moves[1] >= 2 && 5 * moves[1] >= moves[0];
  }

  /** The counts of rises, of falls, and of falls by more than half. */
  private static int[] moves(double[] values) {
    int[] moves = new int[3];
    for (int i = 1; i < values.length; i++) {
      moves[0] += values[i] > values[i - 1] ? 1 : 0;
      moves[1] += values[i] < values[i - 1] ? 1 : 0;
      moves[2] += values[i] >= 0 && values[i] < values[i - 1] / 2 ? 1 : 0;
    }
    return moves;
  }
}
