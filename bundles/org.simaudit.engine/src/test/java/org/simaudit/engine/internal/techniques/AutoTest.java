package org.simaudit.engine.internal.techniques;

import static org.assertj.core.api.Assertions.assertThat;
import static org.simaudit.engine.internal.techniques.Data.of;
import static org.simaudit.engine.internal.techniques.Data.runs;
import static org.simaudit.engine.internal.techniques.Synthetic.curve;
import static org.simaudit.engine.internal.techniques.Synthetic.lognormal;
import static org.simaudit.engine.internal.techniques.Synthetic.normal;
import static org.simaudit.engine.internal.techniques.Synthetic.remembering;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.simaudit.engine.Note;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.testing.Trial;
import org.simaudit.stats.internal.Descriptive;

class AutoTest {
  private static final List<DoubleUnaryOperator> SHAPES =
      List.of(
          t -> t,
          t -> t * (1 - t),
          t -> Math.exp(-30 * t),
          t -> t < 0.5 ? 0 : 1,
          t -> t > 0.3 && t < 0.4 ? 1 : 0,
          t -> Math.sin(2 * Math.PI * t),
          t -> Math.sin(26 * Math.PI * t),
          t -> Math.signum(Math.sin(20 * Math.PI * t + 0.1)),
          t -> 7 * t % 1);

  @Test
  void choosesByTheShapeOfTheData() {
    assertChoice(auto().systemValue(10).model(of(10.2)), "value");
    assertChoice(auto().system(runs(9, 11, 10)).model(runs(10, 12, 9)), "welch");
    assertChoice(auto().systemValue(10).model(runs(10, 12, 9)), "welch");
    assertChoice(auto().system(normal(1, 40)).model(normal(2, 60)), "welch");
    assertChoice(auto().system(lognormal(1, 8)).model(lognormal(2, 60)), "welch");
    assertChoice(auto().system(queue(1)).model(queue(2), queue(3), queue(4)), "prediction");
    assertChoice(auto().system(queue(1)).model(queue(2)), "batch-means");
    assertChoice(auto().system(queue(1)).model(normal(2, 50), normal(3, 50)), "batch-means");
    assertChoice(
        auto().system(queue(1)).with("statistic", "p90").model(queue(2)).with("statistic", "p90"),
        "batch-means");
  }

  @Test
  void holdsSingleNumbersToTheTolerance() {
    Trial trial = auto().systemValue(10).modelValue(11);
    assertThat(trial.outcome().verdict()).isEqualTo(Verdict.FAIL);
    assertThat(trial.parameter("relative", 0.2).outcome().verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void saysWhatWouldSettleIt() {
    assertUndecided(
        auto().system(remembering(1, 300, 0.99)).model(remembering(2, 300, 0.99)),
        "Simulate several runs");
    assertUndecided(auto().system(runs(9, 10, 12)).model(of(10)), "Simulate several runs");
    assertUndecided(auto().systemValue(1.6).model(runs(0.2, 3, 0.9, 0.5)), "too skewed");
  }

  @Test
  void neverPassesACurveAgainstItsMirrorImage() {
    for (int size : new int[] {20, 100, 1000}) {
      double[] at = curve(size, i -> i / (double) size);
      for (DoubleUnaryOperator shape : SHAPES) {
        double[] system = Arrays.stream(at).map(shape).map(value -> 10 + value).toArray();
        double mean = Descriptive.mean(system);
        double[] model = curve(size, i -> 2 * mean - system[i]);
        String which = size + " points of shape " + SHAPES.indexOf(shape);
        assertThat(auto().systemCurve(at, system).modelCurve(at, model).outcome().verdict())
            .as(which)
            .isEqualTo(Verdict.UNDECIDED);
        assertThat(auto().system(system).model(model, model).outcome().verdict())
            .as(which)
            .isEqualTo(Verdict.UNDECIDED);
      }
    }
  }

  @Test
  void symmetricRunsGetTheFiguresOfWelch() {
    double[][] system = runs(normal(1, 5));
    double[][] model = runs(normal(2, 30));
    assertThat(auto().system(system).model(model).outcome().figures())
        .isEqualTo(Trial.of("welch").system(system).model(model).outcome().figures());
  }

  @Test
  void aGrossErrorFailsAtATinyAlphaAndNoNoteSendsTheUserElsewhere() {
    double[] model = Arrays.stream(lognormal(2, 50)).map(value -> value + 1000).toArray();
    Outcome outcome =
        auto().system(runs(lognormal(1, 5))).model(runs(model)).parameter("alpha", 1e-5).outcome();
    assertThat(outcome.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(outcome.message()).contains("widened for skew");
    assertThat(outcome.notes()).allMatch(note -> note.remedies().isEmpty());
  }

  @Test
  void aLongMemoryGetsFewerBatches() {
    Outcome outcome =
        auto().system(remembering(1, 4000, 0.99)).model(remembering(2, 4000, 0.99)).outcome();
    assertThat(outcome.figures()).containsEntry("nSystem", 4.0).containsEntry("nModel", 4.0);
    assertThat(outcome.notes()).extracting(Note::code).contains("means-only");
  }

  @Test
  void aCourseIsNotTakenForALongMemory() {
    double[] noise = normal(1, 4000);
    double[] faint = curve(4000, i -> noise[i] + 0.2 * Math.cos(2 * Math.PI * i / 4000));
    assertUndecided(auto().system(faint).model(normal(2, 4000)), "tube or nse");
    double[] wandering = remembering(1, 4000, 0.99);
    assertUndecided(
        auto().system(wandering).model(curve(4000, i -> 20 - wandering[i])), "tube or nse");
  }

  private static Trial auto() {
    return Trial.of("auto");
  }

  private static double[] queue(int seed) {
    return remembering(seed, 2000, 0.7);
  }

  private static void assertChoice(Trial trial, String technique) {
    assertThat(trial.outcome().message()).contains(" Chose " + technique + ", since ");
  }

  private static void assertUndecided(Trial trial, String wayOut) {
    Outcome outcome = trial.outcome();
    assertThat(outcome.message()).contains(wayOut);
    assertThat(outcome.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(outcome.remedies()).isNotEmpty();
  }
}
