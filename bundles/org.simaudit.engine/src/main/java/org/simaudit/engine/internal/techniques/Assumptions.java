package org.simaudit.engine.internal.techniques;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.simaudit.engine.Note;
import org.simaudit.engine.Remedy;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.engine.technique.Sample;
import org.simaudit.engine.technique.Sample.Basis;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.distributions.Normality;

/**
 * The notes {@code autocorrelated}, {@code trend} and {@code non-normal}. Each needs a departure
 * that is both beyond chance and large enough to distort a verdict, so that neither a small sample
 * nor a huge one raises it for nothing. All take linear time.
 */
public final class Assumptions {
  /** The share of normal samples that each check of shape flags all the same. */
  private static final double FALSE_WARNINGS = 0.01;

  /** An estimate this skewed turns a t test's 5% of false alarms into about 6.5%. */
  private static final double SKEWED_ESTIMATE = 0.25;

  /** The same where skew comes from unlike sizes alone, and the larger side steadies the error. */
  private static final double SKEWED_BY_SIZES = 0.35;

  /** Two samples of one skewed process seldom differ more in their standard deviations. */
  private static final double UNLIKE_SCATTER = 4;

  /** For few values, the factor is this over their number. */
  private static final double UNLIKE_SCATTER_OF_FEW = 50;

  private static final String NO_SOUND_TEST =
      " No test of the mean mends that, and a correct model fails too often. ";

  private static final double SKEWED_VALUES = 0.5;
  private static final double HEAVY_TAILS = 0.5;

  private Assumptions() {}

  /** For any test that takes two samples of independent values. */
  public static List<Note> independent(Evidence evidence, Sample system, Sample model) {
    List<Note> notes = new ArrayList<>();
    SerialOrder.note(evidence, Role.SYSTEM, system).ifPresent(notes::add);
    SerialOrder.note(evidence, Role.MODEL, model).ifPresent(notes::add);
    return notes;
  }

  /** For a test that allows for memory within the system's run, but not for a trend in it. */
  public static List<Note> steadyAgainstRuns(Evidence evidence, double[] run, Sample model) {
    Sample observations = new Sample(run, Basis.OBSERVATIONS, "");
    List<Note> notes = new ArrayList<>();
    if (SerialOrder.of(observations) == SerialOrder.TREND) {
      SerialOrder.note(evidence, Role.SYSTEM, observations).ifPresent(notes::add);
    }
    SerialOrder.note(evidence, Role.MODEL, model).ifPresent(notes::add);
    return notes;
  }

  /** For any test that takes the differences of pairs to be independent. */
  public static List<Note> independent(Evidence evidence, Pairs pairs) {
    return SerialOrder.note(evidence, pairs).stream().toList();
  }

  /** For Welch's test: independence, and a difference of the means that is about normal. */
  public static List<Note> ofMeans(Evidence evidence, Sample system, Sample model) {
    if (!sizesSkew(system, model)) {
      return ofPooledMeans(evidence, system, model);
    }
    return orElse(
        independent(evidence, system, model),
        () ->
            List.of(
                Note.warning(
                    "non-normal",
                    "The values are skewed and one side has far fewer, so a correct model fails too often."
                        + " Use auto, which widens the interval for that, or get as many on both sides.",
                    Alternative.use("auto"))));
  }

  /** The same for a test that pools the scatter or widens its interval for unlike sizes. */
  public static List<Note> ofPooledMeans(Evidence evidence, Sample system, Sample model) {
    boolean batches = system.basis() == Basis.BATCHES || model.basis() == Basis.BATCHES;
    return orElse(
        independent(evidence, system, model),
        () ->
            oneSideSkews(system, model)
                ? List.of(
                    Note.warning(
                        "non-normal",
                        "The values are too skewed for so few, and the other side's skew does not cancel it."
                            + NO_SOUND_TEST
                            + (batches
                                ? "Record a longer run, or take fewer batches."
                                : "Get more values, or longer runs.")))
                : List.of());
  }

  /** For a t test of pairs: independence, and a mean difference that is about normal. */
  public static List<Note> ofMeans(Evidence evidence, Pairs pairs) {
    return orElse(independent(evidence, pairs), () -> skewedDifferences(pairs));
  }

  /** The same for a test that is chosen to allow for skew, which a few pairs do not show. */
  public static List<Note> ofSkewedMeans(Evidence evidence, Pairs pairs) {
    if (pairs.size() >= Normality.FEWEST
        || !Rounding.varies(Rounding.differences(pairs.system(), pairs.model()))) {
      return ofMeans(evidence, pairs);
    }
    return List.of(
        Note.warning(
            "non-normal",
            "So few pairs do not show their skew, so this test cannot allow for it. If the differences"
                + " are skewed, a correct model fails too often: get more pairs. If not, use paired-t.",
            Alternative.use("paired-t")));
  }

