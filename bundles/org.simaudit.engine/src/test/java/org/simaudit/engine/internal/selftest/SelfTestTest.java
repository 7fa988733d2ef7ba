package org.simaudit.engine.internal.selftest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.internal.selftest.SelfTestResult.Catch;
import org.simaudit.engine.internal.selftest.SelfTestResult.Rates;

class SelfTestTest {
  private static final String WELCH = "technique='welch'><parameter name='alpha' value='0.1'/>";
  private static final String OR = "type='OR'";

  @TempDir Path folder;

  /** Independent normal columns a, b and c, each with mean 50 and standard deviation exactly 2. */
  private void write(String file, int runs) throws IOException {
    Random random = new Random(runs + file.hashCode());
    double[][] columns = {normal(random, runs), normal(random, runs), normal(random, runs)};
    StringBuilder text = new StringBuilder("run,a,b,c,same\n");
    for (int i = 0; i < runs; i++) {
      text.append(i + "," + columns[0][i] + "," + columns[1][i] + "," + columns[2][i] + ",3\n");
    }
    Files.writeString(folder.resolve(file), text);
  }

  private static double[] normal(Random random, int count) {
    double[] raw = random.doubles(count).map(unused -> random.nextGaussian()).toArray();
    double mean = Arrays.stream(raw).average().orElseThrow();
    double squares = Arrays.stream(raw).map(x -> (x - mean) * (x - mean)).sum();
    double sd = count > 1 ? Math.sqrt(squares / (count - 1)) : 1;
    return Arrays.stream(raw).map(x -> 50 + 2 * (x - mean) / sd).toArray();
  }

  private AuditRequest plan(
      int days, int runs, String options, String comparison, String condition, String... series)
      throws IOException {
    write("s.csv", days);
    write("m.csv", runs);
    StringBuilder text =
        new StringBuilder("<plan xmlns='urn:simaudit:plan:1' " + options + ">")
            .append(
                "<dataset id='s' files='s.csv' run='run'/><dataset id='m' files='m.csv' run='run'/>")
            .append("<comparison id='k' " + comparison + "</comparison>")
            .append("<condition name='All' " + condition + ">");
    for (int i = 0; i < series.length; i++) {
      String name = series[i].equals("exact") ? "a" : series[i];
      String system =
          series[i].equals("exact") ? "value='50'" : "dataset='s' series='" + name + "'";
      text.append(
              "<variable id='v%d' name='V%d' comparison='k'><system %s/>".formatted(i, i, system))
          .append("<model dataset='m' series='" + name + "'/></variable>");
    }
    return AuditRequest.of(
        Files.writeString(folder.resolve("p.simaudit"), text + "</condition></plan>"));
  }

  private static SelfTestResult test(AuditRequest request) {
    SelfTestResult result = SelfTest.of(request.withoutCharts(), done -> {});
    assertThat(result.audit().problems()).isEmpty();
    return result;
  }

  private static double planRate(AuditRequest request) {
    return test(request).falseAlarms().orElseThrow();
  }

  // The sizes solve scipy.stats.nct.sf(t.isf(alpha / 2, 38), 38, size / (2 * sqrt(2 / 20))) = 0.8.
  @ParameterizedTest
  @CsvSource({"none, 0.1, 1.601", "holm, 0.033, 1.936"})
  void welchOnNormalRunsHasItsNominalRateAndPower(String correction, double rate, double size)
      throws IOException {
    SelfTestResult result =
        test(plan(20, 40, "correction='" + correction + "'", WELCH, OR, "a", "b", "c"));
    assertThat(result.tested()).hasSize(3);
    for (Rates rates : result.tested()) {
      assertThat(rates.standIns()).isEqualTo(20);
      assertThat(rates.falseAlarms()).isCloseTo(rate, within(3 * Math.sqrt(rate / 400)));
      Catch caught = rates.caught().orElseThrow();
      assertThat(caught.size()).isCloseTo(size, withinPercentage(12));
      assertThat(caught.share().orElseThrow()).isCloseTo(caught.size() / 50, within(1e-9));
    }
    assertThat(result.falseAlarms().orElseThrow())
        .isCloseTo(1 - Math.pow(1 - rate, 3), within(0.05));
  }

