package org.simaudit.engine.internal.techniques;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Figure;
import org.simaudit.engine.technique.Technique;
import org.simaudit.engine.testing.Trial;
import org.simaudit.stats.internal.fitting.DistributionFamily;

/** A built-in technique is one class and its registration. {@link Trial} checks its figures too. */
class DeclarationsTest {
  private static final List<Declaration> ALL =
      StandardTechniques.all().stream().map(Technique::declaration).toList();
  private static final Path HOME = Path.of("src/main/java/org/simaudit/engine/internal/techniques");
  private static final Pattern BRANCH =
      Pattern.compile(
          "(?:\\bcase|\\b(?:equals|contains|entry|Set\\.of)\\()\\s*(?:\"[^\"]*\",\\s*)*\"(%1$s)\"|\"(%1$s)\"\\.equals"
              .formatted(ALL.stream().map(Declaration::id).collect(Collectors.joining("|"))));

  /** These also name commands, attributes and their values. */
  private static final Set<String> EVERYDAY = Set.of("auto", "value", "change", "fit", "turing");

  @Test
  void eachIsRegistered() throws IOException {
    assertThat(sources(HOME))
        .filteredOn(file -> !file.getParent().equals(HOME))
        .extracting(file -> file.getFileName().toString().replace(".java", ""))
        .filteredOn(name -> name.endsWith("Technique"))
        .containsExactlyInAnyOrderElementsOf(
            StandardTechniques.all().stream().map(one -> one.getClass().getSimpleName()).toList());
  }

  @Test
  void nothingElseBranchesOnAnId() throws IOException {
    assertThat(
            branches(
                "switch (id) { case \"x\", \"nse\" -> 1; } node.technique().equals(\"value\"); key.equals(\"value\");"))
        .hasSize(2);
    List<String> found = new ArrayList<>();
    for (String bundle : List.of("engine", "report", "cli", "builder", "ui")) {
      for (Path file : sources(Path.of("../org.simaudit." + bundle, "src"))) {
        if (!file.getParent().toString().contains(HOME.toString())
            && !file.getName(3).toString().equals("test")) {
          branches(Files.readString(file))
              .forEach(code -> found.add(file.getFileName() + ": " + code));
        }
      }
    }
    assertThat(found).as("Let the technique's declaration say it").isEmpty();
  }

  @Test
  void eachPromisedFigureIsDeclared() throws IOException {
    for (String line : Files.readAllLines(Path.of("../../releng/api/techniques.txt"))) {
      String[] words = line.split(" ");
      // The figures of auto are those of its choice.
      if (words[1].equals("figure") && !words[0].equals("auto")) {
        assertThat(declared(words[0]).figure(words[2])).as(line).isPresent();
      }
    }
    assertThat(ALL.stream().flatMap(one -> one.figures().stream()).map(Figure::name))
        .containsAll(Files.readAllLines(Path.of("../../releng/api/figures.txt")));
    for (DistributionFamily law : DistributionFamily.values()) {
      assertThat(declared("fit").figures()).extracting(Figure::name).containsAll(law.parameters());
    }
  }

  @Test
  void anOutcomeCarriesTheTechniqueThatAutoChose() {
    Outcome outcome = Trial.of("auto").systemValue(3).model(new double[] {4}).outcome();

    assertThat(outcome.technique()).contains(declared("value"));
    assertThat(outcome.describe("estimate").title()).isEqualTo("System minus model");
  }

  @Test
  void aFigureThatIsNotDeclaredIsStillReadable() {
    Outcome outcome = Outcome.of(Verdict.PASS, "");

    assertThat(Stream.of("peakLoad", "p", "nModel").map(name -> outcome.describe(name).title()))
        .containsExactly("Peak load", "p-value", "Size of the model's sample");
  }

  private static Declaration declared(String id) {
    return StandardTechniques.named(id).declaration();
  }

  private static List<String> branches(String source) {
    return Stream.of(source.split("[;{}]"))
        .filter(
            code ->
                BRANCH
                    .matcher(code)
                    .results()
                    .map(match -> match.group(match.group(1) == null ? 2 : 1))
                    .anyMatch(id -> !EVERYDAY.contains(id) || code.contains("echnique")))
        .map(String::strip)
        .toList();
  }

  private static List<Path> sources(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    }
  }
}
