package org.simaudit.engine.internal.techniques.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.testing.Trial;

class SensitivityTest {
  private static final double[] A = {1, 2, 3, 1, 2, 3, 1, 2, 3, 1, 2, 3};
  private static final double[] B = {10, 10, 10, 10, 10, 10, 20, 20, 20, 20, 20, 20};
  private static final double[] Y = {5.1, 7.3, 8.2, 4.7, 7.0, 8.8, 3.9, 7.9, 10.4, 4.4, 8.3, 10.1};

  // numpy.linalg.lstsq on the coded terms, refitted without each row for q2; scipy.stats.f.sf.
  @Test
  void theMetamodelAgreesWithNumPy() {
    Outcome outcome = trial("metamodel", Y, A, B).outcome();
    assertThat(outcome.verdict()).isEqualTo(Verdict.PASS);
    assertThat(column(outcome, 0, 0))
        .containsExactly(new double[] {7.175, 2.425, 0.325, 0.625}, within(1e-9));
    assertThat(column(outcome, 0, 2)[1]).isCloseTo(2.425 + 0.3978483715, within(1e-8));
    assertThat(Arrays.copyOf(column(outcome, 1, 1), 4))
        .containsExactly(new double[] {47.045, 1.2675, 3.125, 1.905}, within(1e-9));
    assertFigure(outcome, "r2", 0.9642873881);
    assertFigure(outcome, "q2", 0.9238482927);
    assertFigure(outcome, "lackOfFitP", 0.0247282857);
    assertThat(outcome.notes()).extracting(Note::code).containsExactly("lack-of-fit");
    assertThat(outcome.charts()).hasSize(2);
  }

  @Test
  void aStatedSignMustBeShown() {
    assertThat(List.of("a=+; a*b=+", "b=+; a=-", "b=+", "c=+"))
        .extracting(
            signs ->
                trial("metamodel", Y, A, B)
                    .parameter("signs", signs)
                    .parameter("alpha", 0.02)
                    .outcome()
                    .verdict())
        .containsExactly(Verdict.PASS, Verdict.FAIL, Verdict.UNDECIDED, Verdict.UNDECIDED);
    assertThat(trial("metamodel", Y, B).outcome().verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void aliasedTermsAreNamed() {
    assertUndecided(
        trial("metamodel", Y, A, Arrays.stream(A).map(a -> 3 * a).toArray()),
        "'b' is aliased with 'a'");
    assertThat(trial("metamodel", Y, A, B).parameter("degree", 2).outcome().notes())
        .anyMatch(note -> note.message().contains("'b^2' is aliased with the constant"));
  }

  @Test
  void aSaturatedDesignHasCoefficientsAndNoVerdict() {
    Trial trial =
        trial(
            "metamodel",
            new double[] {1, 3, 2, 8},
            new double[] {-1, 1, -1, 1},
            new double[] {-1, -1, 1, 1});
    assertUndecided(trial, "no residual degrees of freedom");
    assertThat(column(trial.outcome(), 0, 0))
        .containsExactly(new double[] {3.5, 2, 1.5, 1}, within(1e-12));
  }

  @Test
  void poorExperimentsAreUndecided() {
    assertUndecided(trial("metamodel", new double[12], A), "response is constant");
    assertUndecided(trial("metamodel", Y, new double[12]), "is 0 throughout");
    assertUndecided(
        trial("metamodel", new double[] {1, 2, 3}, new double[] {1, 2, 3}), "too few runs");
    assertUndecided(trial("metamodel", Y, Arrays.copyOf(A, 11)), "same rows");
  }

  // scipy.stats.linregress, with HC3 by its formula in NumPy and t.ppf(0.975, 10).
  @Test
  void theSlopeAgreesWithSciPy() {
    Outcome outcome = trial("direction", Y, A).parameter("expect", "increase").outcome();
    assertThat(outcome.verdict()).isEqualTo(Verdict.PASS);
    assertFigure(outcome, "low", 1.6820196385);
    assertThat(trial("direction", Y, A).parameter("expect", "decrease").outcome().verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void aResponseThatTurnsRoundDoesNotPass() {
    double[] y =
        IntStream.range(0, 12)
            .mapToDouble(i -> (A[i] == 1 ? 0 : 14 - 2 * A[i]) + i / 100.0)
            .toArray();
    assertUndecided(
        trial("direction", y, A).parameter("expect", "increase"), "falls between 2 and 3");
  }

  @Test
  void noiseSeldomHasADirection() {
    Random random = new Random(1);
    long decided =
        IntStream.range(0, 100)
            .mapToObj(i -> Arrays.stream(A).map(a -> a * a * random.nextGaussian()).toArray())
            .map(y -> trial("direction", y, A).parameter("expect", "increase").outcome())
            .filter(outcome -> outcome.verdict() != Verdict.UNDECIDED)
            .count();
    assertThat(decided).isLessThan(10);
  }

  // scipy.stats.binomtest(2, 12).proportion_ci() and spearmanr.
  @Test
  void theRiskAgreesWithSciPy() {
    Outcome outcome =
        trial("risk", Y, B, A).parameter("above", 10).parameter("limit", 0.5).outcome();
    assertThat(outcome.verdict()).isEqualTo(Verdict.PASS);
    assertFigure(outcome, "low", 0.0208625255);
    assertFigure(outcome, "high", 0.4841377487);
    assertThat(column(outcome, 0, 0)[0]).isCloseTo(0.9165342138, within(1e-9));
    assertThat(trial("risk", Y).parameter("below", 9).parameter("limit", 0.5).outcome().verdict())
        .isEqualTo(Verdict.FAIL);
    // The least n with 0.99^n < 0.025.
    assertFigure(
        trial("risk", Y).parameter("above", 99).parameter("limit", 0.01).outcome(), "needed", 368);
    assertUndecided(trial("risk", Y).parameter("limit", 0.5), "no event");
  }

  @Test
  void runsWithNoResponseCannotHelpARiskToPass() {
    double[] y = Arrays.stream(Y).map(value -> value > 8 ? Double.NaN : value).toArray();
    y[y.length - 1] = 1;
    assertUndecided(
        trial("risk", y).parameter("above", 8).parameter("limit", 0.5), "4 more with no response");
  }

  private static Trial trial(String technique, double[] y, double[]... inputs) {
    Trial trial = Trial.of(technique).model(y);
    for (int i = 0; i < inputs.length; i++) {
      trial.source("input", inputs[i]).with("label", (char) ('a' + i));
    }
    return trial;
  }

  private static double[] column(Outcome outcome, int table, int column) {
    return outcome.tables().get(table).rows().stream()
        .mapToDouble(row -> row.values().get(column))
        .toArray();
  }

  private static void assertFigure(Outcome outcome, String name, double expected) {
    assertThat(outcome.figures().get(name)).as("%s", outcome).isCloseTo(expected, within(1e-8));
  }

  private static void assertUndecided(Trial trial, String words) {
    Outcome outcome = trial.outcome();
    assertThat(outcome.message()).contains(words);
    assertThat(outcome.verdict()).isEqualTo(Verdict.UNDECIDED);
  }
}
