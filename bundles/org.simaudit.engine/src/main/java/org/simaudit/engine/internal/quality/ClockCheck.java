package org.simaudit.engine.internal.quality;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Clock;
import org.simaudit.data.internal.query.Extents;
import org.simaudit.data.internal.query.Points;
import org.simaudit.data.internal.query.Trace;
import org.simaudit.data.internal.text.DateSpellings;
import org.simaudit.data.internal.text.Zones;
import org.simaudit.engine.Note;
import org.simaudit.engine.Remedy;
import org.simaudit.engine.Remedy.Assignment;
import org.simaudit.engine.Remedy.Target;
import org.simaudit.engine.internal.align.Alignment;
import org.simaudit.engine.internal.text.AxisText;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.transform.Key;
import org.simaudit.engine.internal.transform.NodeData.Counterparts;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.internal.rules.Values;
import org.simaudit.stats.internal.series.Steps;

/** Names the attribute that the sides' clocks and intervals seem to need, with a quick fix. */
record ClockCheck(Comparison comparison, Counterparts sides, Doubts doubts) {
  private static final double SEVERALFOLD = 2.9;
  private static final double DAY = 86_400;
  private static final Points NONE = new Points(new double[0], new double[0], 0);

  static void apply(Comparison comparison, Doubts doubts) {
    for (Counterparts sides : comparison.data().counterparts()) {
      if (sides.shareAxis() && !sides.system().singleValued()
          || dated(sides)
          || comparison.isAligned(Alignment.Kind.INTERVALS)) {
        new ClockCheck(comparison, sides, doubts).run();
      }
    }
  }

  private static boolean dated(Counterparts sides) {
    return sides.shareAxis() && sides.system().axis().kind() == Axis.Kind.DATE;
  }

  private void run() {
    boolean aggregated = comparison.isAligned(Alignment.Kind.INTERVALS);
    if (dated(sides)) {
      oneZone();
      calendar();
      sides.both().forEach(this::daylightTime);
    }
    boolean ending = dated(sides) && endingStamps(aggregated);
    if (aggregated) {
      sides.both().forEach(this::assumedIntervals);
    } else if (comparison.pairsPoints()
        && sides.system().key().filter(Key::ofRows).isEmpty()
        && !unlikeSteps()
        && !ending) {
      shift();
    }
    if (!comparison.passes()) {
      sides.both().forEach(this::meter);
    }
  }

  private SourceData other(SourceData side) {
    return side == sides.system() ? sides.model() : sides.system();
  }

  private static Points points(SourceData side) {
    return side.runs().get(0).points().orElse(NONE);
  }

  private static Map<String, String> options(SourceData side) {
    return side.origin().found().map(found -> found.dataset().spec().options()).orElse(Map.of());
  }

  /** The zone that the plan gives a side, or else its stamps. */
  private static Optional<ZoneId> zone(SourceData side) {
    return Zones.of(options(side))
        .or(() -> side.origin().found().flatMap(found -> found.dataset().offset()))
        .or(
            () ->
                Optional.ofNullable(options(side).get("start"))
                    .filter(start -> !Values.isLocalDate(start))
                    .map(start -> DateSpellings.zoneIn(start.strip())));
  }

  private static String name(ZoneId zone) {
    return zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId();
  }

  private static Assignment onDataset(SourceData side, String attribute, String value) {
    return new Assignment(Target.DATASET, side.index(), attribute, value);
  }

  private static Remedy onSource(SourceData side, String attribute, String value) {
    return new Remedy.SetAttributes(
        "Set %s=\"%s\" on the %s".formatted(attribute, value, Names.of(side.role())),
        List.of(new Assignment(Target.SOURCE, side.index(), attribute, value)));
  }

  private static Remedy setZone(SourceData side, ZoneId zone) {
    return new Remedy.SetAttributes(
        "Take the %s's clock as %s".formatted(Names.of(side.role()), name(zone)),
        List.of(onDataset(side, "zone", name(zone))));
  }

  private void oneZone() {
    for (SourceData side : sides.both()) {
      Optional<ZoneId> theirs = zone(other(side));
      if (zone(side).isEmpty() && theirs.isPresent()) {
        doubts.warn(
            Check.ONE_ZONE,
            "Only the %s's stamps have a time zone, so the %s's were taken as UTC. If they are local times, the two sides are hours apart: set 'zone' on its dataset."
                .formatted(Names.of(other(side).role()), Names.of(side.role())),
            setZone(side, theirs.get()));
      }
    }
  }

