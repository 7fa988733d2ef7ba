package org.simaudit.engine.internal.selftest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.simaudit.engine.Node;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.quality.Checks;
import org.simaudit.engine.internal.quality.Comparison;
import org.simaudit.engine.internal.score.Leaf;
import org.simaudit.engine.internal.selftest.SelfTestResult.Catch;
import org.simaudit.engine.internal.selftest.SelfTestResult.Rates;
import org.simaudit.engine.internal.selftest.SelfTestResult.Row;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Figure;
import org.simaudit.engine.technique.Technique;

/** One variable on its way through a self-test. */
final class VariableSelfTest {
  private static final int PROBES = 20;

  private final Leaf leaf;
  private final Node node;
  private Optional<PseudoSystemSplit> casting = Optional.empty();
  private String obstacle = "";
  private int failed;
  private int undecided;

  VariableSelfTest(Leaf leaf, Node node) {
    this.leaf = leaf;
    this.node = node;
    try {
      PseudoSystemSplit found = PseudoSystemSplit.of(leaf, node);
      requireVerdicts(found);
      casting = Optional.of(found);
    } catch (UntestableException e) {
      obstacle = e.getMessage();
    }
  }

  // A technique that never decides would seem to raise no false alarms.
  private void requireVerdicts(PseudoSystemSplit found) throws UntestableException {
    String last = "";
    for (int split = 0; split < PROBES; split++) {
      Outcome outcome = trial(found, split, 0).evaluate();
      if (outcome.verdict() != Verdict.UNDECIDED) {
        return;
      }
      last = outcome.message();
    }
    throw new UntestableException(
        "With "
            + found.splitter().standIns()
            + " of the model's "
            + found.splitter().runs()
            + " runs as the system, it is undecided: "
            + last);
  }

  boolean sharesAlpha() {
    return leaf.isTested(node.outcome());
  }

  /** Its leaf in a split. One that cannot be tested passes, but still takes its share of alpha. */
  Leaf leaf(int split) {
    Verdict assumed = node.verdict() == Verdict.UNDECIDED ? Verdict.UNDECIDED : Verdict.PASS;
    // Its figures show whether it is a test.
    Outcome untested = node.outcome().withVerdict(assumed, "not tested.");
    return casting
        .map(found -> trial(found, split, 0))
        .orElseGet(() -> leaf.judgedBy(arguments -> untested));
  }

  void count(Verdict verdict) {
    failed += verdict == Verdict.FAIL ? 1 : 0;
    undecided += verdict == Verdict.UNDECIDED ? 1 : 0;
  }

  /** Looks for the error that it catches while so many tests share alpha. */
  Row row(int among, boolean withCurve) {
    if (casting.isEmpty()) {
      return new Row(node, Optional.empty(), List.of(obstacle));
    }
    PseudoSystemSplit found = casting.get();
    List<String> remarks = new ArrayList<>(found.remarks());
    double falseAlarms = (double) failed / SelfTest.SPLITS;
    double open = (double) undecided / SelfTest.SPLITS;
    if (undecided > 0) {
      remarks.add(
          "It was undecided in "
              + Numbers.percent(open)
              + " of the splits, which count neither as alarms nor as catches.");
    }
    if (leaf.isTested(node.outcome()) && declares(Figure.TOLERANCE)) {
      remarks.add(
          "Only a failure counts as a catch. A smaller error beyond the margin seldom passes: it leaves the test undecided.");
    }
    Optional<Catch> caught = Optional.empty();
    if (falseAlarms >= ErrorSearch.TOO_MANY_ALARMS) {
      remarks.add(
          "It fails a correct model so often that a failure shows no error. Widen its tolerance, or add runs.");
    } else if (declares(Figure.SD_MODEL)) {
      remarks.add(
          "It compares scatter, and the self-test only shifts the model. The audit says which difference in scatter it would catch.");
    } else {
      ErrorSearch search =
          new ErrorSearch(found, (split, error) -> fails(trial(found, split, error), among));
      caught = search.find(withCurve);
      if (caught.isEmpty()) {
        remarks.add(
            "No shift of up to "
                + Numbers.amount(search.limit(), found.unit())
                + " is caught 80% of the time in both directions. It may look for another kind of error, or need more runs.");
      }
    }
    Splitter splitter = found.splitter();
    return new Row(
        node,
        Optional.of(new Rates(splitter.standIns(), splitter.others(), falseAlarms, open, caught)),
        remarks);
  }

  private boolean declares(Figure figure) {
    return node.outcome().technique().filter(judge -> judge.figures().contains(figure)).isPresent();
  }

  // With one variable wrong, the other tests stand, and Holm leaves it an equal share.
  private static boolean fails(Leaf trial, int among) {
    Outcome outcome =
        trial.isTest() && among > 1 ? trial.evaluateSharingAlpha(among) : trial.evaluate();
    return outcome.verdict() == Verdict.FAIL;
  }

  private Leaf trial(PseudoSystemSplit found, int split, double error) {
    Technique technique = SubstituteTechnique.shifted(leaf.technique(), error);
    long seed = node.id().hashCode() + (long) split;
    return leaf.judgedBy(
        arguments ->
            Checks.apply(
                Comparison.of(found.splitter().split(split), technique, arguments, seed),
                leaf.waived()));
  }
}
