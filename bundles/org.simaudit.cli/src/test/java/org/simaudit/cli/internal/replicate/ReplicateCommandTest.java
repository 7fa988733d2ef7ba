package org.simaudit.cli.internal.replicate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.simaudit.cli.internal.Call;
import org.simaudit.cli.internal.Main;

@Timeout(120)
class ReplicateCommandTest {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String PLAN =
      """
      <plan xmlns='urn:simaudit:plan:1' name='Runs'>
        <dataset id='runs' files='results/%s'/>
        <comparison id='c' technique='precision'><parameter name='absolute' value='%s'/></comparison>
        <condition name='C' type='OR'>
          <variable id='v' name='V' comparison='c'><model dataset='runs' series='%s'/></variable>
        </condition>
      </plan>
      """;

  /** Notes the call, and writes the last two digits of the seed. */
  private static final String WRITE =
      "cd \"$0\"; echo $1 >>calls; printf 'v\\n%s\\n' $(($2 % 100)) >results/r$1.csv;";

  @TempDir Path folder;
  private Path plan;

  @BeforeEach
  void writePlan() throws IOException {
    plan = Files.writeString(folder.resolve("p.simaudit"), PLAN.formatted("*.csv", 20, "v"));
  }

  @Test
  void drivesTheBankToAStopThroughAKill() throws Exception {
    for (String name : List.of("Bank.java", "model.properties")) {
      Files.copy(Path.of("../../examples/bank", name), folder.resolve(name));
    }
    String source = folder.resolve("Bank.java").toString();
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source))
        .isZero();
    Files.writeString(plan, PLAN.formatted("*.sca", 18, "Bank.door.customers:count"));
    String script =
        "cd \"$0\"; echo $1 >>calls; if [ $1 = 3 ] && [ ! -e held ]; then"
            + " echo 'version 3' >results/Bank-3.sca; touch held; exec sleep 100; fi; exec '"
            + JAVA
            + "' -XX:TieredStopAtLevel=1 -cp . Bank model --run $1 --seed $2";
    Process first = startUntilHeld(script);
    List<ProcessHandle> children = first.descendants().toList();
    Call second = replicate(script);
    first.destroyForcibly().waitFor();
    children.forEach(ProcessHandle::destroyForcibly);
    assertThat(second.err()).contains("Another 'simaudit replicate'");
    assertThat(Call.of("audit", plan).out()).contains("'Bank-3.sca' may be part of a run");

    Call resumed = replicate(script, "--jobs", "2");
    assertThat(resumed.status()).as(resumed.err()).isZero();
    assertThat(resumed.err()).contains("Set aside 1 file", "Resuming after 2 runs");
    List<String> calls = new ArrayList<>(calls());
    calls.remove("3");
    assertThat(calls)
        .containsExactlyInAnyOrderElementsOf(
            IntStream.rangeClosed(1, calls.size()).mapToObj(Integer::toString).toList());
    assertThat(Call.of("audit", "-v", plan).out()).contains(calls.size() + " runs are enough");
  }

  @Test
  void aSignalStopsTheChildrenAndSetsTheirOutputAside() throws Exception {
    Process process = startUntilHeld(WRITE + "trap 'exit 0' TERM; sleep 100 & touch held; wait");
    List<ProcessHandle> children = process.descendants().toList();
    process.destroy();
    process.waitFor();
    assertThat(children).isNotEmpty().allMatch(child -> child.info().command().isEmpty());
    assertThat(folder.resolve("results")).isEmptyDirectory();
  }

  @Test
  void theRunsDoNotDependOnTheJobs() {
    Call alone = replicate(WRITE);
    assertThat(alone.status()).as(alone.err()).isZero();
    assertThat(alone.err()).contains("too few");
    assertThat(replicate(WRITE, "--restart", "--jobs", "4").out()).isEqualTo(alone.out());
  }

  @Test
  void aFailedRunIsSetAsideAndItsNeighboursAreKept() throws IOException {
    Files.writeString(plan, PLAN.formatted("*.csv", 0.1, "v"));
    String script = WRITE + "[ $1 != 2 ] || [ -e mended ]";
    assertThat(replicate(script, "--jobs", "3").err()).contains("Run 2 failed");
    assertThat(folder.resolve("results").toFile().list())
        .containsExactlyInAnyOrder("r1.csv", "r3.csv");
    assertThat(folder.resolve(".simaudit-runs/p.simaudit.d/aside-1/results/r2.csv")).exists();
    Files.createFile(folder.resolve("mended"));
    assertThat(replicate(script, "--max-runs", "5").status()).isEqualTo(3);
    assertThat(calls()).containsExactlyInAnyOrder("1", "2", "2", "3", "4", "5");
    assertThat(replicate(WRITE).err()).contains("another command");
  }

  @Test
  void runsWithoutAFileOfTheirOwnAreRefused() throws IOException {
    assertThat(replicate("true").err()).contains("Run 1 wrote no file");
    assertThat(replicate(WRITE.replace("r$1", "all")).err()).contains("Run 2 wrote no file");
    Path old = Files.writeString(folder.resolve("results/old.csv"), "v\n1\n");
    assertThat(replicate(WRITE).err()).contains("did not make", "old.csv");
    assertThat(old).exists();
  }

  @Test
  void aDesignsValuesReachTheSimulatorAsTheyAre() throws IOException {
    Path design = Files.writeString(folder.resolve("d.csv"), "run,a\n1,\"$(x), {run} *\"\n2,-1\n");
    String script = WRITE + "printf %s \"$3\" >a$1";
    assertThat(replicate(script, "--design", design.toString()).status()).isZero();
    assertThat(folder.resolve("a1")).hasContent("$(x), {run} *");
    assertThat(calls()).containsExactly("1", "2");
    Files.writeString(design, "run,a\n1,0\n3,1\n");
    assertThat(replicate(script, "--design", design.toString()).err())
        .contains("d.csv:3: 'run' must be 2");
  }

  private List<String> calls() throws IOException {
    return Files.readAllLines(folder.resolve("calls"));
  }

  private Process startUntilHeld(String script) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                JAVA,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(words(script));
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    while (!Files.exists(folder.resolve("held"))) {
      assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
      Thread.sleep(20);
    }
    return process;
  }

  private Call replicate(String script, String... options) {
    return Call.of(words(script, options).toArray());
  }

  private List<String> words(String script, String... options) {
    return Stream.of(
            List.of("replicate", plan.toString()),
            List.of(options),
            List.of("--", "sh", "-c", script, folder.toString(), "{run}", "{seed}", "{a}"))
        .flatMap(List::stream)
        .toList();
  }
}
