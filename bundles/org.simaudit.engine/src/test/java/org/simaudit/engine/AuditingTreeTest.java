package org.simaudit.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.simaudit.engine.testing.Probe;
import org.simaudit.engine.testing.Scratch;
import org.simaudit.engine.testing.Trial;

class AuditingTreeTest {
  private static final String OR = "";

  /** A condition of one variable with a known verdict. An OR condition has no weight. */
  private record Known(String weight, Verdict verdict) {}

  @Test
  void isValidWhenAllPass() {
    assertThat(audit("0.5", false, pass(OR), pass("1")).verdict()).isEqualTo(PlanVerdict.VALID);
  }

  @Test
  void isInvalidWhenOneOrNodeFailsWhateverIsUndecided() {
    AuditResult result = audit("0.5", false, undecided(OR), fail(OR));
    assertThat(result.verdict()).isEqualTo(PlanVerdict.INVALID);
    assertThat(result.findings())
        .extracting(Finding::severity)
        .containsExactly(Severity.WARNING, Severity.ERROR);
  }

  @Test
  void warnsOfAThresholdThatNoFailuresCanExceed() {
    assertThat(audit("0.3", false, pass("0.1"), pass("0.2")).findings())
        .extracting(Finding::code)
        .containsExactly("unreachable-threshold");
  }

  @Test
  void addsWeightsAsDecimals() {
    AuditResult result = audit("0.3", false, fail("0.1"), fail("0.2"), pass("0.1"));
    assertThat(result.andWeight()).isEqualByComparingTo("0.3");
    assertThat(result.verdict()).isEqualTo(PlanVerdict.VALID);
    assertThat(result.findings())
        .extracting(Finding::severity)
        .containsExactly(Severity.WARNING, Severity.WARNING);
  }

  @Test
  void isInvalidPastTheThreshold() {
    AuditResult result = audit("0.29", false, fail("0.1"), fail("0.2"));
    assertThat(result.verdict()).isEqualTo(PlanVerdict.INVALID);
    assertThat(result.findings())
        .extracting(Finding::severity)
        .containsExactly(Severity.ERROR, Severity.ERROR);
  }

  @Test
  void isUndecidedWithAnUndecidedNodeOrWithNone() {
    assertThat(audit("1", false, pass(OR), undecided("0.1")).verdict())
        .isEqualTo(PlanVerdict.UNDECIDED);
    AuditResult empty = audit("1", false);
    assertThat(empty.verdict()).isEqualTo(PlanVerdict.UNDECIDED);
    assertThat(empty.findings()).extracting(Finding::code).containsExactly("empty-plan");
  }

  @Test
  void failsFastOrNodesFirst() {
    AuditResult result = audit("0.5", true, fail("1"), pass(OR), fail(OR), pass(OR));
    assertThat(result.nodes()).extracting(Node::id).containsExactly("v1", "v2", "v3", "v0");
    assertThat(result.nodes())
        .extracting(Node::verdict)
        .containsExactly(Verdict.PASS, Verdict.FAIL, Verdict.SKIPPED, Verdict.SKIPPED);
  }

  @Property(tries = 40, seed = "11")
  void givesTheDefinedVerdictWithEitherTraversal(@ForAll long seed) {
    Random random = new Random(seed);
    Known[] nodes = new Known[1 + random.nextInt(6)];
    int tenths = 0;
    boolean orFails = false;
    boolean open = false;
    for (int i = 0; i < nodes.length; i++) {
      int weight = random.nextInt(5);
      Verdict verdict =
          List.of(Verdict.PASS, Verdict.PASS, Verdict.FAIL, Verdict.FAIL, Verdict.UNDECIDED)
              .get(random.nextInt(5));
      nodes[i] = new Known(weight == 0 ? OR : BigDecimal.valueOf(weight, 1).toString(), verdict);
      tenths += verdict == Verdict.FAIL ? weight : 0;
      orFails |= verdict == Verdict.FAIL && weight == 0;
      open |= verdict == Verdict.UNDECIDED;
    }
    PlanVerdict otherwise = open ? PlanVerdict.UNDECIDED : PlanVerdict.VALID;
    PlanVerdict expected = orFails || tenths > 6 ? PlanVerdict.INVALID : otherwise;
    assertThat(audit("0.6", false, nodes).verdict()).isEqualTo(expected);
    assertThat(audit("0.6", true, nodes).verdict()).isEqualTo(expected);
  }

  @Test
  void offersNoQuickWayOutOfASoundFailure() {
    AuditResult result =
        Trial.of("welch").system(new double[] {5, 5}).model(new double[] {9, 9}).result();
    assertThat(result.findings()).extracting(Finding::code).contains("fail", "no-scatter");
    assertThat(result.findings()).flatExtracting(Finding::remedies).isEmpty();
  }

  @Test
  void stopsWhenCancelled() {
    try (Scratch scratch = new Scratch()) {
      AuditRequest request =
          AuditRequest.of(plan(scratch, "1", pass(OR))).withCancellation(() -> true);
      assertThatThrownBy(() -> Auditor.standard().audit(request))
          .isInstanceOf(CancellationException.class);
    }
  }

  @Test
  void neverPassesOnAnUndefinedFigureOrACrash() {
    Probe careless =
        new Probe(evidence -> Outcome.of(Verdict.PASS, "fine.").withFigure("p", Double.NaN));
    Probe crashing =
        new Probe(
            evidence -> {
              throw new ArithmeticException("synthetic");
            });
    assertThat(Trial.of(careless).systemValue(1).outcome().verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(Trial.of(crashing).systemValue(1).outcome().message())
        .contains("internal error", "synthetic");
  }

  private static Known pass(String weight) {
    return new Known(weight, Verdict.PASS);
  }

  private static Known fail(String weight) {
    return new Known(weight, Verdict.FAIL);
  }

  private static Known undecided(String weight) {
    return new Known(weight, Verdict.UNDECIDED);
  }

  private static AuditResult audit(String threshold, boolean failFast, Known... nodes) {
    try (Scratch scratch = new Scratch()) {
      AuditResult result =
          Auditor.standard()
              .audit(AuditRequest.of(plan(scratch, threshold, nodes)).withFailFast(failFast));
      assertThat(result.problems()).isEmpty();
      return result;
    }
  }

  private static Path plan(Scratch scratch, String threshold, Known... nodes) {
    scratch.write("model.csv", "PASS,FAIL\n1,9\n");
    StringBuilder body =
        new StringBuilder(
            "<dataset id='m' files='model.csv'/><comparison id='c' technique='value'/>\n");
    for (int i = 0; i < nodes.length; i++) {
      String type =
          nodes[i].weight().isEmpty()
              ? "type='OR'"
              : "type='AND' weight='" + nodes[i].weight() + "'";
      body.append(
          "<condition name='C"
              + i
              + "' "
              + type
              + "><variable id='v"
              + i
              + "' name='V"
              + i
              + "' comparison='c'>"
              + "<system value='1'/><model dataset='m' series='"
              + nodes[i].verdict()
              + "'/></variable></condition>\n");
    }
    return scratch.plan("threshold='" + threshold + "'", body.toString());
  }
}
