package org.simaudit.engine.internal.score;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.CancellationException;
import org.simaudit.data.internal.query.SeriesData;
import org.simaudit.engine.Node;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.internal.align.AutoWarmup;
import org.simaudit.engine.internal.align.NodeEvidence;
import org.simaudit.engine.internal.charts.DataCharts;
import org.simaudit.engine.internal.plan.CheckedVariable;
import org.simaudit.engine.internal.plan.ConfiguredTechnique;
import org.simaudit.engine.internal.plan.Traits;
import org.simaudit.engine.internal.read.CalibrationData;
import org.simaudit.engine.internal.read.Placeholders;
import org.simaudit.engine.internal.read.PlanData;
import org.simaudit.engine.internal.read.ReadingNotes;
import org.simaudit.engine.internal.read.SameData;
import org.simaudit.engine.internal.read.SeriesLookup;
import org.simaudit.engine.internal.read.SourceRequest;
import org.simaudit.engine.internal.read.UnitCheck;
import org.simaudit.engine.internal.read.WindowCut;
import org.simaudit.engine.technique.Arguments;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.ConditionType;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.VariableSpec;

/** A node of the auditing tree before it has a verdict. */
public record Leaf(
    CheckedVariable variable,
    List<SourceRequest> sources,
    Map<String, String> placeholders,
    PlanData data,
    boolean charts,
    Runnable checkCancelled) {
  /** Whether chance alone can fail it, at the rate alpha. */
  public boolean isTest() {
    return variable
        .method()
        .filter(method -> method.technique().declaration().kind() == Declaration.Kind.TEST)
        .isPresent();
  }

  /** Whether this outcome of it is the verdict of a test. */
  public boolean isTested(Outcome outcome) {
    return (outcome.verdict() == Verdict.PASS || outcome.verdict() == Verdict.FAIL)
        && isTest()
        && traits().tested(outcome);
  }

  Traits traits() {
    return variable
        .method()
        .map(ConfiguredTechnique::technique)
        .map(Traits::of)
        .orElse(Traits.USUAL);
  }

  public Outcome evaluate() {
    return variable
        .method()
        .map(method -> evaluate(method, method.arguments()))
        .orElseGet(this::blocked);
  }

  /** Evaluates a test with its alpha divided. */
  public Outcome evaluateSharingAlpha(int among) {
    ConfiguredTechnique method = variable.method().orElseThrow();
    return evaluate(method, method.arguments().with(Parameter.ALPHA, alpha() / among));
  }

  double alpha() {
    return variable.method().orElseThrow().arguments().get(Parameter.ALPHA);
  }

  Node with(Outcome outcome) {
    VariableSpec spec = variable.spec();
    ConditionType type = variable.condition().type();
    return new Node(
        id(),
        Placeholders.fill(spec.name(), placeholders),
        spec.id(),
        variable.condition().name(),
        type,
        type == ConditionType.AND ? variable.condition().weight() : Optional.empty(),
        variable.technique(),
        spec.position(),
        outcome.technique().isPresent()
            ? outcome
            : variable
                .method()
                .map(method -> outcome.withTechnique(method.technique().declaration()))
                .orElse(outcome));
  }

  private String id() {
    VariableSpec spec = variable.spec();
    if (placeholders.isEmpty()) {
      return spec.id();
    }
    StringJoiner id = new StringJoiner(",", spec.id() + "[", "]");
    Placeholders.in(spec.name()).forEach(name -> id.add(placeholders.getOrDefault(name, "")));
    return id.toString();
  }

  private Outcome blocked() {
    String place = variable.errorLine() > 0 ? " at line " + variable.errorLine() : "";
    return Outcome.of(
        Verdict.UNDECIDED,
        "not checked, because the plan has an error" + place + ". Correct it first.");
  }

  private Outcome evaluate(ConfiguredTechnique method, Arguments arguments) {
    checkCancelled.run();
    try {
      Map<Integer, AutoWarmup> warmups = new LinkedHashMap<>();
      Map<Integer, SeriesData> series = series(warmups);
      Outcome outcome = compare(method, series, warmups, arguments);
      for (AutoWarmup warmup : warmups.values()) {
        outcome = warmup.qualify(outcome);
      }
      return charts
          ? withDataIfUndecided(outcome, variable.spec().sources(), series, arguments)
          : outcome.withoutCharts();
    } catch (UndecidedException e) {
      return e.outcome();
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      // One technique's defect must cost neither the other nodes nor the rule that nothing passes
      // unchecked.
      return Outcome.of(
          Verdict.UNDECIDED,
          "the technique "
              + variable.technique()
              + " stopped with an internal error ("
              + e
              + "). Please report it, and use another technique until it is mended.");
    }
  }

  private Outcome compare(
      ConfiguredTechnique method,
      Map<Integer, SeriesData> series,
      Map<Integer, AutoWarmup> warmups,
      Arguments arguments) {
    try {
      NodeEvidence evidence =
          new NodeEvidence(
              variable.spec().sources(),
              series,
              warmups,
              arguments,
              id().hashCode(),
              checkCancelled);
      List<Note> units = UnitCheck.notes(sources, series);
      Outcome outcome =
          evidence
              .qualify(guarded(method.technique().compare(evidence)))
              .withNotes(units)
              .withNotes(evidence.notes())
              .withNotes(WindowCut.notes(sources));
      return SameData.qualify(outcome, sources, placeholders, data)
          .withNotes(CalibrationData.notes(sources, data))
          .withNotes(ReadingNotes.of(sources, data));
    } catch (UndecidedException e) {
      return e.outcome();
    }
  }

  // Static, so that the outcome keeps this node's series in memory and not the whole plan's.
  private static Outcome withDataIfUndecided(
      Outcome outcome,
      List<SourceSpec> specs,
      Map<Integer, SeriesData> series,
      Arguments arguments) {
    if (outcome.verdict() != Verdict.UNDECIDED
        || series.values().stream().anyMatch(found -> found.traces().isEmpty())) {
      return outcome;
    }
    return outcome.withCharts(
        () -> {
          List<Chart> own = outcome.charts();
          // Fresh evidence, since it collects notes and any thread may ask.
          return own.isEmpty()
              ? DataCharts.of(new NodeEvidence(specs, series, arguments, 0, () -> {}))
              : own;
        });
  }

  /** The data of each source that is no exact value, by the source's index. */
  public Map<Integer, SeriesData> series() {
    return series(new HashMap<>());
  }

  private Map<Integer, SeriesData> series(Map<Integer, AutoWarmup> warmups) {
    Map<Integer, SeriesData> series = new HashMap<>();
    for (SourceRequest source : sources) {
      SeriesData found = new SeriesLookup(source, placeholders, data).series();
      if (source.source().warmup().automatic()) {
        AutoWarmup warmup = AutoWarmup.of(source.source(), found, checkCancelled);
        warmups.put(source.index(), warmup);
        found = warmup.rest();
      }
      series.put(source.index(), found);
    }
    return series;
  }

  // Every comparison with NaN is false, so a careless "fails if p < alpha" would pass.
  private static Outcome guarded(Outcome outcome) {
    if (outcome.verdict() == Verdict.SKIPPED) {
      throw new IllegalStateException("only a fail-fast audit skips a node");
    }
    List<String> undefined = new ArrayList<>();
    outcome
        .figures()
        .forEach(
            (name, value) -> {
              if (value.isNaN()) {
                undefined.add(name);
              }
            });
    return outcome.verdict() == Verdict.PASS && !undefined.isEmpty()
        ? outcome.withVerdict(
            Verdict.UNDECIDED,
            "the figure '"
                + undefined.get(0)
                + "' is undefined for these data. Check them, or choose another technique.")
        : outcome;
  }
}
