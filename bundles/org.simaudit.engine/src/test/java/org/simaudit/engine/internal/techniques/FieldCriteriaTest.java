package org.simaudit.engine.internal.techniques;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.simaudit.engine.internal.techniques.Data.assertFigure;
import static org.simaudit.engine.internal.techniques.Data.assertOutcome;
import static org.simaudit.engine.internal.techniques.Data.assertUndecided;
import static org.simaudit.engine.internal.techniques.Data.codes;
import static org.simaudit.engine.internal.techniques.Data.of;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.testing.Trial;

/** The reference values come from each criterion's formula in NumPy 2.4, with corrcoef and std. */
class FieldCriteriaTest {
  private static Trial usual(String technique) {
    return Trial.of(technique).system(of(41, 52, 36, 48, 39, 60)).model(of(38, 53, 31, 41, 37, 49));
  }

  @Test
  void kgeNamesItsWeakestPart() {
    Outcome outcome = usual("kge").outcome();
    assertThat(outcome.verdict()).isEqualTo(Verdict.PASS);
    assertFigure(outcome, "statistic", 0.8197038715688242);
    assertFigure(outcome, "correlation", 0.8869804710540945);
    assertThat(kge(3, 2, 1).message()).startsWith("the model does not rise and fall");
    assertThat(kge(0, 2, 4).message()).startsWith("the model varies more");
    assertThat(kge(3, 4, 5).message()).startsWith("the model misses the system's level");
    assertThat(kge(2, 3, 4).verdict()).as("at the limit").isEqualTo(Verdict.FAIL);
    assertFigure(kge(2, 2, 2), "statistic", 1 - Math.sqrt(2));
  }

  private static Outcome kge(double... model) {
    return Trial.of("kge").system(of(1, 2, 3)).model(model).outcome();
  }

  @Test
  void kgeNeedsASystemThatVaries() {
    assertUndecided(
        Trial.of("kge").system(of(5, 5)).model(of(5, 5)).outcome(), "stays at 5", "value");
  }

  @ParameterizedTest
  @CsvSource({"kge", "pbias", "ashrae"})
  void aMeanOfZeroIsNoDivisor(String technique) {
    assertUndecided(
        Trial.of(technique).system(of(0.1, 0.2, -0.3)).model(of(0.1, 0.2, -0.3)).outcome(),
        "mean is 0",
        "nse");
  }

  @Test
  void pbiasHoldsEitherWay() {
    assertFigure(usual("pbias").outcome(), "statistic", 9.782608695652174);
    assertThat(Trial.of("pbias").system(of(0.4, 0.4)).model(of(0.3, 0.3)).outcome().verdict())
        .isEqualTo(Verdict.PASS);
    assertOutcome(
        Trial.of("pbias").system(of(10, 10)).model(of(3, 23)).outcome(),
        Verdict.FAIL,
        "the model exceeds the system's total. PBIAS -30%, beyond the limit of ±25%; system mean 10, model mean 13 (2 pairs by row).");
  }

  @Test
  void ashraeHoldsBothFigures() {
    Outcome outcome = usual("ashrae").outcome();
    assertFigure(outcome, "nmbe", 11.73913043478261);
    assertFigure(outcome, "cvrmse", 14.054982500212708);
    assertThat(outcome.message()).contains("hourly values in its bias,", "NMBE 11.7%, beyond 10%");
    assertThat(usual("ashrae").parameter("p", 0).outcome().verdict()).isEqualTo(Verdict.PASS);
    assertThat(
            usual("ashrae").parameter("p", 0).parameter("interval", "monthly").outcome().verdict())
        .isEqualTo(Verdict.FAIL);
    assertThat(usual("ashrae").parameter("p", 6).outcome().verdict()).isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void aNegativeMeanDoesNotPassEveryError() {
    assertThat(Trial.of("ashrae").system(of(-10, -10)).model(of(-1, -19)).outcome().verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void ashraeNoticesMonthlyValues() {
    String bills = "time,v\n2024-01-01,10\n2024-02-01,12\n2024-03-01,9\n";
    Trial trial =
        Trial.of("ashrae").files("system", bills).files("model", bills.replace(",9", ",9.1"));
    assertThat(codes(trial.outcome())).containsExactly("other-interval");
    assertThat(codes(trial.parameter("interval", "monthly").outcome())).isEmpty();
  }

  @Test
  void gehScalesCountsToAnHour() {
    Trial trial =
        Trial.of("geh")
            .files("system", "Time (s),v\n0,130\n900,0\n")
            .files("model", "Time (s),v\n0,100\n900,0\n");
    Outcome hourly = trial.outcome();
    assertThat(hourly.verdict()).isEqualTo(Verdict.PASS);
    assertThat(codes(hourly)).containsExactly("other-interval");
    Outcome outcome = trial.parameter("minutes", 15).outcome();
    assertThat(outcome.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(outcome.figures().get("largestGeh")).isCloseTo(5.60, within(0.005));
    assertFigure(outcome, "statistic", 0.5);
    assertThat(trial.parameter("share", 0.5).outcome().verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void gehMustBeBelowItsLimitAndOfCounts() {
    assertFigure(Trial.of("geh").system(of(125)).model(of(75)).outcome(), "outside", 1);
    Outcome outcome = Trial.of("geh").system(of(5, -1)).model(of(5, 1)).outcome();
    assertThat(outcome.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(outcome.message()).contains("the system has the value -1");
  }

  @Test
  void theilSplitsTheError() {
    Outcome outcome = usual("theil").parameter("limit", 0.05).outcome();
    assertThat(outcome.verdict()).isEqualTo(Verdict.FAIL);
    assertFigure(outcome, "statistic", 0.06639098970107);
    assertFigure(outcome, "um", 0.5813397129186603);
    assertFigure(outcome, "us", 0.019937646187108138);
    assertFigure(outcome, "uc", 1 - 0.5813397129186603 - 0.019937646187108138);
    assertThat(
            Trial.of("theil")
                .system(of(0, 0))
                .model(of(0, 0))
                .parameter("limit", 0)
                .outcome()
                .verdict())
        .isEqualTo(Verdict.PASS);
  }

  @ParameterizedTest
  @CsvSource({"kge", "pbias", "ashrae", "theil"})
  void theUnitOfTheDataPlaysNoPart(String technique) {
    for (double scale : of(1e-200, 1e200)) {
      Trial plain = usual(technique);
      Trial scaled =
          Trial.of(technique)
              .system(of(41, 52, 36, 48, 39, 60))
              .with("scale", scale)
              .model(of(38, 53, 31, 41, 37, 49))
              .with("scale", scale);
      if (technique.equals("theil")) {
        List.of(plain, scaled).forEach(trial -> trial.parameter("limit", 0.1));
      }
      assertFigure(scaled.outcome(), "statistic", plain.outcome().figures().get("statistic"));
    }
  }

  @Test
  void monthlyValuesAreNoticedHoweverTheAxisSpellsItsUnit() {
    String bills = "time (days),v\n0,5\n31,6\n59,7\n";
    Outcome outcome = Trial.of("ashrae").files("system", bills).files("model", bills).outcome();
    assertThat(Data.codes(outcome)).contains("other-interval");
  }
}
