package org.simaudit.benchmarks.study;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.simaudit.model.Role;

/** Arranges the random numbers of a trial as the sources that a technique takes. */
@FunctionalInterface
interface Layout {
  /** The sources under the null hypothesis or, if {@code wrong}, under the alternative. */
  Sources of(Draw draw, boolean wrong);

  /** The wrong model is too high by so many standard deviations of a run's mean. */
  static Layout shift(double sds) {
    return (draw, wrong) ->
        Sources.of(draw.system(0), draw.model(0).shifted(error(draw, wrong) * sds));
  }

  /** A right model, with no statistic on either source, so that every value is checked. */
  static Layout unreduced() {
    return (draw, wrong) ->
        new Sources().observed(Role.SYSTEM, draw.system(0)).observed(Role.MODEL, draw.model(0));
  }

  /**
   * The wrong model has the right mean, and a standard deviation that is so many times too large.
   */
  static Layout spread(double factor) {
    return (draw, wrong) -> {
      double offset = (1 - factor) * draw.setting().population().mean();
      return Sources.of(
          draw.system(0), wrong ? draw.model(0).stretched(factor, offset) : draw.model(0));
    };
  }

  /** For a test of equivalence, whose null hypothesis is a model that is off by the margin. */
  static Layout margin() {
    return (draw, within) ->
        Sources.of(draw.system(0), draw.model(0).shifted(error(draw, !within)));
  }

  /** Two variables with correlation 0.7, the first of which is off in the wrong model. */
  static Layout twoVariables() {
    return (draw, wrong) ->
        new Sources()
            .with(Role.SYSTEM, "a", draw.system(0))
            .with(Role.SYSTEM, "b", draw.system(0).plus(draw.system(1)))
            .with(Role.MODEL, "a", draw.model(0).shifted(error(draw, wrong)))
            .with(Role.MODEL, "b", draw.model(0).plus(draw.model(1)));
  }

  /** A change of two standard deviations, which the wrong model overstates by one. */
  static Layout change() {
    return (draw, wrong) -> {
      double change = 2 * draw.setting().sd();
      return new Sources()
          .with(Role.SYSTEM, "before", draw.system(0))
          .with(Role.SYSTEM, "after", draw.system(1).shifted(change))
          .with(Role.MODEL, "before", draw.model(0))
          .with(Role.MODEL, "after", draw.model(1).shifted(change + error(draw, wrong)));
    };
  }

  /** Each side is a shared run plus one of its own, so the pairs have correlation 0.5. */
  static Layout sharedInput() {
    return (draw, wrong) ->
        Sources.of(
            draw.system(1).plus(draw.system(0)),
            draw.system(1).plus(draw.model(0)).shifted(error(draw, wrong)));
  }

  /** Only the system has noise of its own, so the differences keep the population's skew. */
  static Layout skewedDifferences() {
    return (draw, wrong) ->
        Sources.of(
            draw.model(0).plus(draw.system(0)),
            draw.model(0).shifted(draw.setting().population().mean() + error(draw, wrong)));
  }

  /** A steep line over the settings 1 to 5, which the wrong model lifts off the origin. */
  static Layout line(double sds) {
    return (draw, wrong) -> {
      Runs noise = draw.model(0);
      Runs settings =
          Runs.of(
              noise.values().size(),
              run -> Runs.take(() -> 1 + run % 5, noise.values().get(run).length));
      double offset = sds * error(draw, wrong) - draw.setting().population().mean();
      return new Sources()
          .with(Role.MODEL, "", noise.plus(settings.stretched(3 * draw.setting().sd(), offset)))
          .with(Role.INPUT, "", settings);
    };
  }

  /** Two queues with the same arrivals. The wrong model's service is slower by a factor. */
  static Layout sameArrivals(double slower) {
    return (draw, wrong) -> {
      // The mean wait is load² / (1 − load).
      double wait = draw.setting().population().mean();
      double load = (Math.sqrt(wait * wait + 4 * wait) - wait) / 2;
      return Sources.of(queues(draw, load, 1), queues(draw, wrong ? slower * load : load, 2));
    };
  }

  /**
   * The model alone, starting so many standard deviations of an observation too low. The wrong one
   * also climbs by ten standard deviations of a run's mean.
   */
  static Layout drift(double startsLow) {
    return (draw, wrong) -> {
      int length = draw.setting().length();
      double gap = startsLow * draw.setting().population().sd();
      double[] course = new double[length];
      Arrays.setAll(
          course, i -> 10 * error(draw, wrong) * i / length - gap * Math.exp(-50.0 * i / length));
      Runs added = Runs.of(draw.setting().size().modelRuns(), run -> course);
      return new Sources().observed(Role.MODEL, draw.model(0).plus(added));
    };
  }

  private static Runs queues(Draw draw, double load, int stream) {
    UniformRandomProvider arrivals = Draw.random(draw.seed(0));
    UniformRandomProvider services = Draw.random(draw.seed(stream));
    return Runs.of(
        draw.setting().size().systemRuns(),
        run ->
            Runs.take(
                Queue.waits(load, Draw.random(arrivals.nextLong()), services),
                draw.setting().length()));
  }

  private static double error(Draw draw, boolean wrong) {
    return wrong ? draw.setting().sd() : 0;
  }
}
