package org.simaudit.engine.internal.techniques.sensitivity;

import static org.simaudit.engine.internal.techniques.sensitivity.Experiments.row;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.simaudit.engine.Table;
import org.simaudit.engine.chart.Chart;
import org.simaudit.engine.chart.Layer;
import org.simaudit.engine.chart.Meaning;
import org.simaudit.engine.chart.Scale;
import org.simaudit.engine.internal.techniques.Wording;
import org.simaudit.engine.technique.Trials.Column;
import org.simaudit.stats.internal.Descriptive;
import org.simaudit.stats.internal.Interval;
import org.simaudit.stats.internal.Rounding;
import org.simaudit.stats.internal.regression.LeastSquares.Coefficient;
import org.simaudit.stats.internal.regression.ResponseSurface;
import org.simaudit.stats.internal.regression.ResponseSurface.Squares;
import org.simaudit.stats.internal.regression.Slope;

/** The terms of a metamodel, as numbers, tables and charts. */
record Effects(ResponseSurface surface, Column response, double alpha) {
  private static final int MOST_DRAWN = 15;
  private static final Squares NO_ERROR = new Squares(0, 0);

  /** One term. Its interval is NaN in a saturated design. */
  record Effect(String term, double estimate, double low, double high, double squares) {}

  /** The constant first. */
  List<Effect> all() {
    double magnitude = Descriptive.magnitude(response.values());
    return surface.fit().coefficients().stream().map(each -> effect(each, magnitude)).toList();
  }

  /** Without the constant, the largest first. */
  List<Effect> ranked() {
    return all().stream()
        .skip(1)
        .sorted(Comparator.comparingDouble(each -> -Math.abs(each.estimate())))
        .toList();
  }

  Table coefficients() {
    return new Table(
        "Effects",
        List.of("Coefficient", "From", "To"),
        all().stream()
            .map(each -> row(each.term(), each.estimate(), each.low(), each.high()))
            .toList());
  }

  Table anova() {
    List<Table.Row> rows = new ArrayList<>();
    Squares residual = surface.residual();
    all().stream()
        .skip(1)
        .forEach(each -> rows.add(line(each.term(), new Squares(each.squares(), 1), residual)));
    rows.add(line("Residual", residual, NO_ERROR));
    if (surface.pure().df() > 0 && surface.lackOfFit().df() > 0) {
      rows.add(line("Lack of fit", surface.lackOfFit(), surface.pure()));
      rows.add(line("Pure error", surface.pure(), NO_ERROR));
    }
    rows.add(
        row(
            "Total",
            surface.total().df(),
            surface.total().sum(),
            Double.NaN,
            Double.NaN,
            Double.NaN));
    return new Table("ANOVA", List.of("df", "SS", "MS", "F", "p"), rows);
  }

  List<Chart> charts() {
    return Double.isNaN(surface.q2()) ? List.of(plot()) : List.of(plot(), predictions());
  }

  private Effect effect(Coefficient of, double magnitude) {
    boolean noise = Rounding.isNoise(of.estimate(), magnitude);
    double estimate = noise ? 0 : of.estimate();
    Interval interval =
        of.standardError().isEmpty()
            ? new Interval(Double.NaN, Double.NaN)
            : new Slope(estimate, of.standardError().getAsDouble(), surface.fit().df())
                .interval(alpha);
    double squares = Rounding.isNoise(of.effect(), magnitude) ? 0 : of.effect() * of.effect();
    return new Effect(of.term(), estimate, interval.low(), interval.high(), squares);
  }

  private static Table.Row line(String name, Squares own, Squares error) {
    return row(name, own.df(), own.sum(), own.mean(), own.ratio(error), own.p(error));
  }

  private Chart plot() {
    List<Effect> shown = ranked().stream().limit(MOST_DRAWN).toList();
    double[] rows = IntStream.range(0, shown.size()).asDoubleStream().toArray();
    double[] estimates = values(shown, Effect::estimate);
    Layer marks =
        surface.fit().df() == 0
            ? new Layer.Points("Coefficient", Meaning.MODEL, estimates, rows)
            : new Layer.Intervals(
                Wording.level(alpha) + " interval",
                Meaning.MODEL,
                rows,
                values(shown, Effect::low),
                estimates,
                values(shown, Effect::high));
    return new Chart(
        shown.size() < ranked().size() ? "Largest effects" : "Effects",
        "The largest effect is that of '" + shown.get(0).term() + "'.",
        Scale.number(
            "Change of " + response.label() + " over half the input's range", response.unit()),
        Scale.categories(shown.stream().map(Effect::term).toList()),
        List.of(new Layer.Rule("No effect", Meaning.GUIDE, Layer.On.X, 0), marks));
  }

  private Chart predictions() {
    double[] y = response.values();
    double[] errors = surface.leftOutErrors();
    double[] predicted = IntStream.range(0, y.length).mapToDouble(i -> y[i] - errors[i]).toArray();
    return new Chart(
        "Prediction errors",
        "Each run against its prediction from all the others.",
        Scale.number("Predicted " + response.label(), response.unit()),
        Scale.number("Simulated minus predicted", response.unit()),
        List.of(
            new Layer.Rule("No error", Meaning.GUIDE, Layer.On.Y, 0),
            new Layer.Points("Left out in turn", Meaning.MODEL, predicted, errors)));
  }

  private static double[] values(List<Effect> effects, ToDoubleFunction<Effect> part) {
    return effects.stream().mapToDouble(part).toArray();
  }
}
