package org.simaudit.engine.internal.techniques;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.testing.Trial;

class TracePatternsTest {
  private static final double[] TIME = series(400, i -> 0.5 * i);

  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({"0", "0.05"})
  void residualsNameEachPatternWithItsSize(double noise) {
    assertPattern(noise, i -> wave(i) + 0.3, "an offset", "estimate", 0.3);
    assertPattern(noise, i -> 1.2 * wave(i), "a wrong gain", "gain", 1.2);
    assertPattern(noise, i -> wave(i) + (i - 200) / 400.0, "a drift", "drift", 1);
    assertPattern(noise, i -> wave(i + 3), "a lag", "lag", 1.5);
    assertPattern(noise, i -> wave(i - 12.5), "a lag", "lag", -6.25);
    assertPattern(noise, i -> wave(i) + Math.sin(i) / 2, "a period", "period", Math.PI);
  }

  @Test
  void residualsNameMemoryAndChangingScatter() {
    double[] memory = autoregression(400, 0.7);
    assertThat(residuals(i -> wave(i) + memory[i]).figures().get("autocorrelation"))
        .isCloseTo(0.7, within(0.1));
    assertThat(
            residuals(i -> wave(i) + random.nextGaussian() * (i < 200 ? 1 : 3))
                .figures()
                .get("scatterRatio"))
        .isCloseTo(3, within(0.5));
  }

  @Test
  void measurementNoiseIsNoGain() {
    Outcome outcome = residuals(i -> wave(i) + 2 * random.nextGaussian());
    assertThat(outcome.verdict()).isEqualTo(Verdict.PASS);
    assertThat(outcome.figures().get("detectable")).isCloseTo(0.35, within(0.04));
  }

  @ParameterizedTest
  @CsvSource({"residuals", "spectral"})
  void degenerateDataGetTheRightVerdict(String id) {
    assertThat(verdict(id, Data.WAVE, Data.WAVE)).isEqualTo(Verdict.PASS);
    assertThat(verdict(id, series(99, i -> 0.1 + 0.2), series(99, i -> 0.3)))
        .isEqualTo(Verdict.PASS);
    assertThat(verdict(id, series(99, i -> 5), series(99, i -> 9))).isEqualTo(Verdict.FAIL);
    assertThat(verdict(id, series(512, i -> i % 2), series(512, i -> 0.5))).isEqualTo(Verdict.FAIL);
    assertThat(verdict(id, series(7, i -> i), series(7, i -> i))).isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void spectralNamesThePeriodsOfAMissingCycle() {
    double[] system = series(4096, i -> random.nextGaussian() + Math.sin(2 * Math.PI * i / 20));
    Outcome outcome = Trial.of("spectral").system(system).model(autoregression(3000, 0)).outcome();
    assertThat(outcome.message())
        .startsWith(
            "the spectra differ: the model varies too little at periods of 15.5 to 22.3 values");
  }

  @Test
  void spectralSeesTheWrongHeightOfASharedCycle() {
    assertThat(
            verdict(
                "spectral", series(1024, i -> Math.sin(i)), series(1024, i -> 1.5 * Math.sin(i))))
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void spectralPassesAnotherRunOfTheSameProcessAndSaysWhatItLeavesOut() {
    Outcome outcome =
        Trial.of("spectral")
            .system(autoregression(4096, 0.9))
            .model(autoregression(4096, 0.9))
            .outcome();
    assertThat(outcome.verdict()).isEqualTo(Verdict.PASS);
    assertThat(outcome.message()).contains("leave the means out", "It would catch");
  }

  @Test
  void spectralComparesAtOneStepOrNotAtAll() {
    assertThat(spectralAt(series(800, i -> 0.25 * i)).verdict()).isEqualTo(Verdict.PASS);
    assertThat(spectralAt(series(800, i -> 0.3 * i)).message())
        .contains("Record the model at the system's step");
    assertThat(spectralAt(series(800, i -> i * i)).message()).contains("not evenly spaced");
  }

  @Test
  void spectralConvertsTheUnitOfTheAxis() {
    assertThat(spectralIn("s", 1, "min", 1).verdict()).isNotEqualTo(Verdict.PASS);
    assertThat(spectralIn("s", 60, "min", 1).verdict()).isEqualTo(Verdict.PASS);
    assertThat(spectralIn("s", 1, "m", 1).message()).contains("no conversion is known");
  }

  /** The same values on both sides, each at a step of its own. */
  private static Outcome spectralIn(String unit, int step, String modelUnit, int modelStep) {
    double[] values = series(512, i -> Math.sin(i));
    return Trial.of("spectral")
        .files("system", curveIn(unit, series(512, i -> i * step), values))
        .files("model", curveIn(modelUnit, series(512, i -> i * modelStep), values))
        .outcome();
  }

  private static String curveIn(String unit, double[] at, double[] values) {
    return Trial.curve(at, values).replace("time,v", "time,v\n[" + unit + "],[kg]");
  }

  private static Outcome spectralAt(double[] at) {
    return Trial.of("spectral")
        .systemCurve(TIME, Arrays.stream(TIME).map(Math::sin).toArray())
        .modelCurve(at, Arrays.stream(at).map(Math::sin).toArray())
        .outcome();
  }

  private void assertPattern(
      double noise, IntToDoubleFunction system, String name, String figure, double size) {
    Outcome outcome = residuals(i -> system.applyAsDouble(i) + noise * random.nextGaussian());
    assertThat(outcome.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(outcome.message()).startsWith("the errors show " + name);
    assertThat(outcome.figures().get(figure)).isCloseTo(size, within(0.03 * Math.abs(size)));
  }

  private static Outcome residuals(IntToDoubleFunction system) {
    return Trial.of("residuals")
        .systemCurve(TIME, series(400, system))
        .modelCurve(TIME, series(400, TracePatternsTest::wave))
        .outcome();
  }

  private static Verdict verdict(String id, double[] system, double[] model) {
    return Trial.of(id).system(system).model(model).outcome().verdict();
  }

  private double[] autoregression(int count, double memory) {
    return DoubleStream.iterate(0, last -> memory * last + random.nextGaussian())
        .limit(count)
        .toArray();
  }

  private static double wave(double step) {
    return 10 + Math.sin(step / 9);
  }

  private static double[] series(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }
}