  private void calendar() {
    SourceData system = sides.system();
    boolean days =
        system
            .spec()
            .period()
            .filter(
                period ->
                    !(period instanceof SourceSpec.Time time)
                        || time.duration().compareTo(Duration.ofHours(1)) > 0)
            .isPresent();
    if (days && !options(system).containsKey("zone")) {
      zone(system)
          .filter(zone -> !zone.equals(ZoneOffset.UTC))
          .ifPresent(
              zone ->
                  doubts.add(
                      Note.info(
                          "utc-calendar",
                          "The system's stamps are in %s, but its periods follow the days of UTC. For local days, set 'zone' on its dataset."
                              .formatted(name(zone)),
                          setZone(system, zone))));
    }
  }

  private void daylightTime(SourceData side) {
    if (zone(side).isPresent() || options(side).containsKey("start")) {
      return;
    }
    Optional<ZoneId> found = ClockSigns.daylightZone(points(side).axis());
    SourceData other = other(side);
    if (found.isEmpty()
        || zone(other).isEmpty() && found.equals(ClockSigns.daylightZone(points(other).axis()))) {
      return;
    }
    ZoneId zone = found.get();
    List<Assignment> changes = new ArrayList<>(List.of(onDataset(side, "zone", name(zone))));
    if (zone(other).isEmpty()) {
      Instant start = Instant.ofEpochSecond((long) points(side).axis()[0]);
      changes.add(onDataset(other, "zone", name(zone.getRules().getStandardOffset(start))));
    }
    doubts.add(
        Note.info(
            "daylight-time",
            "The %s's stamps skip or repeat an hour just when the clocks change, as in %s. If they follow daylight time, set 'zone' on both datasets."
                .formatted(Names.of(side.role()), zone),
            new Remedy.SetAttributes(
                "Take the %s's clock as %s".formatted(Names.of(side.role()), zone)
                    + (changes.size() > 1 ? ", and the other as its standard time" : ""),
                changes)));
  }

  /** Point by point, it matters only if the other side's stamps start the same days. */
  private boolean endingStamps(boolean aggregated) {
    List<SourceData> ending =
        sides.both().stream().filter(side -> spansDays(side, 1) && isInstants(side)).toList();
    if (ending.isEmpty()) {
      return false;
    }
    SourceData other = other(ending.get(0));
    if (!aggregated
        && !other.inPeriods()
        && !(comparison.pairsPoints() && (spansDays(other, 0) || !isInstants(other)))) {
      return false;
    }
    List<Assignment> changes = new ArrayList<>();
    ending.forEach(side -> changes.add(onDataset(side, "stamps", "end")));
    if (ending.size() == 1 && isInstants(other)) {
      changes.add(onDataset(other, "stamps", "start"));
    }
    doubts.add(
        Note.info(
            "ending-stamps",
            "The %s's stamps run from one step after midnight to 24:00, as if each ended its interval. If so, set 'stamps' on both datasets."
                .formatted(Names.of(ending.get(0).role())),
            new Remedy.SetAttributes("Take these stamps as the ends of their intervals", changes)));
    return true;
  }

  private static boolean isInstants(SourceData side) {
    return !options(side).containsKey("stamps")
        && !options(side).containsKey("until")
        && side.spec().derive().isEmpty()
        && !side.spec().options().containsKey("shift")
        && points(side).extents().filter(own -> own.mark() != Clock.Mark.ASSUMED_START).isEmpty();
  }

  /** Whether the first run covers whole days, from so many steps after midnight. */
  private static boolean spansDays(SourceData side, int steps) {
    String run = side.runs().get(0).wholeRun();
    double first = Double.POSITIVE_INFINITY;
    double last = Double.NEGATIVE_INFINITY;
    double step = Double.POSITIVE_INFINITY;
    for (Trace part :
        Stream.concat(side.runs().stream(), side.data().partialPeriods().stream()).toList()) {
      if (part.wholeRun().equals(run) && part.summary().count() > 0) {
        first = Math.min(first, part.summary().start());
        last = Math.max(last, part.summary().reached());
        step = part.summary().step() > 0 ? Math.min(step, part.summary().step()) : step;
      }
    }
    return step < DAY / 2
        && isMidnight(first - steps * step, side)
        && isMidnight(last + (1 - steps) * step, side);
  }

  private static boolean isMidnight(double instant, SourceData side) {
    return Zones.local(instant, zone(side).orElse(ZoneOffset.UTC)) % DAY == 0;
  }

