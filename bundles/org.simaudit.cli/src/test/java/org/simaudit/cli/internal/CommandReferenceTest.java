package org.simaudit.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.simaudit.cli.manual.Page;
import org.simaudit.cli.manual.ShellCommand;
import org.simaudit.model.internal.rules.Attribute;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** The manual names every command and option of the program, and no others. */
class CommandReferenceTest {
  private static final CommandLine PROGRAM = Commands.parserFor();
  private static final Pattern OPTION = Pattern.compile("(?<=^|[\\s\\[])--[a-z][a-z-]*");
  private static final Pattern CALL = Pattern.compile("(?:^|[\\s/])simaudit ([a-z]+)\\b([^|;&]*)");
  private static final String SHARED = "Shared options";

  @ParameterizedTest
  @MethodSource("org.simaudit.cli.internal.Commands#names")
  void aCommandHasASectionWithItsOptions(String command) {
    Map<String, Set<String>> sections = optionsBySection();
    assertThat(sections).containsKey(command);
    assertThat(sections.get(command)).isSubsetOf(options(command));
    Set<String> documented = new HashSet<>(sections.get(command));
    documented.addAll(sections.get(SHARED));
    // The generated tables of the page on plans describe these.
    documented.addAll(attributeFlags());
    assertThat(documented).as("the options of %s", command).containsAll(options(command));
  }

  @Test
  void everyCallAndOptionInTheManualExists() throws IOException {
    List<String> code = new ArrayList<>();
    for (Page page : Page.all()) {
      Page.within(page.document(), Code.class).map(Code::getLiteral).forEach(code::add);
      page.blocks().stream()
          .filter(block -> !List.of("text", "json").contains(block.language()))
          .flatMap(block -> ShellCommand.of(block).stream())
          .forEach(command -> code.add(command.text()));
    }
    assertThat(code).contains("--fail-fast").filteredOn(CommandReferenceTest::isWrong).isEmpty();
  }

  @Test
  void everyOptionOfADatasetSourceOrVariableIsAFlagOfCompare() {
    assertThat(options("compare")).containsAll(attributeFlags()).contains("--model-minus");
  }

  private static List<String> attributeFlags() {
    Stream<String> sided =
        Stream.concat(Attribute.OF_DATASET.stream(), Attribute.OF_SOURCE.stream())
            .flatMap(
                each -> Stream.of("--", "--system-", "--model-").map(side -> side + each.flag()));
    return Stream.concat(sided, Attribute.OF_VARIABLE.stream().map(each -> "--" + each.flag()))
        .toList();
  }

  @Test
  void aWrongCallIsCaught() {
    assertThat(List.of("./simaudit check a", "simaudit fit a --window 2", "audit --seed", "--slow"))
        .allMatch(CommandReferenceTest::isWrong);
  }

  private static boolean isWrong(String code) {
    if (code.startsWith("--")) {
      Set<String> known = new HashSet<>(PROGRAM.getCommandSpec().optionsMap().keySet());
      Commands.names().forEach(command -> known.addAll(options(command)));
      return !known.containsAll(optionsIn(code));
    }
    boolean bare = Commands.names().contains(code.split(" ")[0]);
    return CALL.matcher(bare ? "simaudit " + code : code)
        .results()
        .anyMatch(
            call ->
                !Commands.names().contains(call.group(1))
                    || !options(call.group(1)).containsAll(optionsIn(call.group(2))));
  }

  /** The options that each section of the reference names on their own. */
  private static Map<String, Set<String>> optionsBySection() {
    Map<String, Set<String>> sections = new HashMap<>();
    Set<String> current = new HashSet<>();
    Node page = Page.read(Path.of("docs/command-line.md")).document();
    for (Node node : Page.within(page, Node.class).toList()) {
      if (node instanceof Heading heading && heading.getLevel() == 2) {
        current = sections.computeIfAbsent(Page.text(heading), title -> new HashSet<>());
      } else if (node instanceof Code code && code.getLiteral().startsWith("--")) {
        current.addAll(optionsIn(code.getLiteral()));
      }
    }
    return sections;
  }

  /** What is quoted, or follows a lone {@code --}, belongs to another program. */
  private static List<String> optionsIn(String code) {
    String own = code.replaceAll("'.*?'| -- .*", "");
    return OPTION.matcher(own).results().map(MatchResult::group).toList();
  }

  private static List<String> options(String command) {
    Stream<OptionSpec> options =
        PROGRAM.getSubcommands().get(command).getCommandSpec().options().stream();
    return options
        .flatMap(option -> Arrays.stream(option.names()))
        .filter(name -> name.startsWith("--"))
        .toList();
  }
}
