package org.simaudit.engine.internal.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.simaudit.data.Axis;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.data.internal.unit.Conversion;
import org.simaudit.engine.Note;
import org.simaudit.engine.internal.quality.Check;
import org.simaudit.engine.internal.read.SourceRequest;
import org.simaudit.engine.internal.read.WindowCut;
import org.simaudit.engine.internal.text.AxisText;
import org.simaudit.model.Role;

/**
 * Narrows a variable's sources to the time that its system has reached, and to the window that ends
 * there. Row numbers count as time only under a window, since rows may as well be replications.
 */
final class LiveWindow {
  private static final double ALL = Double.POSITIVE_INFINITY;

  /** A model may lack this share of the stretch, and this many of its own steps, and be on time. */
  private static final double LAG = 0.1;

  private static final double STEPS = 6;

  private final DatasetClocks clocks;
  private final Feeds feeds;
  private final Optional<Transform.Period> window;

  /**
   * The stretch to compare, on the axis of the source that sets the pace.
   *
   * @param first the start of the part of it that this source covers
   */
  private record Span(Axis axis, double from, double first, double now) {}

  LiveWindow(DatasetClocks clocks, Feeds feeds, Optional<Transform.Period> window) {
    this.clocks = clocks;
    this.feeds = feeds;
    this.window = window;
  }

  /** The sources of one variable. Those that need no change are returned as they are. */
  List<SourceRequest> narrow(List<SourceRequest> sources) {
    List<SourceRequest> leaders = leaders(sources);
    if (leaders.isEmpty()) {
      return sources;
    }
    Axis axis = clocks.reach(leaders.get(0)).axis();
    double now = ALL;
    for (SourceRequest leader : leaders) {
      Optional<Conversion> conversion = between(axis, clocks.reach(leader).axis());
      if (conversion.isPresent()) {
        double reached = Math.min(clocks.now(leader), leader.selection().transform().to());
        now = Math.min(now, conversion.get().apply(reached));
      }
    }
    double length = window.map(period -> period.lengthOn(axis)).orElse(ALL);
    if (Double.isNaN(length)) {
      return sources.stream().map(source -> blocked(source, noUnit(axis))).toList();
    }
    double from = now - length + (axis.kind() == Axis.Kind.ROW ? 1 : 0);
    double first = Math.max(from, clocks.reach(leaders.get(0)).start());
    Span span = new Span(axis, from, Math.min(now, first), now);
    List<SourceRequest> narrowed = new ArrayList<>(sources.size());
    for (SourceRequest source : sources) {
      narrowed.add(clocks.reach(source).placed() ? narrow(source, span, sources) : source);
    }
    return narrowed;
  }

  /** The system sets the pace. Where it has no axis, as an exact value has none, the model does. */
  private List<SourceRequest> leaders(List<SourceRequest> sources) {
    List<SourceRequest> systems = new ArrayList<>();
    List<SourceRequest> others = new ArrayList<>();
    for (SourceRequest source : sources) {
      DatasetClocks.Reach reach = clocks.reach(source);
      if (reach.placed() && (window.isPresent() || reach.axis().kind() != Axis.Kind.ROW)) {
        (source.source().role() == Role.SYSTEM ? systems : others).add(source);
      }
    }
    boolean measured = sources.stream().anyMatch(source -> source.source().role() == Role.SYSTEM);
    // A system's total over its whole run must not be held against a part of the model's.
    return measured || window.isEmpty() ? systems : others;
  }

  private SourceRequest narrow(SourceRequest source, Span span, List<SourceRequest> all) {
    DatasetClocks.Reach reach = clocks.reach(source);
    Optional<Conversion> conversion = between(reach.axis(), span.axis());
    if (conversion.isEmpty()) {
      return source.within(
          -ALL,
          ALL,
          new WindowCut(Optional.empty(), false, Optional.empty(), List.of(whole(source))));
    }
    double start = conversion.get().apply(span.from());
    double now = conversion.get().apply(span.now());
    double from = start > reach.start() ? start : -ALL;
    // The other side's last interval only starts now.
    boolean aggregated = source.source().options().containsKey("aggregate");
    double to = clocks.now(source) > now && !aggregated ? now : ALL;
    double stretch = now - conversion.get().apply(span.first());
    boolean system = source.source().role() == Role.SYSTEM;
    Optional<String> stalled =
        system
            ? Optional.empty()
            : stalled(source, span, Math.min(now, source.selection().transform().to()), stretch);
    List<Note> notes = system ? silence(source, stretch, all) : List.of();
    if (from == -ALL && to == ALL) {
      return stalled.isEmpty() && notes.isEmpty()
          ? source
          : source.within(-ALL, ALL, new WindowCut(Optional.empty(), false, stalled, notes));
    }
    if (reach.mixed()) {
      return blocked(
          source,
          "the runs of '"
              + source.selection().series()
              + "' in dataset '"
              + source.dataset()
              + "' lie on different axes, so they cannot be cut at one time. Record them alike.");
    }
    if (clocks.now(source) < from || reach.start() > to) {
      return blocked(source, outside(source, span, reach.start() > to));
    }
    boolean dated = reach.axis().kind() == Axis.Kind.DATE;
    return source.within(from, to, new WindowCut(Optional.empty(), dated, stalled, notes));
  }