  private void assumedIntervals(SourceData side) {
    if (!side.spec().options().containsKey("aggregate") && isInstants(side)) {
      doubts.add(
          Note.info(
              "assumed-intervals",
              "Each stamp of the %s was taken to start its interval. If it does not, set 'stamps' or 'until' on the dataset."
                  .formatted(Names.of(side.role())),
              new Remedy.SetAttributes(
                  "Take these stamps as the ends of their intervals",
                  List.of(onDataset(side, "stamps", "end")))));
    }
  }

  /** Uneven steps are a solver's or an observer's, and their values are instants. */
  private boolean unlikeSteps() {
    if (!comparison.isAligned(Alignment.Kind.POINTS) || sides.model().held()) {
      return false;
    }
    Steps ours = Steps.of(points(sides.system()).axis());
    Steps theirs = Steps.of(points(sides.model()).axis());
    double ratio = Math.max(ours.median() / theirs.median(), theirs.median() / ours.median());
    boolean severalfold =
        (dated(sides) || ours.regular() && theirs.regular())
            && ratio > SEVERALFOLD
            && Double.isFinite(ratio);
    if (!severalfold && !unlikeIntervals()) {
      return false;
    }
    Axis axis = sides.system().axis();
    SourceData fine = ours.median() < theirs.median() ? sides.system() : sides.model();
    String message =
        (severalfold
                ? "The system has a value every %s and the model every %s, and they were compared as instants."
                    .formatted(
                        AxisText.length(axis, ours.median()),
                        AxisText.length(axis, theirs.median()))
                : "The intervals of the system are not those of the model, and they were compared at their starts.")
            + " If the values are sums or means, set 'aggregate' on the %s."
                .formatted(Names.of(fine.role()));
    Remedy[] remedies = {onSource(fine, "aggregate", "sum"), onSource(fine, "aggregate", "mean")};
    // ASHRAE's figures are defined on the energy of like intervals.
    if (dated(sides) && comparison.outcome().figures().containsKey("cvrmse")) {
      doubts.withholdVerdict(Check.UNLIKE_STEPS, message, remedies);
    } else {
      doubts.warn(Check.UNLIKE_STEPS, message, remedies);
    }
    return true;
  }

  /** Whether both sides have intervals, and most of the system's are none of the model's. */
  private boolean unlikeIntervals() {
    Points ours = points(sides.system());
    Points theirs = points(sides.model());
    if (ours.extents().isEmpty() || theirs.extents().isEmpty() || !Steps.ascend(theirs.axis())) {
      return false;
    }
    Extents own = ours.extents().get();
    double[] at = theirs.axis();
    long unlike = 0;
    long inside = 0;
    for (double start : ours.axis()) {
      double end = own.endOf(start, Double.NaN);
      int row = ClockSigns.near(at, start, (end - start) / 20);
      if (at.length > 0 && start >= at[0] && start <= at[at.length - 1]) {
        inside++;
        unlike +=
            row < 0
                    || Math.abs(theirs.extents().get().endOf(at[row], Double.NaN) - end)
                        > (end - start) / 10
                ? 1
                : 0;
      }
    }
    return 2 * unlike > inside;
  }

  private void shift() {
    SourceData model = sides.model();
    double hour = 3600 / AxisText.seconds(sides.system().axis()).orElse(Double.NaN);
    if (Double.isNaN(hour) || model.spec().options().containsKey("shift")) {
      return;
    }
    int hours =
        ClockSigns.bestShift(points(sides.system()), points(model), hour, comparison.passes());
    if (hours != 0 && AxisText.seconds(model.origin().series().axis()).isPresent()) {
      doubts.add(
          Note.info(
              "better-shifted",
              "The model fits far better %s h %s. If the clocks differ, set 'zone' on the datasets, or 'shift' on a source."
                  .formatted(Math.abs(hours), hours > 0 ? "later" : "earlier"),
              onSource(model, "shift", hours + "h")));
    }
  }

  /** A meter outgrows the amounts that it counts, unlike a trend that one side has with noise. */
  private static boolean isSumOf(SourceData meter, SourceData amounts) {
    return meter.totals().max() - meter.totals().min()
        > 3 * (amounts.totals().max() - amounts.totals().min());
  }

  private void meter(SourceData side) {
    if (side.spec().derive().isEmpty()
        && side.spec().minus().isEmpty()
        && ClockSigns.onlyRises(points(side).values())
        && ClockSigns.wavers(points(other(side)).values())
        && isSumOf(side, other(side))) {
      doubts.add(
          Note.info(
              "only-rises",
              "The %s only rises, unlike the other side. If it is a cumulative meter, set derive=\"increments\"."
                  .formatted(side.subject()),
              onSource(side, "derive", "increments")));
    }
  }
}
