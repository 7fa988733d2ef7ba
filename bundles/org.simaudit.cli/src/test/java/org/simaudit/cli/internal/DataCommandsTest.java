package org.simaudit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code compare} and {@code inspect}. */
class DataCommandsTest {
  @TempDir Path folder;
  private Path real;
  private Path model;

  @BeforeEach
  void twoTables() throws IOException {
    real = write("real; {a}.csv", "time,wait,load,who\n1,1,5,ann\n2,3,6,bo\n3,2,,cy\n");
    model = write("model.csv", "time,wait,cost\n1,11,1\n2,13,1\n3,12,1\n");
  }

  @Test
  void compareTakesWhatBothSidesHaveAndNamesTheRest() {
    Call call =
        Call.of(
            "compare",
            "--system",
            real,
            "--model",
            model,
            "--technique",
            "welch",
            "--format",
            "json");
    // scipy.stats.ttest_ind([1, 3, 2], [11, 13, 12], equal_var=False): p = 0.00025521
    assertThat(call.out())
        .contains("\"name\":\"wait\"", "\"p\":2.5521", "\"fail\":1", "\"pass\":0");
    assertThat(call.err()).contains("system has): load.", "model has): cost.", "who");
    assertThat(call.out())
        .contains(
            "{\"series\":\"load\",\"side\":\"system\",\"reason\":\"unmatched\"}",
            "{\"series\":\"cost\",\"side\":\"model\",\"reason\":\"unmatched\"}",
            "{\"series\":\"who\",\"side\":\"system\",\"reason\":\"ignored\"}")
        .doesNotContain("{\"series\":\"wait\",\"side\"");
    assertThat(call.status()).isEqualTo(1);
  }

  @Test
  void compareTakesATechniqueAndItsParameters() {
    assertThat(rmse("limit=10.5").status()).isZero();
    assertThat(rmse("limit=9.5").status()).isEqualTo(1);
    assertThat(rmse("limt=9.5").status()).isEqualTo(2);
    assertThat(rmse("limt=9.5").out()).contains("Did you mean 'limit'?");
  }

  @Test
  void compareTakesTheOptionsOfASourceForBothSidesOrForOne() {
    // The model is 10 too high, and its cost is 1.
    assertThat(rmse("limit=0.01", "--model-offset", "-10").status()).isZero();
    assertThat(rmse("limit=0.01", "--offset", "-10").status()).isEqualTo(1);
    assertThat(
            rmse("limit=0.01", "--offset", "-9", "--system-offset", "0", "--model-minus", "cost")
                .status())
        .isZero();
  }

  @Test
  void compareTakesTheOptionsOfADatasetAndAVariable() throws IOException {
    Path sweep = write("sweep.csv", "tills,time,wait\n1,1,1\n1,2,3\n1,3,2\n2,1,7\n2,2,9\n2,3,7\n");
    Call call =
        Call.of(
            "compare",
            "--system",
            real,
            "--model",
            sweep,
            "--model-run",
            "tills",
            "--model-where",
            "tills=2",
            "--system-purpose",
            "validation",
            "--technique",
            "rmse",
            "--param",
            "limit=1",
            "--format",
            "json");
    assertThat(call.out()).contains("\"where\":{\"tills\":\"2\"}", "\"agreement\":\"predictive\"");
    assertThat(call.status()).isEqualTo(1);
    assertThat(rmse("limit=11", "--allow", "coverage").status()).isZero();
    assertThat(rmse("limit=11", "--allow", "covrage").out()).contains("Did you mean 'coverage'?");
  }

  private Call rmse(String parameter, Object... more) {
    Stream<Object> call =
        Stream.of(
            "compare",
            "--system",
            real,
            "--model",
            model,
            "--series",
            "wait",
            "--technique",
            "rmse",
            "--param",
            parameter);
    return Call.of(Stream.concat(call, Stream.of(more)).toArray());
  }

  @Test
  void filesAreInNaturalOrderAndCountOnce() throws IOException {
    Path ten = write("run10.csv", "wait\n1\n");
    Path two = write("run2.csv", "wait\n2\n");
    Call call = Call.of("compare", "--system", real, "--model", ten, two, ten, "--format", "json");
    assertThat(call.out()).containsSubsequence("run2.csv", "run10.csv").contains("\"nModel\":2");
  }

  @Test
  void compareRefusesAWrongCall() throws IOException {
    Path other = write("other.csv", "time,delay\n1,1\n2,2\n");
    assertRefused("no series of the same name", "--model", other);
    assertRefused("does not exist", "--model", folder.resolve("gone.csv"));
    assertRefused("is a folder", "--model", folder);
    assertRefused("Only one side", "--model", model, "--system-series", "wait");
    assertRefused(
        "--statistic: statistic='avg' is not valid", "--model", model, "--statistic", "avg");
    assertRefused("--model-derive: ", "--model", model, "--model-derive", "gap");
    assertRefused("Name it with --series", "--model", model, "--model-scale", "60");
    assertRefused("nothing is kept", "--model", model, "--from", "3", "--system-to", "2");
    assertRefused("makes its axis dates", "--model", model, "--start", "2024-03-31", "--to", "2");
    assertRefused("is an input", "--model", model, "--output", model);
  }

  private void assertRefused(String cause, Object... more) {
    Object[] args = new Object[3 + more.length];
    System.arraycopy(new Object[] {"compare", "--system", real}, 0, args, 0, 3);
    System.arraycopy(more, 0, args, 3, more.length);
    Call call = Call.of(args);
    assertThat(call.err()).contains(cause);
    assertThat(call.status()).isEqualTo(2);
  }

  @Test
  void inspectSummarisesEachSeriesAndAcceptsText() {
    Call call = Call.of("inspect", real, "--format", "json");
    assertThat(call.out())
        .contains(
            "\"n\":3,\"missing\":0,\"mean\":2,\"sd\":1,\"min\":1,\"max\":3,\"first\":1,\"last\":2")
        .contains("\"n\":2,\"missing\":1,\"mean\":5.5", "\"text\":[\"who\"]", "\"problems\":[]");
    assertThat(call.status()).isZero();
    assertThat(Call.of("inspect", real).out()).containsPattern("load +2 +1 +5.5 +5 +6\n");
  }

  @Test
  void inspectSplitsRuns() throws IOException {
    Path days = write("days.csv", "shift,wait\na,1\na,3\nb,7\n");
    assertThat(Call.of("inspect", days, "--run", "shift", "--series", "wait").out())
        .contains("2 runs")
        .containsPattern("(?s)wait +2 +0 +2 .*wait +1 +0 +7 ");
  }

  @Test
  void inspectNamesWhatItCannotReadAndGoesOn() throws IOException {
    Path bad = write("bad.csv", "wait\n1\n2x\n3\n");
    Call call = Call.of("inspect", bad, folder.resolve("gone.csv"), model);
    assertThat(call.out()).contains("bad.csv:3", "ERROR " + folder.resolve("gone.csv"), "cost");
    assertThat(call.status()).isEqualTo(2);
  }

  @Test
  void inspectSuggestsTheNearestSeries() {
    Call call = Call.of("inspect", model, "--series", "wiat");
    assertThat(call.out()).contains("Did you mean 'wait'?");
    assertThat(call.status()).isEqualTo(2);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
