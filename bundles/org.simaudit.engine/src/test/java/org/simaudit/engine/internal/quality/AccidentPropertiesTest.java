package org.simaudit.engine.internal.quality;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.techniques.StandardTechniques;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.engine.testing.Probe;
import org.simaudit.engine.testing.Trial;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.means.MeanComparisons;

/**
 * Runs over every registered technique and an added one, by their declarations alone: no accident
 * turns a failure into a pass, and the checks leave clean data their verdict.
 */
class AccidentPropertiesTest {
  /** So many runs of the system and of the model, of this length. */
  private record Layout(int system, int model, int length) {}

  private static final List<Layout> LAYOUTS =
      List.of(
          new Layout(1, 1, 400),
          new Layout(12, 12, 12),
          new Layout(1, 40, 12),
          new Layout(1, 4, 300));

  /** A run as its file has it. */
  private record Run(double[] values, String unit, boolean named, boolean backwards) {
    Run with(double[] others) {
      return new Run(others, unit, named, backwards);
    }

    Run map(IntToDoubleFunction value) {
      return with(IntStream.range(0, values.length).mapToDouble(value).toArray());
    }

    void writeTo(StringBuilder text, int place) {
      if (text.isEmpty()) {
        text.append(named ? "run,link,v\n,,[" : "run,time,v\n,[s],[").append(unit).append("]\n");
      }
      for (int row = 0; row < values.length; row++) {
        int i = backwards ? values.length - 1 - row : row;
        text.append(place)
            .append(named ? ",link-" : ",")
            .append(i)
            .append(',')
            .append((float) values[i])
            .append('\n');
      }
    }
  }

  /** Changes the run at this place. */
  private interface Change {
    Run of(Run run, int place, Role role);
  }

  /** The course that both sides follow, at a row of a run. */
  private interface Process {
    double at(int run, int row, double noise);
  }

  private static final List<Process> PROCESSES =
      List.of(
          (run, row, noise) -> 10 + noise,
          (run, row, noise) -> 10 + 5 * Math.sin(row / 4.0) + noise / 100,
          (run, row, noise) -> 1 + run + row / 100.0 + noise / 1000,
          (run, row, noise) -> 100 + noise);

  /** Ways in which a model can be wrong. */
  private static final List<Change> ERRORS =
      List.of(
          (run, place, role) -> run.map(i -> run.values()[i] + 30),
          (run, place, role) -> run.map(i -> run.values()[run.values().length - 1 - i]),
          (run, place, role) -> run.map(i -> 10 + 6 * (run.values()[i] - 10)),
          (run, place, role) -> run.map(i -> 30 - run.values()[i]),
          (run, place, role) ->
              run.map(i -> run.values()[i] * (1 + i / 50.0) + 9 * Math.sin(place * 7.0)));

  private static final Map<String, Change> ACCIDENTS =
      Map.of(
          "Inf",
              ofModel(
                  run ->
                      run.map(
                          i ->
                              i > run.values().length / 10
                                  ? Double.POSITIVE_INFINITY
                                  : run.values()[i])),
          "trailing NaN",
              ofModel(
                  run -> run.map(i -> i > run.values().length / 10 ? Double.NaN : run.values()[i])),
          "a mark on both sides",
              (run, place, role) ->
                  place == 0 && role != Role.INPUT
                      ? run.map(i -> i == 3 ? -9999 : run.values()[i])
                      : run,
          "a mark in the system",
              (run, place, role) ->
                  place == 0 && role == Role.SYSTEM
                      ? run.map(i -> i == 3 ? 1e20 : run.values()[i])
                      : run,
          "a wild run",
              (run, place, role) ->
                  place == 1 && role == Role.MODEL ? run.map(i -> 4321 * run.values()[i]) : run,
          "a wild value",
              (run, place, role) ->
                  place == 0 && role != Role.INPUT
                      ? run.map(i -> i == 3 ? 7654321 : run.values()[i])
                      : run);

  /** Without a system, a shorter or reordered run is just another run. */
  private static final Map<String, Change> ACCIDENTS_OF_TWO_SIDES =
      Map.of(
          "cut short",
          ofModel(run -> run.with(Arrays.copyOf(run.values(), run.values().length / 4))),
          "rows in another order",
          (run, place, role) -> new Run(run.values(), run.unit(), true, role == Role.MODEL));

  private static final Change NOTHING = (run, place, role) -> run;

  /** Knows nothing of the checks, and asks only for the runs' means. */
  private static final Technique ADDED =
      new Probe(
          evidence -> {
            double[] system = evidence.system().sample().values();
            double[] model = evidence.model().sample().values();
            double p =
                MeanComparisons.welch(system, model)
                    .orElseThrow(() -> new UndecidedException("too few."))
                    .p();
            return Outcome.of(p < 0.01 ? Verdict.FAIL : Verdict.PASS, "compared.");
          });

  private static final List<Technique> ALL =
      Stream.concat(StandardTechniques.all().stream(), Stream.of(ADDED)).toList();

  /** All that look at a model's output, which a judge's answers are not. */
  static Stream<String> techniques() {
    return ALL.stream()
        .filter(
            technique ->
                technique.declaration().inputs().stream()
                    .anyMatch(input -> input.role() == Role.MODEL))
        .map(technique -> technique.declaration().id());
  }

