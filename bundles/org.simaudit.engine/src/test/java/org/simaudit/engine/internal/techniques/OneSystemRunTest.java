package org.simaudit.engine.internal.techniques;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simaudit.engine.internal.techniques.Data.WAVE;
import static org.simaudit.engine.internal.techniques.Data.assertFigure;
import static org.simaudit.engine.internal.techniques.Data.assertUndecided;
import static org.simaudit.engine.internal.techniques.Data.codes;
import static org.simaudit.engine.internal.techniques.Data.of;
import static org.simaudit.engine.internal.techniques.Data.runs;
import static org.simaudit.engine.internal.techniques.Data.runsOfLength;
import static org.simaudit.engine.internal.techniques.Data.use;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Severity;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.technique.Side.Extent;
import org.simaudit.engine.testing.Trial;

/**
 * Expected figures are from SciPy 1.17, with ttest_ind on the samples that each technique forms.
 */
class OneSystemRunTest {
  private static final double[] MEANS = {11.8, 12.3, 12.1, 11.6, 12.5};
  private static final double[][] MODEL = runsOfLength(1000, MEANS);
  private static final double[] RAMP = IntStream.range(0, 200).asDoubleStream().toArray();

  @Test
  void predictionTreatsTheSystemAsOneMoreRun() {
    Outcome outcome = Trial.of("prediction").system(WAVE).model(MODEL).outcome();
    assertThat(outcome.verdict()).isEqualTo(Verdict.PASS);
    assertThat(outcome.message())
        .startsWith("no difference found.")
        .contains("(prediction interval; mean of 1 run against means of 5 runs).");
    assertFigure(outcome, "p", 0.8920130342869408);
    assertThat(outcome.notes()).isEmpty();
    assertThat(Trial.of("prediction").system(of(14)).model(MODEL).outcome().verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @ParameterizedTest
  @CsvSource({"100, a wrong model can pass", "2000, a correct model can fail"})
  void predictionNotesRunsOfUnlikeLength(int length, String effect) {
    Outcome outcome =
        Trial.of("prediction").system(WAVE).model(runsOfLength(length, MEANS)).outcome();
    assertThat(codes(outcome)).containsExactly("unlike-length");
    assertThat(outcome.notes().get(0).message()).contains("1003 values", "model " + length, effect);
  }

  @Test
  void runsOfOneSpanAreAlikeAtAnyRateOfSampling() {
    Extent hourly = new Extent(25, OptionalDouble.of(24));
    assertThat(RunLengths.notes(hourly, List.of(new Extent(1441, OptionalDouble.of(24)))))
        .isEmpty();
    assertThat(RunLengths.notes(hourly, List.of(new Extent(25, OptionalDouble.of(1440)))))
        .isEmpty();
    assertThat(RunLengths.notes(hourly, List.of(new Extent(1, OptionalDouble.empty())))).isEmpty();
    assertThat(RunLengths.notes(hourly, List.of(new Extent(361, OptionalDouble.of(6)))))
        .singleElement()
        .satisfies(note -> assertThat(note.message()).contains("spans 24", "model 6", "Shorter"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"prediction", "decimation"})
  void theRunsMustBeOneAgainstSeveral(String technique) {
    assertUndecided(
        Trial.of(technique).system(WAVE, WAVE).model(MODEL).outcome(), "there are 2", "welch");
    assertUndecided(
        Trial.of(technique).system(WAVE).model(WAVE).outcome(),
        "the model gives only one number",
        "batch-means");
    Outcome pooled =
        Trial.of(technique).system(WAVE).model(MODEL).with("statistic", "values").outcome();
    assertThat(pooled.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(pooled.message()).contains("Remove the statistic");
  }

  @Test
  void batchMeansCutsOnlyTheLoneRun() {
    Outcome outcome = Trial.of("batch-means").system(WAVE).model(MODEL).outcome();
    assertFigure(outcome, "p", 0.7593133460784316);
    assertFigure(outcome, "low", -0.5013593014031048);
    assertThat(outcome.message())
        .contains("(Welch; means of 10 batches of 1 run against means of 5 runs).");
    assertFigure(
        Trial.of("batch-means").system(MODEL).model(WAVE).outcome(), "high", 0.5013593014031048);
    assertThat(Trial.of("batch-means").systemValue(13).model(WAVE).outcome().verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void batchMeansNotesDriftingBatches() {
    Outcome outcome = Trial.of("batch-means").system(RAMP).model(runs(99, 100)).outcome();
    assertThat(codes(outcome)).containsExactly("trend");
    assertThat(outcome.notes().get(0).remedies()).containsExactly(use("prediction"));
    assertThat(
            Trial.of("batch-means")
                .system(new Random(1).doubles(200).toArray())
                .model(runs(0.4, 0.6))
                .outcome()
                .notes())
        .allMatch(note -> note.code().equals("weak-evidence"));
  }

  @Test
  void batchMeansNeedsAValueForEachBatch() {
    assertUndecided(
        Trial.of("batch-means").system(of(1, 2, 3)).model(MODEL).outcome(),
        "3 values, too few for 10 batches",
        "prediction");
  }

  @Test
  void decimationIsAsPublishedAndWarns() {
    Outcome outcome =
        Trial.of("decimation").system(WAVE).model(MODEL).parameter("loss", 0.01).outcome();
    assertFigure(outcome, "m", 8);
    assertFigure(outcome, "p", 0.7086967808519712);
    assertFigure(outcome, "estimate", -0.06548403120630475);
    assertThat(outcome.notes())
        .singleElement()
        .satisfies(
            note -> {
              assertThat(note.code()).isEqualTo("miscalibrated");
              assertThat(note.severity()).isEqualTo(Severity.WARNING);
              assertThat(note.message()).contains("prediction passes (p = 0.892)");
              assertThat(note.remedies()).containsExactly(use("prediction"));
            });
  }

  @Test
  void decimationSaysWhenARunDoesNotSuitIt() {
    Outcome noisy =
        Trial.of("decimation")
            .system(new Random(1).doubles(600, -1, 1).toArray())
            .model(MODEL)
            .outcome();
    assertUndecided(noisy, "not decimable: it varies so fast", "prediction");
    assertThat(noisy.notes().get(0).message()).contains("prediction fails");
    assertUndecided(
        Trial.of("decimation").system(RAMP).model(MODEL).outcome(), "200 values", "prediction");
    assertThat(
            codes(Trial.of("decimation").system(Arrays.copyOf(WAVE, 499)).model(MODEL).outcome()))
        .containsExactly("short-run", "miscalibrated");
  }

  @Test
  void decimationNotesATrendOnEitherSide() {
    double[] rising = Synthetic.curve(1000, i -> 100 + i / 100.0 + i * i % 7);
    double[][] level = Data.runsOfLength(1000, 107, 109, 108);
    assertThat(Data.codes(Trial.of("decimation").system(rising).model(level).outcome()))
        .containsExactly("trend", "miscalibrated");
    double[] steady = Synthetic.curve(1000, i -> 100 + i * i % 7);
    double[][] drifting = Data.runs(Synthetic.curve(40, i -> 100 + i / 10.0 + i % 3 / 10.0));
    assertThat(Data.codes(Trial.of("decimation").system(steady).model(drifting).outcome()))
        .containsExactly("trend", "miscalibrated");
    assertThat(Data.codes(Trial.of("decimation").system(steady).model(level).outcome()))
        .containsExactly("miscalibrated");
  }
}
