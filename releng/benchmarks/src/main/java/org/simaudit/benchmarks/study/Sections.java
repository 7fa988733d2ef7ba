package org.simaudit.benchmarks.study;

import static org.simaudit.benchmarks.study.Population.AR_90;
import static org.simaudit.benchmarks.study.Population.AR_99;
import static org.simaudit.benchmarks.study.Population.QUEUE;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.technique.Declaration;

/** The experiments. docs/error-rates.md describes each in words, above its tables. */
final class Sections {
  static final String CHECKS = "checks";

  private static final Predicate<Setting> ALWAYS = setting -> true;
  private static final Predicate<Setting> NEVER = setting -> false;
  private static final Predicate<Setting> NORMAL = setting -> setting.population().gaussian();
  private static final Predicate<Setting> INDEPENDENT =
      setting -> setting.population().independent();

  /** A skewness of at most 1. */
  private static final Predicate<Setting> MILD_SKEW =
      NORMAL.or(setting -> setting.population() == Population.COUNTS);

  /** The mean of hundreds of independent values is close to normal. */
  private static final Predicate<Setting> NORMAL_MEANS = NORMAL.or(INDEPENDENT);

  /** Each of ten batches is at least ten times as long as the process remembers. */
  private static final Predicate<Setting> LONG_BATCHES =
      INDEPENDENT.or(setting -> setting.population() == AR_90 && setting.length() >= 1000);

  private static final List<Population> STANDARD =
      List.of(Population.NORMAL, Population.LOGNORMAL, Population.COUNTS, AR_90, AR_99, QUEUE);

  private Sections() {}

  static List<Section> all() {
    return List.of(
        checks(),
        runs(),
        unequal(),
        steadyState(),
        pairs(),
        oneSystemRun(),
        longRuns(),
        observations(),
        decimation(),
        kleijnen(),
        FitSection.section(),
        origin());
  }

  /** The tests that no section tries. */
  static List<String> uncovered(List<Declaration> registered) {
    Set<String> covered =
        all().stream()
            .flatMap(section -> section.rows().stream())
            .map(Row::technique)
            .collect(Collectors.toSet());
    return registered.stream()
        .filter(declaration -> declaration.kind() == Declaration.Kind.TEST)
        .map(Declaration::id)
        // A judge draws on no population. Its own test counts every guess instead.
        .filter(id -> !id.equals("turing"))
        .filter(id -> !covered.contains(id))
        .toList();
  }

  // Tests and criteria on means, on ranks and on curves. A check mostly doubts a pass, so
  // the limits are ones that a right model meets.
  private static Section checks() {
    Layout plain = Layout.unreduced();
    return new Section(
        CHECKS,
        STANDARD,
        List.of(
            Size.runs(5, 5), Size.runs(5, 30), Size.oneSystemRun(10, 500), Size.oneRunEach(2000)),
        List.of(
            Row.of("auto", plain, NEVER),
            Row.of("welch", plain, NEVER),
            Row.of("mann-whitney", plain, NEVER),
            criterion("inspection", "absolute", plain, setting -> 3 * setting.sd()),
            criterion("rmse", "limit", plain, setting -> 2 * setting.population().sd())));
  }

  private static Row criterion(
      String technique, String parameter, Layout layout, ToDoubleFunction<Setting> limit) {
    return new Row(
        technique,
        "",
        setting -> Map.of(parameter, Double.toString(limit.applyAsDouble(setting))),
        Verdict.FAIL,
        layout,
        NEVER);
  }

  private static Section runs() {
    Layout shift = Layout.shift(1);
    Layout spread = Layout.spread(2);
    return new Section(
        "runs",
        STANDARD,
        List.of(Size.runs(5, 5), Size.runs(10, 10), Size.runs(30, 30), Size.runs(5, 30)),
        List.of(
            Row.of("auto", shift, ALWAYS),
            Row.of("welch", shift, NORMAL),
            Row.of("student", shift, NORMAL),
            Row.of("mann-whitney", shift, ALWAYS),
            Row.of("jackknife", shift, NORMAL),
            Row.of("bootstrap", shift, ALWAYS),
            Row.of("ks", shift, ALWAYS),
            Row.of("chi-square", shift, ALWAYS),
            Row.of("variance", spread, ALWAYS),
            Row.of("variance", spread, NORMAL).with("method", "f"),
            Row.of("hotelling", Layout.twoVariables(), NORMAL),
            Row.of("change", Layout.change(), NORMAL),
            new Row(
                "equivalence",
                "",
                setting -> Map.of("absolute", Double.toString(setting.sd())),
                Verdict.PASS,
                Layout.margin(),
                NORMAL)));
  }

  private static Section unequal() {
    Layout shift = Layout.shift(1.5);
    // Five such runs mostly look like those of a lower, milder process, so no test can have a
    // target.
    Population beyondReach = lognormal(1).against(lognormal(0.5));
    return new Section(
        "unequal",
        List.of(
            gamma(6).against(gamma(4)),
            gamma(10).against(gamma(5)),
            gamma(10).withNoise(25).against(gamma(10)),
            gamma(2).against(gamma(8)),
            gamma(10).against(gamma(10)),
            Population.poisson("Rare counts", 0.35),
            beyondReach),
        List.of(Size.runs(5, 30), Size.runs(5, 50)),
        List.of(
            Row.of("auto", shift, setting -> setting.population() != beyondReach),
            Row.of("welch", shift, NEVER),
            Row.of("student", shift, NEVER)));
  }

