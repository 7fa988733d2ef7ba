package org.simaudit.cli.internal;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simaudit.cli.api.ApiRecord;
import org.simaudit.cli.api.JsonKeys;
import org.simaudit.cli.internal.call.ExitStatus;
import org.simaudit.cli.internal.watch.Watch;
import org.simaudit.engine.internal.live.LiveAuditStep;
import org.simaudit.report.internal.WatchLine;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What scripts were promised: commands, flags, their defaults, exit statuses and JSON keys. */
class CommandLineApiTest {
  private static final Path BANK = Path.of("../../examples/bank/bank.simaudit");
  private static final Path FACTORY = Path.of("../../examples/factory/factory.simaudit");

  @TempDir private Path folder;

  @Test
  void commandsAndFlagsAreAsRecorded() throws IOException {
    List<String> lines = new ArrayList<>();
    CommandLine root = Commands.parserFor();
    Stream.concat(Stream.of(root), root.getSubcommands().values().stream())
        .map(CommandLine::getCommandSpec)
        .forEach(
            command ->
                facts(command).forEach(fact -> lines.add(command.qualifiedName() + " " + fact)));
    for (ExitStatus status : ExitStatus.values()) {
      lines.add("exit status " + status.code() + " is " + status);
    }
    ApiRecord.named("command-line.txt").holds(lines);
  }

  @Test
  void jsonKeysAreAsRecorded() throws IOException {
    Path good = Files.writeString(folder.resolve("good.csv"), table());
    Path bad = Files.writeString(folder.resolve("bad.csv"), "wait\n1\n2x\n3\n");
    Path broken = Files.writeString(folder.resolve("broken.simaudit"), "<plan");
    Set<String> keys = new TreeSet<>();
    keys.addAll(keys("audit", BANK, FACTORY, broken, planWithANote()));
    keys.addAll(keys("audit", BANK, "--baseline", earlierResult()));
    keys("compare", "--system", good, "--model", good).stream()
        .filter(key -> key.contains("leftOut"))
        .forEach(keys::add);
    keys.addAll(keys("inspect", good, bad));
    keys.addAll(keys("fit", good, "--series", "wait"));
    keys.addAll(keys("selftest", BANK));
    keys.addAll(keys("techniques"));
    keys.addAll(JsonKeys.of("watch", watchLine()));
    ApiRecord.named("json.txt").holds(keys);
  }

  private static List<String> facts(CommandSpec command) {
    List<String> facts = new ArrayList<>();
    facts.add(
        "needs "
            + command.options().stream()
                .filter(ArgSpec::required)
                .map(OptionSpec::longestName)
                .toList());
    command
        .positionalParameters()
        .forEach(each -> facts.add("argument " + each.index() + " takes " + each.arity()));
    for (OptionSpec option : command.options()) {
      Object initial = option.initialValue();
      for (String name : option.names()) {
        facts.add(
            name + " takes " + option.arity() + (option.isMultiValue() ? ", repeatedly" : ""));
      }
      if (initial instanceof Number
          || initial instanceof Enum<?>
          || initial instanceof String
          || initial instanceof Path) {
        facts.add(option.longestName() + " = " + initial.toString().toLowerCase(Locale.ROOT));
      }
      Class<?> type = option.auxiliaryTypes()[0];
      for (Object value : type.isEnum() ? type.getEnumConstants() : new Object[0]) {
        facts.add(option.longestName() + " may be " + value.toString().toLowerCase(Locale.ROOT));
      }
    }
    return facts;
  }

  private static Set<String> keys(Object... call) throws IOException {
    Object[] args = Stream.concat(Stream.of(call), Stream.of("--format", "json")).toArray();
    return JsonKeys.of(call[0].toString(), Call.of(args).out());
  }

  /** The bank's result with a variable that it no longer has. */
  private Path earlierResult() throws IOException {
    String json = Call.of("audit", BANK, "--format", "json").out();
    return Files.writeString(
        folder.resolve("earlier.json"),
        json.replace("\"variables\":[{\"id\":\"", "\"variables\":[{\"id\":\"old-"));
  }

  private Path planWithANote() throws IOException {
    return Files.writeString(
        folder.resolve("note.simaudit"),
        """
        <plan xmlns="urn:simaudit:plan:1">
          <dataset id="d" files="good.csv" purpose="validation"/>
          <dataset id="halves" files="{half}ood.csv"/>
          <comparison id="c" technique="welch"/>
          <comparison id="any" technique="auto"/>
          <condition name="All" type="OR">
            <variable id="one" name="One" comparison="any">
              <system value="1"/><model dataset="d" series="wait" statistic="max"/>
            </variable>
            <variable id="lost" name="Lost" comparison="c" allow="trend">
              <system dataset="d" series="wait"/><model dataset="d" series="none"/>
            </variable>
            <variable id="split" name="Split" comparison="c" by="half">
              <system value="1"/><model dataset="halves" series="wait"/>
            </variable>
            <variable id="v" name="V" comparison="c">
              <system dataset="d" series="wait"/><model dataset="d" series="wait"/>
            </variable>
          </condition>
        </plan>""");
  }

  private static String watchLine() throws IOException {
    LiveAuditStep look =
        new Watch(BANK, Optional.empty(), 1, false).look(() -> false).orElseThrow();
    StringWriter line = new StringWriter();
    Duration second = Duration.ofSeconds(1);
    new WatchLine(look, OffsetDateTime.now(), second, second, 1, List.of()).writeJson(line);
    return line.toString();
  }

  private static String table() {
    StringBuilder table = new StringBuilder("time,wait\n");
    for (int row = 1; row <= 60; row++) {
      table.append(row).append(',').append(1 + row * 37 % 61 / 7.0).append('\n');
    }
    return table.append("Total,300\n").toString();
  }
}
