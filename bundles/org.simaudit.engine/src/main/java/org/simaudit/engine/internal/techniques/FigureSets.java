package org.simaudit.engine.internal.techniques;

import java.util.ArrayList;
import java.util.List;
import org.simaudit.engine.technique.Figure;

/** The figures that several built-in techniques give. */
public final class FigureSets {
  public static final Figure RUNS_TO_HALVE =
      Figure.number("runsToHalve", "runs that would halve that");
  public static final Figure MISSING = Figure.number("missing", "incomplete pairs");
  public static final Figure OUTSIDE = Figure.number("outside", "values beyond the tolerance");
  public static final Figure NEEDED = Figure.number("needed", "runs or values needed");
  public static final Figure DF_DENOMINATOR =
      Figure.number("dfDenominator", "degrees of freedom, denominator");
  public static final Figure SLOPE = Figure.number("slope", "slope");

  /** For a technique that judges by something else. */
  public static final Figure BIAS = Figure.DIFFERENCE.withBetter(Figure.Better.NEITHER);

  /** What a test would catch, where that is a share or a factor. */
  public static final Figure DETECTABLE_RATIO =
      Figure.number("detectable", Figure.DETECTABLE.label());

  public static final List<Figure> SIZES = List.of(Figure.N_SYSTEM, Figure.N_MODEL);
  public static final List<Figure> LEVELS =
      of(SIZES, Figure.SYSTEM, Figure.MODEL, Figure.DIFFERENCE);
  public static final List<Figure> TEST =
      of(SIZES, Figure.STATISTIC, Figure.DF, Figure.P, Figure.DETECTABLE, RUNS_TO_HALVE);
  public static final List<Figure> MEANS =
      of(TEST, Figure.SYSTEM, Figure.MODEL, Figure.DIFFERENCE, Figure.LOW, Figure.HIGH, MISSING);

  /** Of a test of any statistic, such as the median. */
  public static final List<Figure> LOCATIONS =
      of(
          MEANS,
          Figure.amount("ofSystem", "statistic of the system"),
          Figure.amount("ofModel", "statistic of the model"));

  public static final List<Figure> SHAPES = of(TEST, DETECTABLE_RATIO);
  public static final List<Figure> TRACES = of(TEST, Figure.SYSTEM, Figure.MODEL, BIAS, MISSING);
  public static final List<Figure> CURVES = of(LEVELS, BIAS, MISSING, Figure.LIMIT);

  private FigureSets() {}

  /** The common ones and a technique's own, which replace any of the same name. */
  public static List<Figure> of(List<Figure> common, Figure... own) {
    List<Figure> all = new ArrayList<>(common);
    for (Figure figure : own) {
      all.removeIf(other -> other.name().equals(figure.name()));
      all.add(figure);
    }
    return List.copyOf(all);
  }
}
