package org.simaudit.benchmarks.study;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.simaudit.engine.internal.plan.TechniqueCatalog;
import org.simaudit.engine.internal.techniques.StandardTechniques;

/** Measures how often each test is wrong, and writes the tables of docs/error-rates.md. */
public final class Study {
  private static final String TRIALS_OPTION = "--trials=";
  private static final int TRIALS = 2000;

  private Study() {}

  /** Takes the page, then any of {@code --trials=N} and the names of sections. */
  public static void main(String[] args) {
    TechniqueCatalog catalog = new TechniqueCatalog(StandardTechniques.all());
    System.exit(run(catalog, Path.of(args[0]), List.of(args).subList(1, args.length), System.err));
  }

  /** Gives 0 if the targets are met, 1 if one is missed, and 2 if the study cannot be run. */
  static int run(TechniqueCatalog catalog, Path page, List<String> words, PrintStream log) {
    List<String> uncovered = Sections.uncovered(catalog.declarations());
    if (!uncovered.isEmpty()) {
      log.println("No section tries " + String.join(", ", uncovered) + ". Add rows in Sections.");
      return 2;
    }
    int trials = TRIALS;
    List<Section> chosen = new ArrayList<>();
    for (String word : words) {
      List<Section> named = Sections.all().stream().filter(each -> each.id().equals(word)).toList();
      if (word.matches(TRIALS_OPTION + "[1-9]\\d{0,6}")) {
        trials = Integer.parseInt(word.substring(TRIALS_OPTION.length()));
      } else if (named.isEmpty() && !word.equals(Stopping.ID)) {
        log.println(
            "Unknown argument '" + word + "'. Usage: releng/study [--trials=N] [SECTION...]");
        log.println(
            "Sections: "
                + Stopping.ID
                + " "
                + String.join(" ", Sections.all().stream().map(Section::id).toList()));
        return 2;
      }
      chosen.addAll(named);
    }
    try {
      boolean missed = false;
      boolean all = chosen.isEmpty() && !words.contains(Stopping.ID);
      if (all || words.contains(Stopping.ID)) {
        Files.writeString(
            page,
            new Page(Files.readString(page)).with(Stopping.ID, Stopping.markdown(trials)).text());
      }
      for (Section section : all ? Sections.all() : chosen) {
        missed |= misses(new Experiment(catalog, section, trials), page, log);
      }
      return missed ? 1 : 0;
    } catch (IOException e) {
      log.println("Cannot rewrite " + page + ": " + e);
      return 2;
    } catch (RuntimeException e) {
      // Left to the JVM it would give 1, which reads as a missed target.
      e.printStackTrace(log);
      return 2;
    }
  }

  private static boolean misses(Experiment experiment, Path page, PrintStream log)
      throws IOException {
    Section section = experiment.section();
    log.println("Section " + section.id());
    List<Cell> cells = experiment.run();
    Tables tables = new Tables(section, cells, experiment.trials());
    tables.excesses().forEach(line -> log.println("  " + line));
    Files.writeString(
        page, new Page(Files.readString(page)).with(section.id(), tables.markdown()).text());
    return cells.stream().anyMatch(cell -> cell.misses() || cell.criesWolf());
  }
}
