package org.simaudit.benchmarks.study;

import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.simaudit.engine.Verdict;
import org.simaudit.engine.internal.plan.ConfiguredTechnique;
import org.simaudit.engine.internal.plan.TechniqueCatalog;
import org.simaudit.engine.technique.Arguments;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Technique;

/**
 * A technique as the study tries it.
 *
 * @param variant what sets it apart from the technique's defaults, or the empty string
 * @param parameters as a plan would spell them
 * @param rejection the verdict that rejects the null hypothesis
 * @param assumptions where they hold, and so the target applies
 */
record Row(
    String technique,
    String variant,
    Function<Setting, Map<String, String>> parameters,
    Verdict rejection,
    Layout layout,
    Predicate<Setting> assumptions) {
  static final double ALPHA = 0.10;

  static Row of(String technique, Layout layout, Predicate<Setting> assumptions) {
    return new Row(technique, "", setting -> Map.of(), Verdict.FAIL, layout, assumptions);
  }

  Row with(String parameter, String value) {
    Map<String, String> given = Map.of(parameter, value);
    return new Row(
        technique, parameter + "=" + value, setting -> given, rejection, layout, assumptions);
  }

  Row named(String other) {
    return new Row(technique, other, parameters, rejection, layout, assumptions);
  }

  /** The highest share of false alarms that is acceptable where the assumptions hold. */
  double target() {
    return technique.equals("auto") ? 0.13 : 0.12;
  }

  String label() {
    return "`" + technique + "`" + (variant.isEmpty() ? "" : " " + variant);
  }

  ConfiguredTechnique method(TechniqueCatalog catalog, Setting setting) {
    Technique found = catalog.find(technique).orElseThrow(() -> unknown(technique));
    Arguments arguments = Arguments.NONE.with(Parameter.ALPHA, ALPHA);
    for (Map.Entry<String, String> given : parameters.apply(setting).entrySet()) {
      Parameter<?> parameter =
          found.declaration().parameter(given.getKey()).orElseThrow(() -> unknown(given.getKey()));
      arguments = with(arguments, parameter, given.getValue());
    }
    return new ConfiguredTechnique(found, arguments);
  }

  private <T> Arguments with(Arguments arguments, Parameter<T> parameter, String text) {
    return arguments.with(
        parameter, parameter.domain().parse(text).orElseThrow(() -> unknown(text)));
  }

  private IllegalStateException unknown(String word) {
    return new IllegalStateException("The engine does not know '" + word + "' in " + label() + ".");
  }
}