  @ParameterizedTest
  @MethodSource("techniques")
  void noAccidentTurnsAFailureIntoAPass(String id) {
    Map<String, Change> accidents = new TreeMap<>(ACCIDENTS);
    boolean twoSides = declaration(id).family() != Declaration.Family.ONE_SIDE;
    if (twoSides) {
      accidents.putAll(ACCIDENTS_OF_TWO_SIDES);
    }
    int failures = 0;
    for (Layout layout : LAYOUTS) {
      for (Case failing : failures < 3 ? failing(id, layout) : List.<Case>of()) {
        failures++;
        accidents.forEach(
            (name, accident) ->
                assertThat(failing.audit(accident).verdict())
                    .as("%s, %s, %s", id, name, layout)
                    .isNotEqualTo(Verdict.PASS));
        if (twoSides) {
          // The model is just as wrong in hours as it was in minutes.
          Change hours =
              ofModel(
                  run -> new Run(run.map(i -> run.values()[i] / 60).values(), "h", false, false));
          assertThat(failing.audit(hours).verdict())
              .as("another unit, %s", layout)
              .isNotEqualTo(Verdict.PASS);
        }
      }
    }
    assertThat(failures).as("failing comparisons of %s to start from", id).isPositive();
  }

  @ParameterizedTest
  @MethodSource("techniques")
  void cleanDataKeepTheirVerdict(String id) {
    int passes = 0;
    for (Layout layout : LAYOUTS) {
      for (Process process : PROCESSES) {
        Case clean = new Case(id, layout, process, NOTHING, 0);
        Outcome checked = clean.audit(NOTHING);
        passes += checked.verdict() == Verdict.PASS ? 1 : 0;
        assertThat(checked.cause().orElse(""))
            .as("%s, %s: %s", id, layout, checked.message())
            .isNotIn(Check.codes());
      }
    }
    assertThat(passes).as("passing comparisons of %s", id).isPositive();
  }

  /**
   * The first process with which each error fails. Only the first layout is searched for more than
   * one.
   */
  private static List<Case> failing(String id, Layout layout) {
    return ERRORS.stream()
        .flatMap(
            error ->
                PROCESSES.stream()
                    .map(process -> new Case(id, layout, process, error, 0))
                    .filter(Case::failsClearly)
                    .limit(1))
        .limit(layout == LAYOUTS.get(0) ? 2 : 1)
        .toList();
  }

  private static Change ofModel(UnaryOperator<Run> change) {
    return (run, place, role) -> role == Role.MODEL ? change.apply(run) : run;
  }

  private static Declaration declaration(String id) {
    return ALL.stream()
        .map(Technique::declaration)
        .filter(own -> own.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  /** One variable, whose last model source has an error. */
  private record Case(String id, Layout layout, Process process, Change error, long seed) {
    /** The first of these that a parameter takes is given to it, if it has to have a value. */
    private static final List<String> VALUES = List.of("0.3", "before = after");

    /** Any loss of data can tip a failure that is marginal. */
    boolean failsClearly() {
      return IntStream.range(0, 3)
          .mapToObj(other -> new Case(id, layout, process, error, other).audit(NOTHING))
          .allMatch(
              outcome ->
                  outcome.verdict() == Verdict.FAIL
                      && outcome.figures().getOrDefault("outside", 99.0) > 10);
    }

    Outcome audit(Change accident) {
      Declaration declaration = declaration(id);
      Trial trial = id.equals(ADDED.declaration().id()) ? Trial.of(ADDED) : Trial.of(id);
      boolean alone = declaration.family() == Declaration.Family.ONE_SIDE;
      for (Input input : declaration.inputs()) {
        boolean equation = declaration.parameter("equation").isPresent();
        int count =
            alone && input.role() != Role.MODEL
                ? input.role() == Role.INPUT ? input.min() : 0
                : Math.max(equation ? 2 : 1, input.min());
        for (int source = 0; source < count; source++) {
          trial
              .files(
                  Names.of(input.role()), file(input.role(), source, source == count - 1, accident))
              .inRuns();
          if (count == 2) {
            trial.with("label", source == 0 ? "before" : "after");
          }
        }
      }
      for (Parameter<?> parameter : declaration.parameters()) {
        if (parameter.name().equals("above")) {
          trial.parameter("above", 25);
        } else if (parameter.required()
            || parameter.name().equals("relative") && parameter.defaultValue().isEmpty()) {
          trial.parameter(parameter.name(), value(parameter));
        }
      }
      return trial.outcome();
    }

    private static String value(Parameter<?> parameter) {
      return Stream.concat(
              Stream.of("normal").filter(parameter.domain().choices()::contains),
              Stream.concat(parameter.domain().choices().stream(), VALUES.stream()))
          .filter(
              text ->
                  parameter.domain().parse(text).isPresent()
                      && (parameter.domain().type() != String.class || !text.equals("0.3")))
          .findFirst()
          .orElseThrow();
    }

    private String file(Role role, int source, boolean last, Change accident) {
      StringBuilder text = new StringBuilder();
      for (int place = 0;
          place < (role == Role.SYSTEM ? layout.system() : layout.model());
          place++) {
        SplittableRandom random =
            new SplittableRandom(
                1_000_000 * seed + 10_000L * role.ordinal() + 100L * source + place);
        int index = place;
        Run run =
            new Run(new double[layout.length()], "min", false, false)
                .map(i -> process.at(index, i, random.nextGaussian()));
        accident
            .of(role == Role.MODEL && last ? error.of(run, place, role) : run, place, role)
            .writeTo(text, place);
      }
      return text.toString();
    }
  }
}
