package org.simaudit.engine;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.simaudit.engine.internal.quality.Check;
import org.simaudit.engine.internal.score.Score;
import org.simaudit.engine.internal.text.GroupFindings;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.internal.text.ToleratedFailures;
import org.simaudit.model.Position;

/**
 * The result of one audit. The verdict is derived from the nodes, so the two cannot disagree.
 *
 * @param plan the plan's name, or its file's if it has none
 * @param file the plan's file; empty for a plan made in code
 * @param threshold the weight that the failing AND nodes may have together
 * @param nodes the OR subtree, then the AND subtree, each in the plan's order
 * @param datasets those that a variable uses
 * @param falseAlarmChance the chance that a correct model fails some test, if the tests are
 *     independent; empty with a correction, or with fewer than two tests
 * @param strict whether the plan or the request lets no warning or weak pass into a valid verdict
 * @param waivers all that the plan declares, whether or not they changed a verdict
 */
public record AuditResult(
    String plan,
    Optional<Path> file,
    Optional<BigDecimal> threshold,
    List<Node> nodes,
    List<Problem> problems,
    List<AuditedDataset> datasets,
    OptionalDouble falseAlarmChance,
    boolean strict,
    List<Waiver> waivers) {

  public AuditResult {
    nodes = List.copyOf(nodes);
    problems = List.copyOf(problems);
    datasets = List.copyOf(datasets);
    waivers = List.copyOf(waivers);
  }

  /** A result that is not strict and has no waivers. */
  public AuditResult(
      String plan,
      Optional<Path> file,
      Optional<BigDecimal> threshold,
      List<Node> nodes,
      List<Problem> problems,
      List<AuditedDataset> datasets,
      OptionalDouble falseAlarmChance) {
    this(plan, file, threshold, nodes, problems, datasets, falseAlarmChance, false, List.of());
  }

  /** The verdict on the model. It is never {@code VALID} while the plan has an error. */
  public PlanVerdict verdict() {
    return refusedByStrict().isEmpty() ? lenientVerdict() : PlanVerdict.UNDECIDED;
  }

  /** Why the plan is undecided, in whole sentences, if it would be valid were it not strict. */
  public Optional<String> strictObjection() {
    List<String> doubts =
        refusedByStrict().stream()
            .map(node -> "'" + node.name() + "' (" + String.join(", ", doubtsOn(node)) + ")")
            .toList();
    return doubts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The audit is strict, and the plan is valid only with warnings or on weak evidence: "
                + Names.some(doubts)
                + ". Follow the advice on each, or waive its check with 'allow'.");
  }

  /** The number of passes that could hide a large difference. */
  public int weakPasses() {
    return (int) nodes.stream().filter(Node::isWeakPass).count();
  }

  private List<Node> refusedByStrict() {
    return strict && lenientVerdict() == PlanVerdict.VALID
        ? nodes.stream().filter(node -> !doubtsOn(node).isEmpty()).toList()
        : List.of();
  }

  private static List<String> doubtsOn(Node node) {
    return node.outcome().notes().stream()
        .filter(
            note ->
                note.severity() != Severity.INFO
                    || (node.isWeakPass() && note.code().equals(Check.WEAK_EVIDENCE.code())))
        .map(Note::code)
        .distinct()
        .toList();
  }

  private PlanVerdict lenientVerdict() {
    if (score().invalid()) {
      return PlanVerdict.INVALID;
    }
    boolean complete =
        !nodes.isEmpty() && count(Verdict.PASS) + count(Verdict.FAIL) == nodes.size();
    return complete && !planIsBroken() && failuresAreWeighed()
        ? PlanVerdict.VALID
        : PlanVerdict.UNDECIDED;
  }

  /** Whether the system's data were used to fit the model, by their datasets' purposes. */
  public Agreement agreement() {
    return Agreement.of(datasets);
  }

  /** The sum of the weights of the failing AND nodes. */
  public BigDecimal andWeight() {
    return score().andWeight();
  }

  /** Whether the failing AND nodes weigh more than the threshold. */
  public boolean thresholdExceeded() {
    return score().thresholdExceeded();
  }

  /** Whether the plan itself has an error. */
  public boolean planIsBroken() {
    return problems.stream().anyMatch(problem -> problem.subject() == Problem.Subject.PLAN);
  }

  /** The number of nodes with this verdict. */
  public int count(Verdict verdict) {
    return (int) nodes.stream().filter(node -> node.verdict() == verdict).count();
  }

  /** The problems, the nodes that did not pass and the notes, each with its severity and place. */
  public List<Finding> findings() {
    Findings findings = new Findings(file, thresholdExceeded(), ToleratedFailures.of(this));
    problems.forEach(findings::add);
    strictObjection()
        .ifPresent(why -> findings.addOnPlan("strict", refusedByStrict().get(0).position(), why));
    nodes.forEach(findings::add);
    if (nodes.isEmpty() && !planIsBroken()) {
      findings.addOnPlan(
          "empty-plan",
          Position.NONE,
          "The plan has no variables, so nothing was checked. Add a condition with a variable.");
    }
    return findings.list();
  }

  /**
   * The verdict, and each finding that is more than advice on a line of its own, as for the message
   * of a failed assertion. The wording is for people, and may change.
   */
  public String explanation() {
    StringJoiner lines = new StringJoiner("\n");
    int weak = weakPasses();
    lines.add(
        plan
            + " is "
            + verdict().name().toLowerCase(Locale.ROOT)
            + (weak == 0 ? "." : ", with " + weak + (weak == 1 ? " weak pass." : " weak passes.")));
    if (thresholdExceeded()) {
      lines.add(
          "The failing AND variables weigh %s, which is over the threshold of %s."
              .formatted(andWeight().toPlainString(), threshold.orElseThrow().toPlainString()));
    }
    GroupFindings.capped(this).stream()
        .filter(finding -> finding.severity() != Severity.INFO)
        .forEach(finding -> lines.add(finding.asLine()));
    return lines.toString();
  }

  // A program can put together a plan or a result that no validation has seen.
  private boolean failuresAreWeighed() {
    return nodes.stream()
        .filter(node -> node.verdict() == Verdict.FAIL)
        .allMatch(
            node ->
                threshold.isPresent()
                    && node.weight().filter(weight -> weight.signum() > 0).isPresent());
  }

  private Score score() {
    Score score = new Score(threshold);
    nodes.forEach(score::add);
    return score;
  }
}
