package org.simaudit.cli.internal.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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

  @Test
  void severalRunsOfACurveAreComparedAsCurves() throws IOException {
    writeRuns("real", "time,level", 3, 1, 2);
    writeRuns("right", "time,level", 3, 1, 2);
    writeRuns("upside-down", "time,level", 3, -1, 2);
    writeRuns("flat", "time,level", 5, 0, 2);
    assertThat(auditOfDraft("real", "right").status()).isZero();
    assertThat(auditOfDraft("real", "upside-down").status()).isEqualTo(1);
    assertThat(auditOfDraft("real", "flat").status()).isEqualTo(1);
  }

  @Test
  void noiseGetsMeansAndANoisyCourseIsOnlyAGuess() throws IOException {
    writeRuns("noise", "time,level", 3, 0, 20);
    writeRuns("more-noise", "time,level", 3, 0, 20);
    writeRuns("noisy", "time,level", 3, 1, 20);
    assertThat(draftOf("noise", "more-noise").err()).contains("(auto)");
    assertThat(auditOfDraft("noise", "more-noise").out()).contains("means-only");
    assertRefused(draftOf("noisy", "noise"), "The system's runs share a course");
    assertRefused(draftOf("noise", "noisy"), "The model's runs share a course");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "time,level\n", "Segmentation fault\n"})
  void lostRunsLeaveThePlanUndecided(String content) throws IOException {
    writeRuns("real", "time,level", 3, 1, 2);
    writeRuns("sim", "time,level", 2, 1, 2);
    for (int run = 3; run <= 8; run++) {
      Files.writeString(folder.resolve("sim/run-" + run + ".csv"), content);
    }
    assertThat(auditOfDraft("real", "sim").status()).isEqualTo(3);
  }

  @Test
  void soDoDeadLinks() throws IOException {
    writeRuns("real", "time,level", 3, 1, 2);
    writeRuns("sim", "time,level", 3, 1, 2);
    Files.createSymbolicLink(folder.resolve("sim/run-4.csv"), folder.resolve("gone"));
    assertThat(auditOfDraft("real", "sim").status()).isEqualTo(3);
  }

  @Test
  void anEmptyFileOfAnotherNameIsNoLostRun() throws IOException {
    writeRuns("real", "time,level", 3, 1, 2);
    writeRuns("sim", "time,level", 3, 1, 2);
    Files.writeString(folder.resolve("sim/errors.csv"), "");
    assertThat(draftOf("real", "sim").err()).contains("Left out: errors.csv (empty)");
    assertThat(auditOfDraft("real", "sim").status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"le\u0001vel", "\u001b[1mlevel", "\"le\nvel\"", "le\u007fvel"})
  void aNameWithAControlCharacterIsFoundAgain(String name) throws IOException {
    writeRuns("real", "time," + name, 3, 1, 2);
    writeRuns("sim", "time," + name, 3, 1, 2);
    assertThat(auditOfDraft("real", "sim").status()).isZero();
  }

  /** Runs of one period of a sine around 100, with an amplitude of 30 times the sign. */
  private void writeRuns(String side, String header, int count, int sign, double noise)
      throws IOException {
    Random random = new Random(side.hashCode());
    Files.createDirectories(folder.resolve(side));
    for (int run = 1; run <= count; run++) {
      StringBuilder table = new StringBuilder(header + "\n");
      for (int t = 0; t < 100; t++) {
        double level = 100 + sign * 30 * Math.sin(Math.PI * t / 50) + noise * random.nextGaussian();
        table.append(t + "," + level + "\n");
      }
      Files.writeString(folder.resolve(side + "/run-" + run + ".csv"), table);
    }
  }

  private Call draftOf(String measured, String simulated) {
    return Call.of(
        "draft",
        "--system",
        folder.resolve(measured),
        "--model",
        folder.resolve(simulated),
        "--force",
        "-o",
        folder.resolve("drafted.simaudit"));
  }

  private Call auditOfDraft(String measured, String simulated) {
    assertThat(draftOf(measured, simulated).status()).isZero();
    return Call.of("audit", folder.resolve("drafted.simaudit"), "--format", "json");
  }

  private static void assertRefused(Call call, String cause) {
    assertThat(call.err()).contains(cause);
    assertThat(call.out()).isEmpty();
    assertThat(call.status()).isEqualTo(2);
  }
}
