package org.simaudit.engine.internal.score;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.simaudit.engine.Node;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.internal.align.NodeEvidence;
import org.simaudit.engine.internal.align.VariableData;
import org.simaudit.engine.internal.charts.DataCharts;
import org.simaudit.engine.internal.plan.CheckedVariable;
import org.simaudit.engine.internal.quality.Checks;
import org.simaudit.engine.internal.quality.Comparison;
import org.simaudit.engine.internal.read.FoundSeries;
import org.simaudit.engine.internal.read.PlanData;
import org.simaudit.engine.internal.read.SourceRequest;
import org.simaudit.engine.internal.transform.NodeData;
import org.simaudit.engine.internal.transform.NodeOptions;
import org.simaudit.engine.internal.transform.SourceData;
import org.simaudit.engine.technique.Arguments;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.ConditionType;
import org.simaudit.model.VariableSpec;
import org.simaudit.model.WaiverSpec;

/** A node of the auditing tree before it has a verdict. It takes its data through the stages. */
public final class Leaf {
  private final CheckedVariable variable;
  private final Branch branch;
  private final VariableData.Group group;
  private final Optional<UndecidedException> obstacle;
  private final Context context;
  private final Optional<Function<Arguments, Outcome>> substitute;

  /** What the leaves of one audit share. */
  record Context(
      Rereads rereads, List<WaiverSpec> waivers, boolean charts, Runnable checkCancelled) {}

  Leaf(Branch branch, VariableData.Group group, Context context) {
    this(branch, group, context, Optional.empty(), Optional.empty());
  }

  private Leaf(
      Branch branch,
      VariableData.Group group,
      Context context,
      Optional<Function<Arguments, Outcome>> substitute,
      Optional<UndecidedException> obstacle) {
    this.variable = branch.variable();
    this.branch = branch;
    this.group = group;
    this.context = context;
    this.substitute = substitute;
    this.obstacle = obstacle;
  }

  Leaf givingUp(UndecidedException why) {
    return new Leaf(branch, group, context, substitute, Optional.of(why));
  }

  FoundSeries find(SourceRequest source, PlanData read) {
    return branch.find(source, read);
  }

  public CheckedVariable variable() {
    return variable;
  }

  /** The same leaf, with its outcome given by a function, as in a self-test. */
  public Leaf judgedBy(Function<Arguments, Outcome> judge) {
    return new Leaf(branch, group, context, Optional.of(judge), obstacle);
  }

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
        && technique().tested(outcome);
  }

  public Technique technique() {
    return variable.method().orElseThrow().technique();
  }

  public Outcome evaluate() {
    return variable.method().map(method -> evaluate(method.arguments())).orElseGet(this::blocked);
  }

  /** Evaluates a test with its alpha divided. */
  public Outcome evaluateSharingAlpha(int among) {
    return evaluate(
        variable.method().orElseThrow().arguments().with(Parameter.ALPHA, alpha() / among));
  }

  /**
   * Its data, read and transformed.
   *
   * @throws UndecidedException if any part of them is missing or unreadable
   */
  public NodeData data() {
    if (obstacle.isPresent()) {
      throw obstacle.get();
    }
    return branch
        .data()
        .of(
            group,
            new NodeData.Rereader() {
              @Override
              public List<FoundSeries> read(
                  NodeData node, Function<NodeData, List<SourceRequest>> wish) {
                return context.rereads().read(Leaf.this, node, wish);
              }

              @Override
              public SourceData prepare(FoundSeries found) {
                return branch.data().prepare(found, group, context.checkCancelled());
              }

              @Override
              public void checkCancelled() {
                context.checkCancelled().run();
              }
            });
  }

  /** The codes that the plan and the variable allow. */
  public Set<String> waived() {
    return context.waivers().isEmpty() && variable.spec().waivers().isEmpty()
        ? Set.of()
        : Stream.concat(context.waivers().stream(), variable.spec().waivers().stream())
            .map(WaiverSpec::code)
            .collect(Collectors.toSet());
  }

  double alpha() {
    return variable.method().orElseThrow().arguments().get(Parameter.ALPHA);
  }

  Node with(Outcome judged) {
    Outcome outcome = judged.withNotes(variable.warnings());
    VariableSpec spec = variable.spec();
    ConditionType type = variable.condition().type();
    return new Node(
        id(),
        branch.name(group.values()),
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
                .orElse(outcome),
        group.values());
  }

  private String id() {
    return branch.id(group.values());
  }

  private Outcome blocked() {
    String place = variable.errorLine() > 0 ? " at line " + variable.errorLine() : "";
    return new UndecidedException(
            "plan-error",
            "not checked, because the plan has an error" + place + ". Correct it first.")
        .outcome();
  }

  private Outcome evaluate(Arguments arguments) {
    context.checkCancelled().run();
    try {
      if (substitute.isPresent()) {
        return substitute.get().apply(arguments).withoutCharts();
      }
      NodeData data = data();
      Comparison comparison = Comparison.of(data, technique(), arguments, id().hashCode());
      Outcome outcome = Checks.apply(comparison, waived());
      return context.charts()
          ? withDataIfUndecided(outcome, comparison.seen()).withPairs(comparison.pairs())
          : outcome.withoutCharts();
    } catch (UndecidedException e) {
      return e.outcome();
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      // One technique's defect must cost neither the other nodes nor the rule that nothing passes
      // unchecked.
      return new UndecidedException(
              "internal-error",
              "the technique %s stopped with an internal error (%s). Please report it, and use another technique until it is mended."
                  .formatted(variable.technique(), e))
          .outcome();
    }
  }

  private static Outcome withDataIfUndecided(Outcome outcome, NodeData data) {
    if (outcome.verdict() != Verdict.UNDECIDED) {
      return outcome;
    }
    // The outcome keeps this node's series in memory, and not the whole plan's.
    NodeData own = data.detached().with(NodeOptions.NONE);
    return outcome.withCharts(
        () -> {
          List<Chart> charts = outcome.charts();
          return charts.isEmpty() ? DataCharts.of(NodeEvidence.of(own)) : charts;
        });
  }
}
