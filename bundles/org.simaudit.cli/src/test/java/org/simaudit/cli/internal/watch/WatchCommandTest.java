package org.simaudit.cli.internal.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.simaudit.cli.internal.Call;
import org.simaudit.cli.internal.call.Console;
import org.simaudit.cli.internal.call.ExitStatus;
import org.simaudit.data.internal.query.Transform;
import org.simaudit.data.internal.read.DataReader;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.internal.live.Monitor;
import org.simaudit.engine.internal.plan.AuditContext;
import picocli.CommandLine;

/** Each step stands for one interval, so no test depends on the clock. */
@Timeout(60)
class WatchCommandTest {
  private static final String PLAN =
      """
      <plan xmlns="urn:simaudit:plan:1" name="Twin">
        <dataset id="s" files="system*.csv"/>
        <dataset id="m" files="model.csv"/>
        <comparison id="close" technique="inspection"><parameter name="relative" value="0.1"/></comparison>
        <condition name="Load" type="OR">
          <variable id="load" name="Load {n}" comparison="close">
            <system dataset="s" series="load{n}"/>
            <model dataset="m" series="load{n}"/>
          </variable>
        </condition>
      </plan>
      """;
  private static final String HEADER = "time,load1\n";

  private interface Step {
    void take() throws IOException;
  }

  @TempDir Path folder;
  private Path plan;
  private Path system;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private Duration interval = Duration.ofHours(1);

  @BeforeEach
  void writeAModelThatRunsAhead() throws IOException {
    plan = Files.writeString(folder.resolve("twin.simaudit"), PLAN);
    system = Files.writeString(folder.resolve("system.csv"), HEADER + rows(0, 10, 1));
    Files.writeString(folder.resolve("model.csv"), HEADER + rows(0, 100, 1) + rows(100, 200, 50));
  }

  private static String rows(int from, int to, int value) {
    return IntStream.range(from, to)
        .mapToObj(i -> i + "," + value + "\n")
        .collect(Collectors.joining());
  }

  private Step append(String text) {
    return () -> Files.writeString(system, text, APPEND);
  }

  private List<String> watch(List<String> options, Step... steps) {
    run(out, options, steps);
    return out.toString(UTF_8).lines().toList();
  }

  private ExitStatus run(OutputStream output, List<String> options, Step... steps) {
    WatchCommand command = new WatchCommand();
    String[] args = options.toArray(new String[options.size() + 1]);
    args[options.size()] = plan.toString();
    new CommandLine(command).setCaseInsensitiveEnumValuesAllowed(true).parseArgs(args);
    return command.run(
        new Console(output, err, Map.of(), false), new Script(List.of(steps).iterator(), interval));
  }

