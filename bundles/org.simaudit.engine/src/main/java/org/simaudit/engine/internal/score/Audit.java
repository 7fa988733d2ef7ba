package org.simaudit.engine.internal.score;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.simaudit.data.internal.query.DataSupply;
import org.simaudit.data.internal.read.DataReader;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Node;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Problem;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.Waiver;
import org.simaudit.engine.internal.plan.CheckedPlan;
import org.simaudit.engine.internal.plan.CheckedVariable;
import org.simaudit.engine.internal.plan.PlanCheck;
import org.simaudit.engine.internal.plan.TechniqueCatalog;
import org.simaudit.engine.internal.quality.Checks;
import org.simaudit.engine.internal.read.Expansion;
import org.simaudit.engine.internal.read.PlanData;
import org.simaudit.engine.internal.read.SourceRequest;
import org.simaudit.model.ConditionSpec;
import org.simaudit.model.ConditionType;
import org.simaudit.model.DatasetSpec;
import org.simaudit.model.PlanSpec;

/** One audit: check the plan, read the data, build the tree, and walk it. */
public record Audit(
    AuditRequest request, TechniqueCatalog techniques, DataReader reader, DataSupply supply) {
  /** The share of an audit that reading counts for. */
  private static final double READING = 0.875;

  private static final Outcome SKIPPED =
      Outcome.of(Verdict.SKIPPED, "skipped, because the plan was already invalid.");

  /** A result with the leaves of its nodes, in the same order. They keep the data in memory. */
  public record Tree(AuditResult result, List<Leaf> leaves) {}

  /** An audit of the files as they are on the disk. */
  public Audit(AuditRequest request, TechniqueCatalog techniques, DataReader reader) {
    this(
        request,
        techniques,
        reader,
        reader.reportingTo(share -> request.progress().accept(READING * share)));
  }

  /** Runs it. */
  public AuditResult run() {
    return grow().result();
  }

  /** Runs it, and keeps what is needed to judge the same data again. */
  public Tree grow() {
    CheckedPlan checked = PlanCheck.of(request, techniques, reader);
    Optional<PlanSpec> loaded = request.plan().plan();
    if (loaded.isEmpty()) {
      return new Tree(
          new AuditResult(
              name(),
              request.file(),
              Optional.empty(),
              List.of(),
              checked.problems(),
              List.of(),
              OptionalDouble.empty()),
          List.of());
    }
    List<List<SourceRequest>> wanted = wantedBy(checked, request);
    return judge(checked, wanted, read(wanted));
  }

  /** What each variable asks for. */
  public static List<List<SourceRequest>> wantedBy(CheckedPlan checked, AuditRequest request) {
    List<DatasetSpec> datasets = request.plan().plan().map(PlanSpec::datasets).orElse(List.of());
    return checked.variables().stream().map(variable -> wantedBy(variable, datasets)).toList();
  }

  /** What all variables ask for. */
  public static List<SourceRequest> flat(List<List<SourceRequest>> wanted) {
    List<SourceRequest> all = new ArrayList<>();
    wanted.forEach(all::addAll);
    return all;
  }

  /** Reads the data of a plan that could be loaded. */
  public PlanData read(List<List<SourceRequest>> wanted) {
    return PlanData.read(
        request.plan().plan().orElseThrow().datasets(),
        flat(wanted),
        request.locator(),
        supply,
        this::checkCancelled);
  }

  /** Builds the tree on data that were read, and walks it. */
  public Tree judge(CheckedPlan checked, List<List<SourceRequest>> wanted, PlanData data) {
    PlanSpec plan = request.plan().plan().orElseThrow();
    List<Leaf> leaves = leaves(plan, checked.variables(), wanted, data);
    List<Node> nodes = walk(plan, leaves);
    List<Problem> problems = new ArrayList<>(checked.problems());
    problems.addAll(data.problems());
    return new Tree(
        new AuditResult(
            name(),
            request.file(),
            plan.threshold(),
            nodes,
            problems,
            data.datasets(),
            plan.correction() == PlanSpec.Correction.HOLM
                ? OptionalDouble.empty()
                : falseAlarmChance(leaves, nodes),
            request.strict(),
            Waiver.declaredIn(plan)),
        leaves);
  }

  private static OptionalDouble falseAlarmChance(List<Leaf> leaves, List<Node> nodes) {
    double[] logsOfPassing =
        IntStream.range(0, leaves.size())
            .filter(i -> leaves.get(i).isTested(nodes.get(i).outcome()))
            .mapToDouble(i -> Math.log1p(-leaves.get(i).alpha()))
            .toArray();
    return logsOfPassing.length < 2
        ? OptionalDouble.empty()
        : OptionalDouble.of(-Math.expm1(Arrays.stream(logsOfPassing).sum()));
  }

  private static List<SourceRequest> wantedBy(
      CheckedVariable variable, List<DatasetSpec> datasets) {
    return variable
        .method()
        .map(method -> SourceRequest.by(variable.spec(), method, datasets))
        .orElse(List.of());
  }

  private List<Leaf> leaves(
      PlanSpec plan,
      List<CheckedVariable> variables,
      List<List<SourceRequest>> wanted,
      PlanData data) {
    Rereads rereads = new Rereads(data, this::checkCancelled);
    Leaf.Context context =
        new Leaf.Context(rereads, plan.waivers(), request.charts(), this::checkCancelled);
    List<Branch> branches = new ArrayList<>();
    List<SourceRequest> columns = new ArrayList<>();
    boolean keyed =
        plan.datasets().stream().anyMatch(dataset -> dataset.options().containsKey("key"));
    for (int i = 0; i < variables.size(); i++) {
      CheckedVariable variable = variables.get(i);
      for (Map<String, String> placeholders :
          Expansion.of(variable.spec().name(), wanted.get(i), data)) {
        Branch branch = new Branch(variable, wanted.get(i), placeholders, data, rereads);
        branches.add(branch);
        columns.addAll(
            keyed || variable.spec().options().containsKey("by") ? branch.columns() : List.of());
      }
    }
    rereads.read(columns);
    List<Leaf> leaves = new ArrayList<>();
    branches.forEach(branch -> leaves.addAll(branch.leaves(context)));
    leaves.forEach(rereads::add);
    return leaves;
  }

  /** Judges the leaves under the plan's correction. */
  public List<Node> walk(PlanSpec plan, List<Leaf> leaves) {
    // Under Holm's correction no test has a verdict before all have been run.
    IntFunction<Outcome> outcomes =
        plan.correction() == PlanSpec.Correction.HOLM
            ? Holm.evaluate(leaves)::get
            : i -> leaves.get(i).evaluate();
    int unweighable = firstUnweighable(plan, leaves);
    Score score = new Score(plan.threshold());
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < leaves.size(); i++) {
      Leaf leaf = leaves.get(i);
      Outcome outcome = request.failFast() && score.invalid() ? SKIPPED : outcomes.apply(i);
      Node node =
          leaf.with(
              i == unweighable
                  ? Checks.ofUnreachableThreshold(
                      outcome, plan.threshold().orElseThrow(), leaf.waived())
                  : outcome);
      score.add(node);
      nodes.add(node);
      request.progress().accept(READING + (1 - READING) * (i + 1) / leaves.size());
    }
    return nodes;
  }

  /**
   * The place of the first AND node, if all of them together cannot exceed the threshold, or -1.
   */
  private static int firstUnweighable(PlanSpec plan, List<Leaf> leaves) {
    int first = -1;
    BigDecimal total = BigDecimal.ZERO;
    for (int i = 0; i < leaves.size() && plan.threshold().isPresent(); i++) {
      ConditionSpec condition = leaves.get(i).variable().condition();
      if (condition.type() == ConditionType.AND) {
        first = first < 0 ? i : first;
        total = total.add(condition.weight().orElse(BigDecimal.ZERO));
      }
    }
    return total.signum() > 0 && total.compareTo(plan.threshold().orElseThrow()) <= 0 ? first : -1;
  }

  private String name() {
    return request
        .plan()
        .plan()
        .map(PlanSpec::name)
        .filter(name -> !name.isBlank())
        .or(
            () ->
                request
                    .file()
                    .map(Path::getFileName)
                    .map(file -> file.toString().replaceFirst("\\.simaudit$", "")))
        .orElse("plan");
  }

  /** Throws if the request was cancelled. */
  public void checkCancelled() {
    if (request.cancellation().getAsBoolean()) {
      throw new CancellationException("The audit was cancelled.");
    }
  }
}
