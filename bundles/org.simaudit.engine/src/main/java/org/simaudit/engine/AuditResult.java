package org.simaudit.engine;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.simaudit.engine.internal.score.Explanation;
import org.simaudit.engine.internal.score.Findings;
import org.simaudit.engine.internal.score.Score;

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
 */
public record AuditResult(
    String plan,
    Optional<Path> file,
    Optional<BigDecimal> threshold,
    List<Node> nodes,
    List<Problem> problems,
    List<AuditedDataset> datasets,
    OptionalDouble falseAlarmChance) {

  public AuditResult {
    nodes = List.copyOf(nodes);
    problems = List.copyOf(problems);
    datasets = List.copyOf(datasets);
  }

  /** The verdict on the model. It is never {@code VALID} while the plan has an error. */
  public PlanVerdict verdict() {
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
    return Findings.of(this);
  }

  /**
   * The verdict, and each finding that is more than advice on a line of its own, as for the message
   * of a failed assertion. The wording is for people, and may change.
   */
  public String explanation() {
    return Explanation.of(this);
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
