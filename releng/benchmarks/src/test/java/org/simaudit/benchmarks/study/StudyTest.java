package org.simaudit.benchmarks.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.plan.TechniqueCatalog;
import org.simaudit.engine.internal.techniques.StandardTechniques;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Technique;

class StudyTest {
  private static final TechniqueCatalog STANDARD = new TechniqueCatalog(StandardTechniques.all());
  private static final String PAGE =
      "Above\n<!-- study long-runs -->\nold\n<!-- end long-runs -->\nBelow\n";

  private final ByteArrayOutputStream log = new ByteArrayOutputStream();
  @TempDir Path folder;

  private record Fixed(String id, Verdict verdict) implements Technique {
    @Override
    public Declaration declaration() {
      return new Declaration(
          id,
          id,
          Declaration.Family.SEVERAL_RUNS,
          Declaration.Kind.TEST,
          "",
          "",
          List.of(),
          List.of());
    }

    @Override
    public Outcome compare(Evidence evidence) {
      return Outcome.of(verdict, "always.");
    }
  }

  @Test
  void aMissFailsTheCommandAndIsOnThePage() throws IOException {
    assertThat(study(always(Verdict.FAIL), "--trials=4", "long-runs")).isEqualTo(1);
    assertThat(Files.readString(folder.resolve("page.md")))
        .startsWith("Above\n")
        .endsWith("Below\n")
        .contains("`auto` on Normal, 30 values: 100.0 ± 0.0 against 13, **a miss**")
        .doesNotContain("old");
  }

  @Test
  void undecidedIsNoFalseAlarmButIsShown() throws IOException {
    assertThat(study(always(Verdict.UNDECIDED), "--trials=4", "long-runs")).isZero();
    assertThat(Files.readString(folder.resolve("page.md"))).contains("| Undecided |", "100/100");
  }

  @Test
  void onlyTheCauseOfACheckCountsAsCryingWolf() {
    Outcome undecided = Outcome.of(Verdict.UNDECIDED, "no verdict.");
    Row row = Row.of("auto", Layout.unreduced(), setting -> true);
    Setting setting = Setting.of(Population.NORMAL, Size.runs(5, 5));
    Tally tooFew = Tally.NONE.plus(undecided, Verdict.FAIL);
    Tally wild = tooFew.plus(undecided.withCause("wild-value"), Verdict.FAIL);
    assertThat(new Cell(row, setting, tooFew, tooFew).criesWolf()).isFalse();
    assertThat(new Cell(row, setting, wild, wild).criesWolf()).isTrue();
    assertThat(wild.doubts()).isEqualTo(Map.of("wild-value", 1));
  }

  @Test
  void aTestThatNoSectionTriesIsAnError() throws IOException {
    assertThat(Sections.uncovered(STANDARD.declarations())).isEmpty();
    assertThat(study(STANDARD.with(new Fixed("novel", Verdict.PASS)))).isEqualTo(2);
    assertThat(log.toString(StandardCharsets.UTF_8)).contains("No section tries novel");
  }

  @Test
  void aWrongCallLeavesThePageAlone() throws IOException {
    assertThat(study(STANDARD, "long-runs", "--trials=0")).isEqualTo(2);
    assertThat(folder.resolve("page.md")).hasContent(PAGE);
  }

  @Test
  void theNumberOfThreadsChangesNothing() {
    Row welch = Row.of("welch", Layout.shift(1), setting -> true);
    Section section =
        new Section(
            "t",
            List.of(Population.NORMAL, Population.COUNTS),
            List.of(Size.runs(5, 5), Size.runs(5, 9)),
            List.of(welch));
    Experiment experiment = new Experiment(STANDARD, section, 200);
    assertThat(new ForkJoinPool(4).submit(experiment::run).join())
        .isEqualTo(new ForkJoinPool(1).submit(experiment::run).join());
  }

  // The first value of a run must already have the textbook moments of the steady state.
  @Test
  void runsStartInTheSteadyState() {
    UniformRandomProvider random = Draw.random(1);
    for (Population population : List.of(Population.AR_99, Population.QUEUE, Population.COUNTS)) {
      int runs = 40_000;
      double sum = 0;
      double squares = 0;
      for (int i = 0; i < runs; i++) {
        double z = (population.run(random, 1)[0] - population.mean()) / population.sd();
        sum += z;
        squares += z * z;
      }
      assertThat(sum / runs).as(population.name()).isCloseTo(0, within(0.02));
      assertThat(squares / runs).as(population.name()).isCloseTo(1, within(0.06));
    }
  }

  private static TechniqueCatalog always(Verdict verdict) {
    return new TechniqueCatalog(
        List.of(new Fixed("auto", verdict), new Fixed("batch-means", verdict)));
  }

  private int study(TechniqueCatalog catalog, String... words) throws IOException {
    Path page = Files.writeString(folder.resolve("page.md"), PAGE);
    return Study.run(
        catalog, page, List.of(words), new PrintStream(log, true, StandardCharsets.UTF_8));
  }
}