  @Test
  void thePlansRateFollowsItsWeightsAndSharedRuns() throws IOException {
    // Two of three must fail: scipy.stats.binom.sf(1, 3, 0.1) = 0.028.
    assertThat(
            planRate(plan(10, 40, "threshold='1'", WELCH, "type='AND' weight='1'", "a", "b", "c")))
        .isBetween(0.005, 0.06);
    SelfTestResult copies = test(plan(10, 40, "", WELCH, OR, "a", "a"));
    assertThat(copies.tested().get(0).standIns()).isEqualTo(10);
    assertThat(copies.falseAlarms()).hasValue(copies.tested().get(0).falseAlarms());
  }

  @Test
  void saysWhenTheSystemVariesMore() throws IOException {
    AuditRequest request = plan(5, 20, "", WELCH, OR, "a");
    assertThat(test(request).rows().get(0).remarks()).isEmpty();
    Files.writeString(folder.resolve("s.csv"), "run,a\n1,44\n2,44\n3,50\n4,56\n5,56\n");
    assertThat(test(request).rows().get(0).remarks().get(0)).contains("vary 3 times as much");
  }

  @Test
  void saysWhatItDoesNotMeasure() throws IOException {
    SelfTestResult scatter = test(plan(10, 20, "", "technique='variance'>", OR, "a"));
    assertThat(scatter.rows().get(0).remarks()).anyMatch(text -> text.contains("only shifts"));
    String margin = "technique='equivalence'><parameter name='relative' value='0.05'/>";
    assertThat(SelfTestWords.summary(test(plan(10, 20, "", margin, OR, "a"))))
        .contains("is left undecided");
  }

  @Test
  void repeatsItself() throws IOException {
    AuditRequest request = plan(12, 12, "", WELCH, OR, "a");
    assertThat(test(request).tested()).hasSize(1).isEqualTo(test(request).tested());
  }

  @ParameterizedTest
  @CsvSource({
    "10, 1, inspection, a, has one run",
    "10, 4, welch, a, at least 5",
    "1, 9, prediction, a, at least 10",
    "10, 10, inspection, exact, exact value",
    "10, 10, inspection, same, same result",
    "10, 10, paired-t, a, pairing",
    "10, 10, nse, a, pairing",
    "10, 10, welch, absent, undecided"
  })
  void givesAReasonAndNoRate(int days, int runs, String technique, String series, String reason)
      throws IOException {
    String limit = technique.equals("inspection") ? "<parameter name='relative' value='0.1'/>" : "";
    SelfTestResult result =
        test(plan(days, runs, "", "technique='" + technique + "'>" + limit, OR, series));
    assertThat(result.falseAlarms()).isEmpty();
    assertThat(result.rows().get(0).rates()).isEmpty();
    assertThat(result.rows().get(0).remarks().get(0)).contains(reason);
  }

  @Test
  void stopsWhenCancelled() throws IOException {
    AtomicBoolean cancelled = new AtomicBoolean();
    AuditRequest request = plan(5, 10, "", WELCH, OR, "a").withCancellation(cancelled::get);
    assertThatThrownBy(() -> SelfTest.of(request, done -> cancelled.set(true)))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void anUntestedVariableTakesItsShareOfAlphaUnderAutoToo() throws IOException {
    assertThat(falseAlarmsBesideUntested(WELCH.replace("welch", "auto")))
        .isPositive()
        .isEqualTo(falseAlarmsBesideUntested(WELCH));
  }

  private double falseAlarmsBesideUntested(String comparison) throws IOException {
    return test(plan(8, 16, "correction='holm'", comparison, OR, "b", "exact"))
        .falseAlarms()
        .orElseThrow();
  }
}
