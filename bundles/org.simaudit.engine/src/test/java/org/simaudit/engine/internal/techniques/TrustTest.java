package org.simaudit.engine.internal.techniques;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.simaudit.engine.internal.techniques.Data.codes;
import static org.simaudit.engine.internal.techniques.Data.runs;
import static org.simaudit.engine.internal.techniques.Data.use;
import static org.simaudit.engine.internal.techniques.Synthetic.curve;
import static org.simaudit.engine.internal.techniques.Synthetic.lognormal;
import static org.simaudit.engine.internal.techniques.Synthetic.normal;
import static org.simaudit.engine.internal.techniques.Synthetic.remembering;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Auditor;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.testing.Scratch;
import org.simaudit.engine.testing.Trial;

class TrustTest {
  // The error is 1 on 8 degrees of freedom, for which SciPy's noncentral t gives 3.2009.
  @Test
  void aPassSaysWhatItCouldHaveSeen() {
    Outcome outcome = welch(runs(9, 8, 12, 10, 11), runs(10, 11, 9, 12, 8));
    assertThat(outcome.figures().get("detectable")).isCloseTo(3.2009, withinPercentage(0.2));
    assertThat(outcome.message())
        .endsWith(
            "It would catch a difference of 3.2 (32%) 80% of the time; 17 runs a side would halve that.");
    assertThat(codes(outcome)).containsExactly("weak-evidence");
  }

  @Test
  void nearZeroTheScatterIsTheYardstick() {
    double[] noise = normal(1, 200);
    double[] centred = curve(200, i -> noise[i] - 10);
    Outcome outcome = Trial.of("welch").system(centred).model(centred).outcome();
    assertThat(outcome.message()).contains("(0.28 standard deviations)");
    assertThat(codes(outcome)).containsExactly("identical-data");
    assertThat(codes(welch(runs(-1, 0, 1), runs(1, -1, 0)))).containsExactly("weak-evidence");
  }

  @Test
  void aTinyFailurePointsToEquivalence() {
    Outcome outcome = welch(runs(1000, 1000.1, 999.9), runs(1001, 1001.1, 1000.9));
    assertThat(codes(outcome)).containsExactly("tiny-difference");
    assertThat(outcome.notes().get(0).message()).contains("0.1%", "equivalence");
  }

  @Test
  void namesTheBrokenAssumptionAndTheSoundTechnique() {
    Outcome memory =
        Trial.of("welch").system(remembering(1, 500, 0.6)).model(normal(2, 500)).outcome();
    assertThat(codes(memory)).containsExactly("autocorrelated");
    assertThat(memory.notes().get(0).remedies()).containsExactly(use("batch-means"));
    assertThat(codes(Trial.of("welch").system(curve(50, i -> i)).modelValue(3).outcome()))
        .containsExactly("trend");
    assertThat(codes(Trial.of("welch").system(lognormal(3, 30)).modelValue(9).outcome()))
        .containsExactly("non-normal");
  }

  @Test
  void skewIsNotedWhereItDoesNotCancel() {
    double[] few = {0.3, 0.6, 0.4, 0.7, 0.5};
    double[] many = lognormal(3, 30);
    Outcome unlike = Trial.of("welch").system(few).model(many).outcome();
    assertThat(unlike.notes())
        .filteredOn(note -> note.code().equals("non-normal"))
        .singleElement()
        .satisfies(note -> assertThat(note.remedies()).containsExactly(use("auto")));
    assertThat(codes(Trial.of("welch").system(lognormal(4, 30)).model(many).outcome()))
        .doesNotContain("non-normal");
    double[] steady = curve(30, i -> 1.6 + 0.001 * normal(5, 30)[i]);
    assertThat(codes(Trial.of("welch").system(many).model(steady).outcome()))
        .contains("non-normal");
  }

  @Test
  void bootstrapTakesTheScatterOfManySkewedValuesForThatOfAFew() {
    double[] few = {0.3, 0.6, 0.4, 0.7, 0.5};
    double[] many = lognormal(3, 30);
    assertThat(Trial.of("bootstrap").system(few).model(many).outcome().figures().get("high"))
        .isEqualTo(Trial.of("student").system(few).model(many).outcome().figures().get("high"));
  }

  @Test
  void johnsonWarnsOfTooFewPairsToShowSkew() {
    Trial trial = Trial.of("johnson").system(runs(1, 0, 3, 1, 2)).model(runs(1, 1, 1, 2, 1));
    assertThat(codes(trial.outcome())).contains("non-normal");
  }

  @Test
  void dependenceIsSeldomSeenWhereThereIsNone() {
    for (int size : new int[] {10, 30, 300}) {
      assertThat(flagged(seed -> normal(seed, size))).isLessThan(0.015);
      assertThat(flagged(seed -> lognormal(seed, size))).isLessThan(0.03);
    }
    assertThat(flagged(seed -> remembering(seed, 100, 0.5))).isGreaterThan(0.95);
  }

  @Test
  void batchMeansDoesNotPassOppositeRamps() {
    Outcome outcome =
        Trial.of("batch-means")
            .system(curve(200, i -> i))
            .model(curve(200, i -> 199 - i))
            .outcome();
    assertThat(outcome.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(outcome.remedies()).containsExactly(use("tube"));
  }

  @Test
  void warnsOfTheDataThatTheModelWasFittedTo() {
    assertThat(codes(plan("", "purpose='calibration'", 1).nodes().get(0).outcome()))
        .contains("calibration-data");
    assertThat(codes(plan("", "purpose='validation'", 1).nodes().get(0).outcome()))
        .doesNotContain("calibration-data");
  }

  @Test
  void countsOnlyTestsTowardsAFalseAlarmAndHolm() {
    assertThat(plan("", "", 50).falseAlarmChance().orElseThrow())
        .isCloseTo(1 - Math.pow(0.95, 50), withinPercentage(1e-9));
    assertThat(plan("", "", 1).falseAlarmChance()).isEmpty();
    AuditResult corrected = plan("correction='holm'", "", 2);
    assertThat(corrected.falseAlarmChance()).isEmpty();
    assertThat(corrected.nodes().get(0).message()).endsWith("among 2 tests.");
    assertThat(corrected.nodes().get(2).message()).contains("Chose value").doesNotContain("Holm");
  }

  private static Outcome welch(double[][] system, double[][] model) {
    return Trial.of("welch").system(system).model(model).outcome();
  }

  private static double flagged(IntFunction<double[]> sample) {
    return IntStream.range(0, 2000)
            .mapToObj(seed -> new Sample(sample.apply(seed), Sample.Basis.OBSERVATIONS, ""))
            .filter(values -> SerialOrder.of(values) != SerialOrder.INDEPENDENT)
            .count()
        / 2000.0;
  }

  /** So many variables for which auto chooses a test, and one for which it does not. */
  private static AuditResult plan(String attributes, String dataset, int tests) {
    StringBuilder text =
        new StringBuilder("<dataset id='d' files='d.csv' " + dataset + "/>")
            .append("<comparison id='c' technique='auto'/><condition name='C' type='OR'>");
    for (int i = 0; i <= tests; i++) {
      text.append("<variable id='v" + i + "' name='V" + i + "' comparison='c'>")
          .append(i < tests ? "<system dataset='d' series='v'/>" : "<system value='10'/>")
          .append("<model value='10'/></variable>");
    }
    try (Scratch scratch = new Scratch()) {
      scratch.write("d.csv", "v\n9\n11\n8\n12\n10\n");
      return Auditor.standard().audit(scratch.plan(attributes, text + "</condition>"));
    }
  }
}
