package org.simaudit.engine.internal.techniques;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.simaudit.engine.internal.techniques.Data.assertFigure;
import static org.simaudit.engine.internal.techniques.Data.assertOutcome;
import static org.simaudit.engine.internal.techniques.Data.codes;
import static org.simaudit.engine.internal.techniques.Data.of;
import static org.simaudit.engine.internal.techniques.Data.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.chart.Layer;
import org.simaudit.engine.chart.Meaning;
import org.simaudit.engine.testing.Trial;

class TubeTest {
  private static Trial lateStep() {
    return Trial.of("tube")
        .systemCurve(of(0, 1, 1, 2), of(0, 0, 10, 10))
        .modelCurve(of(0, 1.02, 1.05, 2), of(0, 0, 10, 10))
        .parameter("absolute", 0.1);
  }

  @Test
  void aLateStepNeedsAToleranceInTime() {
    Outcome outcome = lateStep().outcome();
    assertOutcome(
        outcome,
        Verdict.FAIL,
        "the model leaves the tube around the system at 1 of 4 points, and lies 9.9 below it at time 1.02. The tube allows 0.1 either way (4 pairs, time 0 to 2).");
    assertThat(outcome.charts().get(0).layers())
        .filteredOn(layer -> layer.meaning() == Meaning.REJECTED)
        .map(layer -> ((Layer.Points) layer).x())
        .containsExactly(of(1.02));
    assertFigure(lateStep().parameter("time", 0.02).outcome(), "outside", 0);
    assertFigure(lateStep().parameter("time", 0.019).outcome(), "outside", 1);
  }

  @Test
  void aShareMayLieOutside() {
    assertThat(lateStep().parameter("share", 0.25).outcome().verdict()).isEqualTo(Verdict.PASS);
    assertThat(lateStep().parameter("share", 0.24).outcome().verdict()).isEqualTo(Verdict.FAIL);
  }

  @ParameterizedTest
  @CsvSource({
    "300000, 300000.001, relative, 0.002, PASS",
    "300000, 300000.001, range, 0.002, UNDECIDED",
    "0, -1e-9, absolute, 1e-6, PASS",
    "0, 1e-9, relative, 0.1, FAIL",
    "1, 1.1, relative, 0.1, PASS",
    "-100, -110.01, relative, 0.1, FAIL",
    "1e308, -1e308, relative, 0.1, FAIL"
  })
  void aFlatCurveKeepsItsBand(
      double system, double model, String name, double tolerance, Verdict verdict) {
    Trial trial = Trial.of("tube").system(of(system, system)).model(of(model, model));
    assertThat(trial.parameter(name, tolerance).outcome().verdict()).isEqualTo(verdict);
  }

  @Test
  void onlyTheCommonSpanCounts() {
    assertOutcome(
        Trial.of("tube")
            .systemCurve(of(0, 1), of(0, 1))
            .modelCurve(of(0, 1, 2), of(0, 1, 9))
            .outcome(),
        Verdict.PASS,
        "the model stays inside the tube around the system. The tube allows 5% either way (2 pairs, time 0 to 1).");
    Outcome apart =
        Trial.of("tube").systemCurve(of(1, 2), of(5, 5)).modelCurve(of(31, 32), of(5, 5)).outcome();
    assertThat(apart.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(apart.message()).contains("no overlap", "time 1 to 2", "time 31 to 32");
  }

  @Test
  void saysWhatOfTheSystemWasNotChecked() {
    assertThat(codes(Trial.of("tube").system(of(1, 2, 3)).model(of(1, 2)).outcome()))
        .containsExactly("partial-overlap");
    Outcome coarse =
        Trial.of("tube")
            .systemCurve(of(0, 1, 2, 3, 4), of(1, 1, 9, 1, 1))
            .modelCurve(of(0, 4), of(1, 1))
            .outcome();
    assertThat(coarse.cause()).contains("coverage");
    Outcome gap = Trial.of("tube").system(of(1, Double.NaN, 3)).model(of(1, 2, 3)).outcome();
    assertFigure(gap, "nModel", 2);
    assertFigure(gap, "missing", 1);
  }

  @Test
  void neitherInterpolationNorAveragingHidesAStrayPoint() {
    assertFigure(
        Trial.of("tube")
            .systemCurve(of(0, 2), of(1, 1))
            .modelCurve(of(0, 1, 2), of(1, 9, 1))
            .outcome(),
        "outside",
        1);
    assertFigure(
        Trial.of("tube").system(of(5, 5)).model(of(5, 9), of(5, 1)).outcome(), "outside", 2);
  }

  @Test
  void aHeldStateIsNotAcceptedOneSampleLate() {
    Outcome outcome =
        Trial.of("tube")
            .systemCurve(of(0, 1, 2), of(1, 5, 5))
            .with("interpolation", "hold")
            .modelCurve(of(0, 0.5, 1, 2), of(1, 1, 1, 5))
            .outcome();
    assertFigure(outcome, "outside", 1);
  }

  @Test
  void runsThatAreNumbersHaveNoNeighbours() {
    assertFigure(
        Trial.of("tube").system(runs(1, 2)).model(runs(2, 1)).parameter("time", 5).outcome(),
        "outside",
        2);
  }

  // The counts are those of the errors that LBNL's funnel stored with each pair.
  @ParameterizedTest
  @CsvSource({"funnel-success2, 1e-6, PASS, 0, 31", "hvac-funnel-fail1, 0.002, FAIL, 498, 5041"})
  void agreesWithFunnel(String pair, double tolerance, Verdict verdict, int outside, int points)
      throws IOException {
    String corpus = System.getenv("SIMAUDIT_CORPUS");
    assumeTrue(corpus != null, "Set SIMAUDIT_CORPUS to check against funnel's results.");
    String system = table(Path.of(corpus, "pairs", pair, "trended.csv"));
    DoubleSummaryStatistics times =
        system
            .lines()
            .skip(1)
            .mapToDouble(line -> Double.parseDouble(line.split(",")[0]))
            .summaryStatistics();
    Outcome outcome =
        Trial.of("tube")
            .files("system", system)
            .files("model", table(Path.of(corpus, "pairs", pair, "simulated.csv")))
            .parameter("range", tolerance)
            .parameter("time", tolerance * (times.getMax() - times.getMin()))
            .outcome();
    assertThat(outcome.verdict()).isEqualTo(verdict);
    assertFigure(outcome, "outside", outside);
    assertFigure(outcome, "nModel", points);
  }

  private static String table(Path file) throws IOException {
    return Files.readString(file).replaceFirst(".*", "time,v");
  }
}
