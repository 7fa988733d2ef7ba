package org.simaudit.engine.internal.techniques.trace;

import java.util.Optional;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Pairs;
import org.simaudit.stats.internal.means.MeanDifference;
import org.simaudit.stats.internal.series.ResidualPatterns;
import org.simaudit.stats.internal.series.ResidualPatterns.Shape;

/** Puts the patterns of residuals in the modeler's terms and units. */
record PatternWords(Pairs pairs, String unit, ResidualPatterns patterns) {
  /** The name of the figure that holds a shape's size. */
  static String figure(Shape shape) {
    return switch (shape.kind()) {
      case GAIN -> "gain";
      case LAG -> "lag";
      case DRIFT -> "drift";
      case PERIOD -> "period";
      case AUTOCORRELATION -> "autocorrelation";
      case SPREAD -> "scatterRatio";
    };
  }

  /** The size of a shape, with lengths in the units of the axis where its steps are even. */
  double size(Shape shape) {
    return switch (shape.kind()) {
      case LAG, PERIOD -> shape.size() * spacing().step();
      default -> shape.size();
    };
  }

  /** What fails the model: the offset, the shape, or both with the larger first. */
  String finding(double alpha) {
    MeanDifference means = patterns.offset();
    String offset =
        "an offset: the model is on average "
            + Wording.offBy(means.estimate(), means.first(), unit);
    Optional<Shape> found = patterns.shape(alpha);
    if (found.isEmpty()) {
      return "the errors show " + offset;
    }
    Shape shape = found.get();
    if (!patterns.hasOffset(alpha)) {
      return "the errors show " + describe(shape);
    }
    // A wrong gain shifts the mean too, and is then the cause.
    boolean offsetFirst =
        shape.kind() != ResidualPatterns.Kind.GAIN && Math.abs(means.estimate()) > sdOf(shape);
    return "the errors show "
        + (offsetFirst ? offset + "; and " + describe(shape) : describe(shape) + "; and " + offset);
  }

  private String describe(Shape shape) {
    double size = shape.size();
    return switch (shape.kind()) {
      case GAIN ->
          size > 0
              ? "a wrong gain: the system swings "
                  + Wording.factor(size)
                  + " times as far as the model"
              : "a wrong gain: the model does not swing the way the system does";
      case LAG ->
          "a lag: the model is about "
              + spacing().length(Math.abs(size))
              + (size > 0 ? " late" : " early");
      case DRIFT ->
          "a drift: from start to end, the model "
              + (size > 0 ? "falls " : "rises ")
              + Numbers.amount(Math.abs(size), unit)
              + " against the system";
      case PERIOD ->
          "a period: they repeat every "
              + spacing().length(size)
              + ", with an amplitude of "
              + Numbers.amount(Math.sqrt(2) * sdOf(shape), unit);
      case AUTOCORRELATION ->
          "autocorrelation: they depend on those before them (correlation of neighbours "
              + Numbers.withDigits(size, 2)
              + ", autoregressive order "
              + patterns.order()
              + ")";
      case SPREAD ->
          "changing variance: they scatter "
              + Wording.factor(size)
              + " times as much in the second half as in the first";
    };
  }

  private double sdOf(Shape shape) {
    return patterns.offset().standardError() * Math.sqrt(shape.share() * (pairs.size() - 1));
  }

  private Spacing spacing() {
    return Spacing.of(pairs.axis(), pairs.at()).orElse(Spacing.ROWS);
  }
}
