package org.simaudit.report.internal.baseline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Figure;
import org.simaudit.report.internal.baseline.Change.Kind;

/** Judges a node that is in both audits. In doubt, it gives the model no credit. */
record NodeChange(NodeSnapshot before, NodeSnapshot now, List<Figure> declared) {
  /** Counts of pooled values vary a little from one experiment to the next. */
  private static final double AS_MANY = 0.9;

  /** The share of its leeway by which a pass must move to be worth a line. */
  private static final double NOTABLE = 0.25;

  /** Empty if there is nothing to tell. */
  Optional<Change> judge() {
    if (!before.decided() || !now.decided()) {
      return before.decided() == now.decided()
          ? Optional.empty()
          : change(now.decided() ? Kind.DECIDED : Kind.UNCHECKED, but(edits()));
    }
    List<String> edits = edits();
    List<String> differences = edits.isEmpty() ? otherEvidence() : edits;
    if (!differences.isEmpty()) {
      return change(Kind.INCOMPARABLE, but(differences));
    }
    return judge(Gauge.among(declared, before, now));
  }

  private Optional<Change> judge(List<Gauge> gauges) {
    boolean closer = gauges.stream().anyMatch(gauge -> gauge.direction(before, now) < 0);
    boolean further = gauges.stream().anyMatch(gauge -> gauge.direction(before, now) > 0);
    String moves =
        gauges.stream().map(gauge -> gauge.move(before, now)).collect(Collectors.joining(", and "));
    String evidence = moves.isEmpty() ? "" : "; " + moves;
    if (before.verdict() == now.verdict()) {
      if (closer && further) {
        return change(Kind.INCOMPARABLE, ", closer in one way and further in another" + evidence);
      }
      return (closer || further) && !slight(gauges)
          ? change(closer ? Kind.CLOSER : Kind.FURTHER, evidence + chance(gauges))
          : Optional.empty();
    }
    if (now.verdict() == Verdict.FAIL) {
      boolean noFurther = !gauges.isEmpty() && !further;
      return change(Kind.WORSE, (noFurther ? ", though it is no further off" : "") + evidence);
    }
    if (!gauges.isEmpty() && !closer) {
      return change(Kind.INCOMPARABLE, ", but is no closer" + evidence);
    }
    return weakerEvidence(gauges)
        .map(cause -> change(closer ? Kind.CLOSER : Kind.INCOMPARABLE, ", but " + cause + evidence))
        .orElseGet(() -> change(Kind.BETTER, evidence));
  }

  /** What the modeler changed in the plan. */
  private List<String> edits() {
    List<String> edits = new ArrayList<>();
    Settings.difference("the technique", before.technique(), now.technique()).ifPresent(edits::add);
    if (!before.type().isEmpty()) {
      Settings.difference("the type", before.type(), now.type()).ifPresent(edits::add);
    }
    if (!before.weight().isEmpty() && !now.weight().isEmpty()) {
      Settings.difference("the weight", before.weight(), now.weight()).ifPresent(edits::add);
    }
    if (before.settings().isPresent() && now.settings().isPresent()) {
      Map<String, String> then = before.settings().get();
      Map<String, String> later = now.settings().get();
      Set<String> names = new TreeSet<>(then.keySet());
      names.addAll(later.keySet());
      for (String name : names) {
        Settings.difference(name, then.getOrDefault(name, ""), later.getOrDefault(name, ""))
            .ifPresent(edits::add);
      }
    }
    return edits;
  }

  /** What the figures show to differ, other than the model. */
  private List<String> otherEvidence() {
    // A result of release 1.0 does not hold the choice.
    if (!before.chosen().isEmpty() && !before.chosen().equals(now.chosen())) {
      return Settings.difference(now.technique() + "'s choice", before.chosen(), now.chosen())
          .stream()
          .toList();
    }
    for (String figure : List.of("nSystem", "system", "ofSystem", "sdSystem", "systemChange")) {
      if (Gauge.differ(before.figure(figure), now.figure(figure))) {
        return List.of("the system's data that were compared differ (" + move(figure) + ")");
      }
    }
    // Without settings, these are all that shows of an edit.
    return before.settings().isPresent()
        ? List.of()
        : Stream.of("limit", "tolerance")
            .filter(figure -> Gauge.differ(before.figure(figure), now.figure(figure)))
            .map(this::move)
            .toList();
  }

  /** Why a test may pass now for want of power, and not because the model is right. */
  private Optional<String> weakerEvidence(List<Gauge> gauges) {
    boolean difference = gauges.stream().anyMatch(Gauge::isDifference);
    // A difference that must be within a tolerance gains nothing from less data.
    boolean tolerated = difference && now.has("tolerance");
    if (difference && before.has("low") && !tolerated) {
      return Math.abs(now.figure("estimate")) > halfWidth(before)
              && halfWidth(now) > halfWidth(before)
          ? Optional.of("only as its interval is wider")
          : Optional.empty();
    }
    boolean fewer = now.figure("nModel") < AS_MANY * before.figure("nModel");
    if (fewer && !tolerated) {
      return Optional.of("on less of the model's data (" + move("nModel") + ")");
    }
    return now.figure("alpha") < before.figure("alpha") && now.figure("p") < before.figure("alpha")
        ? Optional.of("only as the correction leaves it a smaller alpha")
        : Optional.empty();
  }

  /** Every rerun moves every pass a little, which would bury the moves that matter. */
  private boolean slight(List<Gauge> gauges) {
    double leeway = now.has("tolerance") ? now.figure("tolerance") : halfWidth(now);
    return now.verdict() == Verdict.PASS
        && gauges.stream().anyMatch(Gauge::isDifference)
        && shift() < NOTABLE * leeway;
  }

  private double shift() {
    return Math.abs(now.figure("estimate") - before.figure("estimate"));
  }

  private String chance(List<Gauge> gauges) {
    return gauges.size() == 1 && gauges.get(0).isEstimate() && shift() < halfWidth(now)
        ? ", which may be chance (the interval is ±" + Numbers.brief(halfWidth(now)) + ")"
        : "";
  }

  private static double halfWidth(NodeSnapshot node) {
    return (node.figure("high") - node.figure("low")) / 2;
  }

  private String move(String figure) {
    return Gauge.move("'" + figure + "'", before.figure(figure), now.figure(figure));
  }

  private static String but(List<String> differences) {
    return differences.isEmpty() ? "" : ", but " + Names.some(differences);
  }

  private Optional<Change> change(Kind kind, String rest) {
    String verdicts =
        before.verdict() == now.verdict()
            ? "still " + now.present()
            : before.past() + " and " + now.present() + " now";
    return Optional.of(new Change(now.id(), now.name(), kind, verdicts + rest + "."));
  }
}
