package org.simaudit.engine.internal.techniques.inputs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.simaudit.engine.Outcome;
import org.simaudit.engine.internal.charts.Captions;
import org.simaudit.engine.internal.techniques.FigureSets;
import org.simaudit.engine.internal.techniques.Samples;
import org.simaudit.engine.technique.Arguments;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.engine.technique.Domain;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Figure;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Side;
import org.simaudit.engine.technique.Technique;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.fitting.DistributionFamily;
import org.simaudit.stats.internal.fitting.Misfit;

/** Tests input data against a distribution. */
public final class FitTechnique implements Technique {
  private static final Parameter<String> DISTRIBUTION =
      Parameter.required(
          "distribution",
          Domain.choice(
              Stream.of(DistributionFamily.values())
                  .map(DistributionFamily::id)
                  .toArray(String[]::new)),
          "The family. Give all of its parameters, or none to have them estimated.");
  private static final Parameter<String> TEST =
      Parameter.withDefault(
          "test",
          Domain.choice(Stream.of(Misfit.values()).map(Misfit::id).toArray(String[]::new)),
          Misfit.KS.id(),
          "The measure of misfit; anderson-darling looks hardest at the tails.");
  private static final List<Parameter<Double>> GIVEN =
      List.of(
          Parameter.optional(
              "mean",
              Domain.number(),
              "The mean of an exponential, normal or poisson distribution."),
          Parameter.optional(
              "sd", Domain.above(0), "The standard deviation of a normal distribution."),
          Parameter.optional(
              "mu", Domain.number(), "The mean of a lognormal distribution's logarithm."),
          Parameter.optional(
              "sigma",
              Domain.above(0),
              "The standard deviation of a lognormal distribution's logarithm."),
          Parameter.optional(
              "shape", Domain.above(0), "The shape of a gamma or weibull distribution."),
          Parameter.optional(
              "scale", Domain.above(0), "The scale of a gamma or weibull distribution."),
          Parameter.optional(
              "min", Domain.number(), "The lower end of a uniform or triangular distribution."),
          Parameter.optional("mode", Domain.number(), "The peak of a triangular distribution."),
          Parameter.optional(
              "max", Domain.number(), "The upper end of a uniform or triangular distribution."));
  private static final Declaration DECLARATION =
      new Declaration(
          "fit",
          "Fit of a distribution",
          Declaration.Family.ONE_SIDE,
          Declaration.Kind.TEST,
          "Fails if the values are further from the distribution than chance can explain.",
          "Checks an input assumption, such as exponential times between arrivals, on one source of either side. It pools the values of all runs, and takes them to be independent and stationary.",
          List.of(
              new Input(Role.SYSTEM, 0, 1, Input.Need.POINTS, false),
              new Input(Role.MODEL, 0, 1, Input.Need.POINTS, false)),
          Stream.<Parameter<?>>concat(
                  Stream.of(DISTRIBUTION, TEST, Parameter.ALPHA), GIVEN.stream())
              .toList(),
          List.of(
              Figure.STATISTIC,
              Figure.P,
              FigureSets.DETECTABLE_RATIO,
              Figure.amount("mean", "mean"),
              Figure.amount("sd", "standard deviation"),
              Figure.number("mu", "mu"),
              Figure.number("sigma", "sigma"),
              Figure.number("shape", "shape"),
              Figure.amount("scale", "scale"),
              Figure.amount("min", "minimum"),
              Figure.amount("mode", "mode"),
              Figure.amount("max", "maximum")));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Optional<String> check(Arguments arguments) {
    Map<String, Double> given = given(arguments);
    if (given.isEmpty() || arguments.find(DISTRIBUTION).isEmpty()) {
      return Optional.empty();
    }
    DistributionFamily law = law(arguments);
    if (!given.keySet().equals(Set.copyOf(law.parameters()))) {
      return Optional.of(
          "The "
              + law.id()
              + " distribution takes '"
              + String.join("' and '", law.parameters())
              + "'. Give just that, or no parameter to have it estimated.");
    }
    String rule =
        law.positive()
            ? "a 'mean' above 0" + (law == DistributionFamily.POISSON ? " and at most 1e9" : "")
            : "'min' below 'max', and any 'mode' between them";
    return parameters(arguments)
        .filter(values -> !law.accepts(values))
        .map(values -> "The " + law.id() + " distribution needs " + rule + ". Correct the values.");
  }

  @Override
  public Outcome compare(Evidence evidence) {
    Side side = Samples.onlySide(evidence, DECLARATION.id());
    InputSample input = InputSample.of(side.pooled(), side.unit(), Captions.meaning(side.role()));
    Misfit test =
        Stream.of(Misfit.values())
            .filter(one -> one.id().equals(evidence.get(TEST)))
            .findFirst()
            .orElseThrow();
    return new FitJudge(
            input,
            test,
            Set.of(test),
            evidence.get(Parameter.ALPHA),
            evidence.seed(),
            evidence::checkCancelled)
        .judge(law(evidence.arguments()), parameters(evidence.arguments()))
        .outcome()
        .withNotes(input.notes());
  }

  private static DistributionFamily law(Arguments arguments) {
    return DistributionFamily.valueOf(arguments.get(DISTRIBUTION).toUpperCase(Locale.ROOT));
  }

  private static Optional<double[]> parameters(Arguments arguments) {
    return Optional.of(given(arguments))
        .filter(given -> !given.isEmpty())
        .map(given -> law(arguments).parameters().stream().mapToDouble(given::get).toArray());
  }

  private static Map<String, Double> given(Arguments arguments) {
    Map<String, Double> given = new LinkedHashMap<>();
    GIVEN.forEach(
        parameter ->
            arguments.find(parameter).ifPresent(value -> given.put(parameter.name(), value)));
    return given;
  }
}
