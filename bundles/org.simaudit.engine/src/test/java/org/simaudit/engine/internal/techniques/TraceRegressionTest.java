package org.simaudit.engine.internal.techniques;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.simaudit.engine.internal.techniques.Data.assertFigure;
import static org.simaudit.engine.internal.techniques.Data.codes;
import static org.simaudit.engine.internal.techniques.Data.of;
import static org.simaudit.engine.internal.techniques.Data.runs;
import static org.simaudit.engine.internal.techniques.Data.use;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.testing.Trial;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.regression.ZeroLine;

class TraceRegressionTest {
  private static final double[] X = of(4.1, 5.3, 3.8, 6.9, 5.5, 4.7, 7.2, 6.1);
  private static final double[] Y = of(4.4, 5.0, 4.5, 6.0, 5.4, 4.6, 6.3, 5.9);

  // F from the residuals of numpy.polyfit(x + y, x - y, 1); scipy.stats.f.sf(F, 2, 6)
  @Test
  void kleijnenSeesAWrongVarianceBehindARightMean() {
    Outcome outcome = pairs("kleijnen", X, Y).outcome();
    assertFigure(outcome, "statistic", 17.5214312921812);
    assertFigure(outcome, "p", 0.0031242143329833385);
    assertThat(outcome.message()).startsWith("the variances differ: the model varies too little.");
    assertFigure(
        pairs("kleijnen", X, Y).parameter("log", true).outcome(), "p", 0.007551944801906528);
  }

  // The root of scipy.stats.ncf.sf(critical, 2, 6, 8 * (offset / s) ** 2) = 0.8 is 0.3445.
  @Test
  void aPassSaysWhatOffsetItWouldCatch() {
    double detectable =
        ZeroLine.of(
                IntStream.range(0, 8).mapToDouble(i -> X[i] + Y[i]).toArray(),
                Rounding.differences(X, Y))
            .detectableOffset(0.05);
    assertThat(detectable).isCloseTo(0.3445, within(0.005));
    assertThat(
            pairs("kleijnen", X, Y).parameter("alpha", 0.001).outcome().figures().get("detectable"))
        .isGreaterThan(detectable);
  }

  @Test
  void aConstantOffsetIsNoDifferenceOfVariances() {
    assertThat(
            pairs("kleijnen", X, Arrays.stream(X).map(value -> value + 0.1).toArray())
                .outcome()
                .message())
        .startsWith("the means differ: the model is 0.1 (1.8%) too high.");
  }

  @Test
  void logarithmsNeedPositiveValues() {
    Outcome outcome = pairs("kleijnen", of(1, 2, 3), of(1, 0, 3)).parameter("log", true).outcome();
    assertThat(outcome.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(outcome.message()).contains("the model has 0");
  }

  // numpy.polyfit(x, y, 1)
  @Test
  void theNaiveTestPointsToTheSoundOne() {
    Outcome outcome = pairs("naive-regression", X, Y).outcome();
    assertFigure(outcome, "statistic", 29.436399532183838);
    assertFigure(outcome, "slope", 0.5844216417910445);
    assertFigure(outcome, "df", 2);
    assertFigure(outcome, "dfDenominator", X.length - 2);
    assertFigure(outcome, "intercept", 2.0774020522388073);
    assertThat(codes(outcome)).containsExactly("miscalibrated");
    assertThat(outcome.notes().get(0).message()).contains("kleijnen fails (p = 0.00312)");
    assertThat(outcome.notes().get(0).remedies()).containsExactly(use("kleijnen"));
  }

  @ParameterizedTest
  @CsvSource({"kleijnen", "naive-regression"})
  void degenerateDataGetTheRightVerdict(String id) {
    assertThat(pairs(id, X, X).outcome().verdict()).isEqualTo(Verdict.PASS);
    assertThat(pairs(id, of(0.1 + 0.2, 0.1 + 0.2, 0.3), of(0.3, 0.3, 0.3)).outcome().verdict())
        .isEqualTo(Verdict.PASS);
    assertThat(pairs(id, of(5, 5, 5), of(9, 9, 9)).outcome().verdict()).isEqualTo(Verdict.FAIL);
    assertThat(pairs(id, of(1, 2, 3), of(2, 4, 6)).outcome().verdict()).isEqualTo(Verdict.FAIL);
    assertThat(pairs(id, of(1, 2), of(1, 2)).outcome().verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(pairs(id, of(1e308, 2, 3), of(-1e308, 2, 3)).outcome().verdict())
        .isEqualTo(Verdict.UNDECIDED);
    assertFigure(
        Trial.of(id).system(of(1, Double.NaN, 3, 4)).model(of(1, 2, 3, 4)).outcome(), "missing", 1);
  }

  // A regressor without spread has no slope, but here the errors are as large as can be.
  @ParameterizedTest
  @CsvSource({"kleijnen,1,2,3,3,2,1", "naive-regression,2,2,2,1,2,3"})
  void aConstantRegressorIsNoPass(
      String id, double a, double b, double c, double d, double e, double f) {
    assertThat(pairs(id, of(a, b, c), of(d, e, f)).outcome().verdict())
        .isEqualTo(Verdict.UNDECIDED);
  }

  // Satterthwaite's formula in NumPy; 2 * scipy.stats.t.sf(t, df)
  @Test
  void changeAgreesWithScipyInAnyOrderOfTheSources() {
    Outcome outcome =
        Trial.of("change")
            .system(runs(8.5, 7.7, 10.2, 9.1))
            .with("label", "after")
            .system(runs(4.1, 5.3, 3.8, 6.9))
            .with("label", "before")
            .model(runs(4.4, 5.0, 4.5))
            .with("label", "before")
            .model(runs(6.0, 5.4, 4.6, 6.3, 5.9))
            .with("label", "after")
            .outcome();
    assertFigure(outcome, "estimate", 2.843333333333333);
    assertFigure(outcome, "df", 7.29323142819558);
    assertFigure(outcome, "p", 0.01889463330659068);
    assertThat(outcome.message())
        .startsWith("the model predicts a change of 1.01, but the system's is 3.85.");
  }

  @Test
  void changeForgivesABiasButJudgesItsPowerByTheEffect() {
    Outcome outcome = change("after", 1002, 1003, 1004);
    assertThat(outcome.verdict()).isEqualTo(Verdict.PASS);
    assertThat(codes(outcome)).containsExactly("weak-evidence");
  }

  @Test
  void changeWarnsOfSkewedOrDependentRuns() {
    assertThat(codes(change("after", 1, 2, 1, 3, 90, 1, 2, 4, 1, 2, 25, 1, 3, 2)))
        .contains("non-normal");
    assertThat(codes(change("after", IntStream.range(0, 40).asDoubleStream().toArray())))
        .contains("trend");
  }

  @Test
  void changeSaysWhatItLacks() {
    assertThat(change("later", 1, 2).message())
        .startsWith("the model has no source labelled 'after', only 'before' and 'later'.");
    assertThat(change("after", 1).message())
        .startsWith("the model's source 'after' gives only one number");
  }

  private static Outcome change(String label, double... after) {
    return Trial.of("change")
        .systemValue(900)
        .with("label", "before")
        .systemValue(902)
        .with("label", "after")
        .model(runs(1000, 1001, 1002))
        .with("label", "before")
        .model(runs(after))
        .with("label", label)
        .outcome();
  }

  private static Trial pairs(String id, double[] x, double[] y) {
    return Trial.of(id).system(runs(x)).model(runs(y));
  }
}