  private static Population gamma(int sd) {
    return Population.of("Gamma " + sd, GammaDistribution.of(100.0 / (sd * sd), sd * sd / 10.0));
  }

  private static Population lognormal(double sigma) {
    return Population.of("Lognormal " + sigma, LogNormalDistribution.of(-sigma * sigma / 2, sigma));
  }

  private static Section pairs() {
    Layout shared = Layout.sharedInput();
    Layout skewed = Layout.skewedDifferences();
    return new Section(
        "pairs",
        STANDARD,
        List.of(Size.runs(5, 5), Size.runs(10, 10), Size.runs(30, 30)),
        List.of(
            Row.of("paired-t", shared, NORMAL),
            Row.of("johnson", shared, MILD_SKEW),
            Row.of("wilcoxon", shared, ALWAYS),
            Row.of("kleijnen", shared, NORMAL),
            Row.of("naive-regression", shared, NEVER),
            Row.of("paired-t", skewed, NORMAL).named("skewed"),
            Row.of("johnson", skewed, MILD_SKEW).named("skewed"),
            Row.of("bootstrap", skewed, ALWAYS).with("paired", "true").named("paired, skewed")));
  }

  private static Section oneSystemRun() {
    Layout shift = Layout.shift(3);
    return new Section(
        "one-system-run",
        STANDARD,
        List.of(Size.oneSystemRun(5, 500), Size.oneSystemRun(10, 500), Size.oneSystemRun(30, 500)),
        List.of(
            Row.of("auto", shift, ALWAYS),
            Row.of("prediction", shift, NORMAL_MEANS),
            Row.of("percentile", shift, ALWAYS),
            Row.of("batch-means", shift, LONG_BATCHES),
            Row.of("decimation", shift, NEVER)));
  }

  private static Section longRuns() {
    Layout shift = Layout.shift(4);
    return new Section(
        "long-runs",
        STANDARD,
        List.of(
            Size.oneRunEach(30),
            Size.oneRunEach(200),
            Size.oneRunEach(1000),
            Size.oneRunEach(2000),
            Size.oneRunEach(5000)),
        List.of(Row.of("auto", shift, ALWAYS), Row.of("batch-means", shift, LONG_BATCHES)));
  }

  private static Section observations() {
    Layout shift = Layout.shift(4);
    Layout spread = Layout.spread(1.5);
    return new Section(
        "observations",
        STANDARD,
        List.of(Size.oneRunEach(100), Size.oneRunEach(300)),
        List.of(
            Row.of("welch", shift, INDEPENDENT),
            Row.of("mann-whitney", shift, INDEPENDENT),
            Row.of("ks", shift, INDEPENDENT),
            Row.of("chi-square", shift, INDEPENDENT),
            Row.of("variance", spread, INDEPENDENT),
            Row.of("residuals", shift, INDEPENDENT),
            Row.of("spectral", spread, NORMAL)));
  }

  private static Section steadyState() {
    return new Section(
        "steady-state",
        List.of(Population.NORMAL, Population.LOGNORMAL, AR_90, AR_99, QUEUE),
        List.of(
            Size.oneRunEach(500),
            Size.oneRunEach(5000),
            new Size("5 runs of 1000", 1, 5, 1000, false)),
        List.of(
            Row.of("steady-state", Layout.drift(0), ALWAYS),
            Row.of("steady-state", Layout.drift(3), ALWAYS).named("after a warm-up")));
  }

  private static Section decimation() {
    Layout shift = Layout.shift(3);
    return new Section(
        "decimation",
        List.of(
            Population.of("Normal (1000, 300)", NormalDistribution.of(1000, 300)),
            Population.of("Normal (950, 31)", NormalDistribution.of(950, 31)),
            Population.of("Uniform (500, 1500)", UniformContinuousDistribution.of(500, 1500)),
            Population.of("Gamma, shape 100", GammaDistribution.of(100, 0.01)),
            Population.poisson("Poisson (100)", 100),
            Population.of("Lognormal (0, 0.25)", LogNormalDistribution.of(0, 0.25)),
            AR_90,
            AR_99,
            QUEUE),
        List.of(Size.oneSystemRun(5, 3000)),
        List.of(
            Row.of("decimation", shift, NEVER),
            Row.of("batch-means", shift, LONG_BATCHES),
            Row.of("prediction", shift, NORMAL_MEANS)));
  }

  private static Section origin() {
    return new Section(
        "origin",
        STANDARD,
        List.of(Size.runs(10, 10), Size.runs(30, 30)),
        List.of(Row.of("origin", Layout.line(2), NORMAL)));
  }

  private static Section kleijnen() {
    Layout trace = Layout.sameArrivals(1.05);
    // Mean waits are skewed, but their logarithms are close to normal.
    return new Section(
        "kleijnen",
        List.of(Population.queue("Load 0.5", 0.5), Population.queue("Load 0.8", 0.8)),
        List.of(Size.runs(10, 10), Size.runs(25, 25)),
        List.of(
            Row.of("naive-regression", trace, NEVER),
            Row.of("kleijnen", trace, NORMAL),
            Row.of("kleijnen", trace, ALWAYS).with("log", "true")));
  }
}