  private record Script(Iterator<Step> steps, Duration interval) implements Schedule {
    @Override
    public boolean awaitNext() {
      boolean more = steps.hasNext();
      try {
        if (more) {
          steps.next().take();
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return more;
    }

    @Override
    public boolean isStopped() {
      return Thread.currentThread().isInterrupted();
    }
  }

  private static void assertLines(List<String> lines, String... parts) {
    assertEquals(parts.length, lines.size(), String.join("\n", lines));
    for (int i = 0; i < parts.length; i++) {
      assertTrue(lines.get(i).contains(parts[i]), lines.get(i));
    }
  }

  @Test
  void auditsOnlyWhenThereIsAWholeNewLine() {
    assertLines(
        watch(List.of(), () -> {}, append("10,1\n11,9"), append("0"), () -> {}, append("0\n")),
        "Twin is valid",
        "Waiting for the last line of",
        "Statistical deviation: 'Load 1'. Time to remodel. Took ");
  }

  @Test
  void tellsAStructuralChangeAndFilesThatComeAndGo() {
    Path second = folder.resolve("system2.csv");
    assertLines(
        watch(
            List.of(),
            () -> Files.writeString(second, "time,load1,load2\n1,1,1\n2,1,1\n"),
            () -> Files.delete(second),
            () -> Files.delete(system),
            () -> Files.writeString(system, HEADER + rows(0, 5, 1))),
        "is valid",
        "Structural change: 'Load 2' appeared",
        "'Load 2' vanished",
        "no file matches",
        "is valid");
  }

  @Test
  void appliesAnEditAndOutlivesABrokenOne() {
    assertLines(
        watch(
            List.of(),
            () -> Files.writeString(plan, "<plan"),
            append(rows(10, 20, 2)),
            () -> Files.writeString(plan, PLAN.replace("0.1", "0.9"))),
        "is valid",
        "the last good plan is kept: " + plan + ":1",
        "Twin is invalid",
        "is valid");
  }

  @Test
  void aWindowForgetsThePastUntilTheSystemStartsAgain() {
    assertLines(
        watch(
            List.of("--window", "5"),
            append(rows(10, 20, 9)),
            append(rows(20, 30, 1)),
            append(rows(30, 150, 50)),
            () -> Files.writeString(system, HEADER + rows(0, 20, 1))),
        "is valid",
        "is invalid",
        "is valid",
        "is valid",
        "is valid");
  }

  @Test
  void forgettingChangesNoFigure() throws IOException {
    Random random = new Random(7);
    Optional<Transform.Period> window = Optional.of(new Transform.Length(12));
    Watch watch = new Watch(plan, window, 1, false);
    Monitor fresh = new Monitor(AuditContext.standard(), DataReader.standard(), window, 1);
    Path[] files = {system, folder.resolve("model.csv")};
    int[] ends = {10, 200};
    for (int i = 0; i < 120; i++) {
      int side = random.nextInt(2);
      if (random.nextInt(12) == 0) {
        Files.writeString(files[side], HEADER);
        ends[side] = 0;
      }
      int end =
          Math.max(ends[side], ends[1 - side] * random.nextInt(2) - 9) + 1 + random.nextInt(20);
      Files.writeString(files[side], rows(ends[side], end, i), APPEND);
      ends[side] = end;
      assertEquals(
          fresh.audit(AuditRequest.of(plan)).result().nodes().get(0).outcome().figures(),
          watch.look(() -> false).orElseThrow().result().nodes().get(0).outcome().figures(),
          "step " + i);
    }
  }

  @Test
  void remodelsOnceForEachChangeToInvalidAfterItsPatience() throws IOException {
    Path calls = Files.createDirectory(folder.resolve("calls"));
    String command = "cat > '" + calls + "'/$$; echo noise; exit 7";
    List<String> lines =
        watch(
            List.of(
                "--window", "5", "--patience", "2", "--on-invalid", command, "--format", "json"),
            append(rows(10, 20, 9)),
            () -> {},
            append(rows(20, 30, 1)),
            append(rows(30, 40, 9)),
            append(rows(40, 50, 9)),
            append(rows(50, 60, 9)),
            append(rows(60, 70, 1)),
            append(rows(70, 80, 9)),
            append(rows(80, 90, 9)));
    assertEquals(9, lines.size());
    assertTrue(lines.stream().allMatch(line -> line.startsWith("{\"plan\":\"Twin\"")));
    try (var files = Files.list(calls)) {
      List<Path> inputs = files.toList();
      assertEquals(2, inputs.size());
      assertEquals(
          Set.of(lines.get(4), lines.get(8)),
          Set.of(Files.readString(inputs.get(0)).strip(), Files.readString(inputs.get(1)).strip()));
    }
    assertTrue(err.toString(UTF_8).contains("on-invalid: noise"));
    assertTrue(err.toString(UTF_8).contains("failed with status 7"));
  }

  @Test
  void goesOnWhileTheCommandRuns() {
    Path gate = folder.resolve("gate");
    assertLines(
        watch(
            List.of(
                "--on-invalid",
                "until [ -e '" + gate + "' ] || [ ! -d '" + folder + "' ]; do sleep 0.05; done"),
            append(rows(10, 20, 9)),
            append(rows(20, 30, 9)),
            () -> Files.createFile(gate)),
        "is valid",
        "Time to remodel",
        "is invalid");
  }

  @Test
  void saysWhenItOverranTheInterval() {
    assertFalse(watch(List.of()).get(0).contains("overran"));
    interval = Duration.ofNanos(1);
    assertTrue(watch(List.of()).get(1).contains("overran the interval"));
  }

  @Test
  void endsQuietlyOnAClosedPipe() {
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    assertEquals(ExitStatus.OK, run(closed, List.of(), () -> Files.delete(system)));
    assertTrue(Files.exists(system));
    assertEquals("", err.toString(UTF_8));
  }

  @Test
  void refusesAWrongCallAndAPlanThatIsBrokenFromTheStart() throws IOException {
    assertTrue(Call.of("watch", plan, "--interval", "0s").err().contains("not a valid --interval"));
    assertTrue(Call.of("watch", plan, "--window", "5kg").err().contains("not a valid --window"));
    assertTrue(Call.of("watch", plan, "--patience", "0").err().contains("at least 1"));
    Call broken = Call.of("watch", Files.writeString(plan, "<plan"));
    assertEquals(2, broken.status());
    assertTrue(broken.err().contains("twin.simaudit:1"), broken.err());
  }
}
