package org.simaudit.engine.internal.selftest;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.simaudit.data.internal.read.DataReader;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.Node;
import org.simaudit.engine.internal.plan.TechniqueCatalog;
import org.simaudit.engine.internal.score.Audit;
import org.simaudit.engine.internal.score.Leaf;
import org.simaudit.engine.internal.score.Score;
import org.simaudit.engine.internal.selftest.SelfTestResult.Row;
import org.simaudit.engine.internal.techniques.StandardTechniques;
import org.simaudit.model.PlanSpec;

/**
 * Audits a model against itself. Some of its runs stand in for the system, so that every failure is
 * a false alarm; then errors of known size are added. The same plan and data give the same result.
 */
public final class SelfTest {
  /** Enough that the number of runs, and not of splits, limits the precision. */
  static final int SPLITS = 400;

  private static final double PROGRESS_OF_SPLITS = 0.2;

  private final Audit audit;
  private final boolean curves;
  private final DoubleConsumer progress;

  private SelfTest(AuditRequest request, DoubleConsumer progress) {
    this.audit =
        new Audit(
            request.withoutCharts().withFailFast(false),
            new TechniqueCatalog(
                StandardTechniques.all().stream().map(SubstituteTechnique::readingEnough).toList()),
            DataReader.standard());
    this.progress = progress;
    this.curves = request.charts();
  }

  /**
   * Tests a plan. One that has an error gets no rows.
   *
   * @param progress hears which share of the work is done
   * @throws java.util.concurrent.CancellationException if the request is cancelled
   */
  public static SelfTestResult of(AuditRequest request, DoubleConsumer progress) {
    return new SelfTest(request, progress).run();
  }

  private SelfTestResult run() {
    Audit.Tree tree = audit.grow();
    if (tree.result().planIsBroken()) {
      return new SelfTestResult(tree.result(), SPLITS, OptionalDouble.empty(), List.of());
    }
    PlanSpec plan = audit.request().plan().plan().orElseThrow();
    List<Node> nodes = tree.result().nodes();
    List<VariableSelfTest> subjects =
        IntStream.range(0, nodes.size())
            .mapToObj(i -> new VariableSelfTest(tree.leaves().get(i), nodes.get(i)))
            .toList();
    int invalid = 0;
    for (int split = 0; split < SPLITS; split++) {
      invalid += isInvalid(plan, subjects, split) ? 1 : 0;
      progress.accept(PROGRESS_OF_SPLITS * split / SPLITS);
    }
    long tests = subjects.stream().filter(VariableSelfTest::sharesAlpha).count();
    int among = plan.correction() == PlanSpec.Correction.HOLM ? (int) tests : 1;
    List<Row> rows = new ArrayList<>();
    for (VariableSelfTest subject : subjects) {
      rows.add(subject.row(among, curves));
      progress.accept(PROGRESS_OF_SPLITS + (1 - PROGRESS_OF_SPLITS) * rows.size() / nodes.size());
    }
    boolean any = rows.stream().anyMatch(row -> row.rates().isPresent());
    OptionalDouble rate =
        any ? OptionalDouble.of((double) invalid / SPLITS) : OptionalDouble.empty();
    return new SelfTestResult(tree.result(), SPLITS, rate, rows);
  }

  // All variables get the same split, since those that share runs tend to fail together.
  private boolean isInvalid(PlanSpec plan, List<VariableSelfTest> subjects, int split) {
    List<Leaf> leaves = subjects.stream().map(subject -> subject.leaf(split)).toList();
    List<Node> nodes = audit.walk(plan, leaves);
    Score score = new Score(plan.threshold());
    for (int i = 0; i < nodes.size(); i++) {
      subjects.get(i).count(nodes.get(i).verdict());
      score.add(nodes.get(i));
    }
    return score.invalid();
  }
}