  private static List<Note> skewedDifferences(Pairs pairs) {
    double skewness = skewnessOfMean(Rounding.differences(pairs.system(), pairs.model()));
    double shortfall = Math.pow(skewness / SKEWED_ESTIMATE, 2);
    return shortfall > 1
        ? List.of(
            Note.warning(
                "non-normal",
                "The differences are too skewed for so few pairs."
                    + NO_SOUND_TEST
                    + "Get at least "
                    + (long) Math.ceil(shortfall * pairs.size())
                    + " pairs, or longer runs."))
        : List.of();
  }

  /** The shape of dependent values cannot be judged, and is the lesser trouble. */
  private static List<Note> orElse(List<Note> dependence, Supplier<List<Note>> shape) {
    return dependence.isEmpty() ? shape.get() : dependence;
  }

  /**
   * For a test that needs the values themselves to be normal, however many there are.
   *
   * @param subject in the plural and capitalised, such as "The model's runs"
   * @param wayOut a whole sentence
   */
  public static List<Note> normal(
      String subject, double[] values, String wayOut, Remedy... remedies) {
    return Normality.of(values).flatMap(Assumptions::departure).stream()
        .map(
            departure ->
                Note.warning(
                    "non-normal",
                    subject + departure + ", but this test takes them to be normal. " + wayOut,
                    remedies))
        .toList();
  }

  /** Whether skew distorts Welch's test. Like skew in samples of like size cancels out. */
  public static boolean skewsTheDifference(Sample system, Sample model) {
    return sizesSkew(system, model) || oneSideSkews(system, model);
  }

  /**
   * Whether unlike sizes skew the difference of the means. A correct model has the system's shape,
   * and the larger side shows it: the small samples that mislead are those that look harmless.
   */
  public static boolean sizesSkew(Sample system, Sample model) {
    if (!areOfOneKind(system, model) || system.size() == model.size()) {
      return false;
    }
    double x = 1.0 / system.size();
    double y = 1.0 / model.size();
    double share = (x * x - y * y) / Math.pow(x + y, 1.5);
    return Normality.of((x < y ? system : model).values())
        .filter(shape -> isSkewed(shape) && Math.abs(share * shape.skewness()) > SKEWED_BY_SIZES)
        .isPresent();
  }

  /** Whether the sides are too unlike for their skew to cancel, and what is left distorts. */
  public static boolean oneSideSkews(Sample system, Sample model) {
    if (areOfOneKind(system, model) && mayScatterAlike(system, model)) {
      return false;
    }
    double ofSystem = Samples.error(system);
    double ofModel = Samples.error(model);
    double both = Math.hypot(ofSystem, ofModel);
    Optional<Normality> x = Normality.of(system.values());
    Optional<Normality> y = Normality.of(model.values());
    double skewness =
        skewnessOfMean(x, system) * Math.pow(ofSystem / both, 3)
            - skewnessOfMean(y, model) * Math.pow(ofModel / both, 3);
    return Math.abs(skewness) > SKEWED_ESTIMATE
        && Stream.of(x, y).flatMap(Optional::stream).anyMatch(Assumptions::isSkewed);
  }

  /** Batches are not, since those of the two sides may differ in length. */
  private static boolean areOfOneKind(Sample system, Sample model) {
    return system.basis() == model.basis()
        && system.basis() != Basis.BATCHES
        && Math.min(system.size(), model.size()) > 1;
  }

  private static boolean mayScatterAlike(Sample system, Sample model) {
    double x = Descriptive.sd(system.values());
    double y = Descriptive.sd(model.values());
    double factor =
        Math.max(UNLIKE_SCATTER, UNLIKE_SCATTER_OF_FEW / Math.min(system.size(), model.size()));
    return Math.max(x, y) <= factor * Math.min(x, y);
  }

  private static double skewnessOfMean(Optional<Normality> shape, Sample sample) {
    return shape.map(Normality::skewness).orElse(0.0) / Math.sqrt(sample.size());
  }

  private static double skewnessOfMean(double[] values) {
    return Normality.of(values).filter(Assumptions::isSkewed).map(Normality::skewness).orElse(0.0)
        / Math.sqrt(values.length);
  }

  private static boolean isSkewed(Normality shape) {
    return shape.skewnessP() < FALSE_WARNINGS && Math.abs(shape.skewness()) > SKEWED_VALUES;
  }

  private static Optional<String> departure(Normality shape) {
    if (isSkewed(shape)) {
      return Optional.of(" are skewed (skewness " + Numbers.withDigits(shape.skewness(), 2) + ")");
    }
    return shape.kurtosisP() < FALSE_WARNINGS / 2 && shape.kurtosis() > HEAVY_TAILS
        ? Optional.of(
            " have heavy tails (excess kurtosis " + Numbers.withDigits(shape.kurtosis(), 2) + ")")
        : Optional.empty();
  }
}
