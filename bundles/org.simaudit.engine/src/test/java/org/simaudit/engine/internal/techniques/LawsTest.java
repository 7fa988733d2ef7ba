package org.simaudit.engine.internal.techniques;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.testing.Trial;

class LawsTest {
  private static final double[] X = {1, 2, 3, 4, 5, 6, 7, 8};
  private static final double GAP = Double.NaN;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a = 2 + b*2 | PASS",
        "a = (2 + b)*2 | FAIL",
        "a - b - 1 = 4 | PASS",
        "a/2/2 = -(1 - b) | PASS",
        "a*1e-1 + .2 = b/3 | PASS",
        "a = 1/(1/(b - 3)) + 8 | UNDECIDED",
        "a = c | UNDECIDED"
      })
  void arithmeticHasItsUsualMeaning(String equation, Verdict verdict) {
    assertThat(law(equation, new double[] {8}, new double[] {3}).outcome().verdict())
        .isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a*b | ends where it needs '='",
        "a = (b | ends where it needs ')'",
        "a = b%2 | '%' at character 6",
        "a = b = 2 | '=' at character 7",
        "a - b = 0 | Move a term over",
        "a = a | does not depend on the data"
      })
  void aBadEquationIsAnErrorInThePlan(String equation, String message) {
    assertThat(law(equation, X, X).result().problems())
        .anyMatch(problem -> problem.message().contains(message));
  }

  @Test
  void gapsInDifferentRowsDoNotShiftTheSources() {
    Outcome same = law("a = b", new double[] {1, GAP, 3, 4}, new double[] {1, 2, GAP, 4}).outcome();
    assertThat(same.verdict()).isEqualTo(Verdict.PASS);
    assertThat(same.message()).contains("2 rows, without 2 incomplete");
    assertThat(law("a = b", new double[] {GAP, 3, 1}, new double[] {3, GAP, 1}).outcome().message())
        .contains("only 1 of 3 rows");
    assertThat(law("a = b", X, new double[] {1, 2}).outcome().verdict())
        .isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void theValuesOfOneSourceAreNotAveragedToMeetTheRunsOfAnother() {
    Outcome outcome =
        Trial.of("balance")
            .parameter("equation", "a = b")
            .model(new double[] {1, 3}, new double[] {2, 6})
            .with("label", "a")
            .with("statistic", "values")
            .model(new double[] {2}, new double[] {4})
            .with("label", "b")
            .outcome();
    assertThat(outcome.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(outcome.message()).contains("statistic=\"values\"");
  }

  @Property(tries = 12, seed = "6")
  void anOffsetIsTracedToItsVariable(@ForAll @IntRange(max = 2) int faulty, @ForAll long seed) {
    Random random = new Random(seed);
    double[][] columns = new double[3][60];
    for (int i = 0; i < 60; i++) {
      columns[1][i] = 1 + 4 * random.nextDouble();
      columns[2][i] = 1 + 4 * random.nextDouble();
      columns[0][i] = columns[1][i] * columns[2][i];
      columns[faulty][i] += 0.5;
    }
    assertThat(law("c*b = a", columns).outcome().figures()).containsEntry("culprit", faulty + 1.0);
  }

  @Test
  void aProportionalErrorOrVariablesInStepNameNobody() {
    Outcome factor = law("a = b", X, map(x -> 1.1 * x)).outcome();
    assertThat(factor.message()).contains("cannot be attributed");
    Outcome inStep = law("a = b", X, map(x -> x + 3)).outcome();
    assertThat(inStep.message()).contains("'a' and 'b' alike");
    assertThat(inStep.figures()).doesNotContainKey("culprit");
  }

  // scipy.stats.linregress(x, y): intercept and intercept_stderr, with t on 6 degrees of freedom.
  @Test
  void theInterceptMatchesScipy() {
    Outcome outcome = origin(new double[] {3.9, 7.2, 9.8, 13.3, 15.9, 18.8, 22.2, 25.1}).outcome();
    assertThat(outcome.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(outcome.figures().get("estimate")).isCloseTo(0.9714285714285715, within(1e-9));
    assertThat(outcome.figures().get("p")).isCloseTo(0.0010650550206892518, within(1e-9));
  }

  @Test
  void exactLinesAreDecidedAndCurvesAndConstantsAreNot() {
    assertThat(origin(map(x -> 0.1 * x)).outcome().verdict()).isEqualTo(Verdict.PASS);
    assertThat(origin(map(x -> 0.1 * x + 1e-6)).outcome().verdict()).isEqualTo(Verdict.FAIL);
    assertThat(origin(map(x -> x * x)).outcome().message()).contains("bends");
    assertThat(origin(map(x -> 0)).outcome().verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(origin(map(x -> 2 + Math.log(x))).parameter("scale", "semilog").outcome().figures())
        .hasEntrySatisfying("estimate", value -> assertThat(value).isCloseTo(2, within(1e-9)));
  }

  private static double[] map(DoubleUnaryOperator function) {
    return Arrays.stream(X).map(function).toArray();
  }

  private static Trial origin(double[] response) {
    return Trial.of("origin").model(response).source("input", X);
  }

  private static Trial law(String equation, double[]... columns) {
    Trial trial = Trial.of("balance").parameter("equation", equation);
    for (int i = 0; i < columns.length; i++) {
      trial.model(columns[i]).with("label", (char) ('a' + i));
    }
    return trial;
  }
}