  // The start of a source that lags is not named, since the window may have dropped its past.
  private String outside(SourceRequest source, Span span, boolean late) {
    DatasetClocks.Reach reach = clocks.reach(source);
    return "the audit has reached "
        + AxisText.place(span.axis(), span.now())
        + ", but dataset '"
        + source.dataset()
        + (late ? "' only starts at " : "' ends at ")
        + AxisText.place(reach.axis(), late ? reach.start() : clocks.now(source))
        + ", which leaves nothing to compare. Wait until both sides cover the same time"
        + (window.isPresent() ? ", or lengthen the window." : ".");
  }

  /** A model that still runs may lag by up to half of the stretch. */
  private Optional<String> stalled(SourceRequest source, Span span, double due, double stretch) {
    DatasetClocks.Reach reach = clocks.reach(source);
    double lag = due - clocks.now(source);
    boolean stopped =
        lag > Math.max(LAG * stretch, STEPS * reach.gap()) && !feeds.isRunning(clocks.of(source));
    return stopped || lag > stretch / 2 && stretch > 0
        ? Optional.of(
            "The dataset '%s' %s %s, while the system has reached %s. Check that the model still runs, and let it catch up."
                .formatted(
                    source.dataset(),
                    stopped ? "is silent since" : "has only reached",
                    AxisText.place(reach.axis(), clocks.now(source)),
                    AxisText.place(span.axis(), span.now())))
        : Optional.empty();
  }

  /** A verdict on a system that no longer reports is one on the past. */
  private List<Note> silence(SourceRequest source, double stretch, List<SourceRequest> all) {
    DatasetClocks.Reach reach = clocks.reach(source);
    boolean whole =
        feeds.isOverdue(clocks.of(source))
            || feeds.isLeftBehind(clocks.of(source))
                && all.stream().anyMatch(other -> isAhead(other, source));
    boolean alone =
        !reach.held()
            && clocks.now(source) - reach.end()
                > Math.max(2 * LAG * stretch, 2 * STEPS * reach.gap());
    if (!whole && !alone || source.selection().transform().to() <= clocks.now(source)) {
      return List.of();
    }
    return List.of(
        Note.warning(
            Check.SILENT_FEED.code(),
            "The %s '%s' is silent since %s, so the verdict holds only until then. Check its feed."
                .formatted(
                    whole
                        ? "dataset"
                        : "series '" + source.selection().series() + "' of the dataset",
                    source.dataset(),
                    AxisText.place(reach.axis(), whole ? clocks.now(source) : reach.end()))));
  }

  private boolean isAhead(SourceRequest other, SourceRequest source) {
    return between(clocks.reach(source).axis(), clocks.reach(other).axis())
        .filter(by -> by.apply(clocks.now(other)) > clocks.now(source))
        .isPresent();
  }

  private static Note whole(SourceRequest source) {
    return Note.info(
        "whole-run",
        "All of '"
            + source.selection().series()
            + "' in dataset '"
            + source.dataset()
            + "' was compared, since its axis cannot be matched with the system's."
            + " Name like axes with each dataset's 'time' or 'start'.");
  }

  private static String noUnit(Axis axis) {
    return axis.kind() == Axis.Kind.ROW
        ? "the window is a time, but the data have only row numbers. Give it as a number of rows, or set the dataset's 'time'."
        : "the window is a time, but the data give no unit for their axis. Give it as a plain number, in the axis's own unit.";
  }

  private static SourceRequest blocked(SourceRequest source, String why) {
    return source.within(
        -ALL, ALL, new WindowCut(Optional.of(why), false, Optional.empty(), List.of()));
  }

  private static Optional<Conversion> between(Axis to, Axis from) {
    if (to.kind() != from.kind()) {
      return Optional.empty();
    }
    return to.unit().equals(from.unit())
        ? Optional.of(Conversion.NONE)
        : Conversion.between(to.unit(), from.unit());
  }
}
