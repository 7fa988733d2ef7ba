package org.simaudit.cli.internal.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simaudit.cli.internal.Call;

class DraftCommandTest {
  @TempDir Path folder;
  private Path real;
  private Path model;

  @BeforeEach
  void writeData() throws IOException {
    real =
        Files.writeString(
            folder.resolve("real.csv"), "time,wait (min),T_upper\n0,1,5\n1,2,7\n2,4,9\n");
    model =
        Files.writeString(
            folder.resolve("a;b.csv"), "time,waitingTime (s),ULT\n0,60,50\n1,120,70\n2,240,90\n");
  }

  private Call draft(Object... more) {
    return Call.of(
        Stream.concat(Stream.of("draft", "--system", real, "--model", model), Stream.of(more))
            .toArray());
  }

  @Test
  void theDraftAuditsFromWhereItIsWritten() {
    Path plan = folder.resolve("plans/lab.simaudit");
    assertThat(draft("-o", plan).err())
        .contains("converted to min", "Unmatched in the system: T_upper.");
    assertThat(plan)
        .content()
        .contains("name=\"lab\"", "files=\"../real.csv\"", "technique=\"nse\"");
    assertThat(Call.of("audit", plan).status()).isZero();
    assertThat(draft("-o", plan, "--force", "--match", "T_upper=ULT").status()).isZero();
    assertThat(Call.of("audit", plan).status()).isEqualTo(1);
  }

  @Test
  void theBankExampleGivesAPlanThatDecides() {
    Path bank = Path.of("../../examples/bank");
    Path plan = folder.resolve("bank.simaudit");
    Call.of(
        "draft",
        "--system",
        bank.resolve("observed"),
        "--model",
        bank.resolve("results"),
        "-o",
        plan);
    assertThat(Call.of("audit", plan, "--format", "json").out())
        .contains("\"name\":\"service_2\"", "\"undecided\":0", "\"problems\":[]");
  }

  @Test
  void nothingIsReplacedUnasked() throws IOException {
    Path plan = Files.writeString(folder.resolve("p.simaudit"), "mine");
    assertRefused(draft("-o", plan), "--force");
    assertRefused(draft("-o", real, "--force"), "ends in .simaudit");
    assertThat(plan).hasContent("mine");
  }

  @Test
  void aGuessIsNotTaken() throws IOException {
    Files.writeString(model, "time,wait_max\n0,1\n1,2\n");
    assertRefused(draft(), "Guess, not in the plan: wait (min)=wait_max");
    assertThat(draft("--match", "wait (min)=wait_max").out()).contains("series=\"wait_max\"");
  }

  @Test
  void aWrongCallIsExplained() {
    assertRefused(draft("--match", "T_uper=ULT"), "Did you mean 'T_upper'?");
    assertRefused(draft("--match", "ULT"), "Write SYSTEM=MODEL");
    assertRefused(draft(real), "on both sides");
    assertRefused(draft(folder.resolve("gone")), "does not exist");
  }

  @Test
  void compareMatchesAndConvertsLikewise() {
    Call call = Call.of("compare", "--system", real, "--model", model, "--technique", "nse");
    assertThat(call.err()).contains("Matched wait (min) with waitingTime (s)");
    assertThat(call.status()).isZero();
  }

  private static void assertRefused(Call call, String cause) {
    assertThat(call.err()).contains(cause);
    assertThat(call.out()).isEmpty();
    assertThat(call.status()).isEqualTo(2);
  }
}
