package org.simaudit.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Does what a page says, from top to bottom. docs/contributing.md has the rules. */
final class Reader {
  private final Shell shell;
  private final Sources sources;

  /** What the latest commands printed, or empty if they could not be run. */
  private Optional<String> printed = Optional.of("");

  /** Each file as the page wrote it. */
  private final Map<String, String> written = new HashMap<>();

  Reader(Path scratch, Sources sources) throws IOException {
    this.shell = new Shell(scratch);
    this.sources = sources;
  }

  void follow(Page page) throws IOException, InterruptedException {
    for (Block block : page.blocks()) {
      try {
        if (block.mark().isPresent()) {
          obey(block, block.mark().get());
        } else {
          check(block);
        }
      } catch (AssertionError e) {
        throw new AssertionError(block.place() + ": " + e.getMessage(), e);
      }
    }
  }

  private void check(Block block) throws IOException, InterruptedException {
    switch (block.language()) {
      case "sh" -> run(block);
      case "text", "json" -> printed.ifPresent(output -> assertExcerpt(block, output));
      case "java", "xml" -> {
        if (PlanFragment.isOne(block.text())) {
          assertThat(PlanFragment.problems(block.text(), shell.resolve("a.simaudit"))).isEmpty();
        } else {
          assertThat(sources.have(block)).as("a file in the repository has this code").isTrue();
        }
      }
      default ->
          throw new AssertionError("Give the block a known language, or <!-- not run: REASON -->.");
    }
  }

  private void obey(Block block, Block.Mark mark) throws IOException, InterruptedException {
    switch (mark.verb()) {
      case "write" -> write(mark.argument(), block.text());
      case "passes in" -> tryRecipe(block, mark.argument());
      case "edit" -> edit(shell.resolve(mark.argument()), block.text());
      case "from" -> assertExcerpt(block, Files.readString(shell.resolve(mark.argument())));
      default -> printed = block.language().equals("sh") ? Optional.empty() : printed;
    }
  }

  private void write(String file, String text) throws IOException {
    Files.createDirectories(shell.resolve(file).getParent());
    Files.writeString(shell.resolve(file), text);
    written.put(file, text);
  }

  private void tryRecipe(Block block, String plan) throws IOException, InterruptedException {
    Files.writeString(shell.resolve(plan), new Recipe(block.text()).appliedTo(written.get(plan)));
    run(new Block(block.place(), "sh", "simaudit audit " + plan, Optional.empty()));
  }

  private void run(Block block) throws IOException, InterruptedException {
    StringBuilder output = new StringBuilder();
    for (ShellCommand command : ShellCommand.of(block)) {
      output.append(shell.run(command));
    }
    printed = Optional.of(output.toString());
  }

  private static void edit(Path file, String diff) throws IOException {
    String text = Files.readString(file);
    String before = without('+', diff);
    assertThat(text).containsOnlyOnce(before);
    Files.writeString(file, text.replace(before, without('-', diff)));
  }

  private static String without(char sign, String diff) {
    return diff.lines()
        .filter(line -> line.charAt(0) != sign)
        .map(line -> line.substring(1))
        .collect(Collectors.joining("\n"))
        .strip();
  }

  private static void assertExcerpt(Block block, String whole) {
    assertThat(block.isExcerptOf(whole))
        .withFailMessage("The block is not in:%n%s", whole)
        .isTrue();
  }
}
