package org.simaudit.engine.technique;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * What a technique is, and what it takes.
 *
 * @param id its name in a plan, made of letters, digits, {@code .}, {@code _} and {@code -}
 * @param title its name for people
 * @param rule one sentence on when a variable fails
 * @param advice one or two sentences on when to use it and what it assumes
 * @param inputs one for each role that it takes
 * @param figures all that it may give itself
 * @param structural whether a failure shows another structure, which no new parameters would mend
 */
public record Declaration(
    String id,
    String title,
    Family family,
    Kind kind,
    String rule,
    String advice,
    List<Input> inputs,
    List<Parameter<?>> parameters,
    List<Figure> figures,
    boolean structural) {

  /** The situation that a technique is for. */
  public enum Family {
    ANY_DATA("Any data"),
    CLOSENESS("Closeness"),
    SEVERAL_RUNS("Several runs a side"),
    ONE_SYSTEM_RUN("One system run"),
    TRACE_DRIVEN("The same inputs on both sides"),
    FIELD_CRITERIA("Criteria for curves and counts"),
    ONE_SIDE("One side alone");

    private final String title;

    Family(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  /** What a failure means. */
  public enum Kind {
    /**
     * Chance alone fails a correct model at the rate {@link Parameter#ALPHA}, which a plan's
     * correction may lower. A test must list that very constant among its parameters.
     */
    TEST,
    /** A figure is beyond a limit that the modeler chose. */
    CRITERION
  }

  public Declaration {
    Objects.requireNonNull(id, "id");
    Objects.requireNonNull(title, "title");
    Objects.requireNonNull(family, "family");
    Objects.requireNonNull(kind, "kind");
    Objects.requireNonNull(rule, "rule");
    Objects.requireNonNull(advice, "advice");
    inputs = List.copyOf(inputs);
    parameters = List.copyOf(parameters);
    figures = List.copyOf(figures);
  }

  /** A technique whose failure is a deviation. */
  public Declaration(
      String id,
      String title,
      Family family,
      Kind kind,
      String rule,
      String advice,
      List<Input> inputs,
      List<Parameter<?>> parameters,
      List<Figure> figures) {
    this(id, title, family, kind, rule, advice, inputs, parameters, figures, false);
  }

  /** One that declares no figures. */
  public Declaration(
      String id,
      String title,
      Family family,
      Kind kind,
      String rule,
      String advice,
      List<Input> inputs,
      List<Parameter<?>> parameters) {
    this(id, title, family, kind, rule, advice, inputs, parameters, List.of());
  }

  /** The figure with this name. */
  public Optional<Figure> figure(String name) {
    return figures.stream().filter(figure -> figure.name().equals(name)).findFirst();
  }

  /** The parameter with this name. */
  public Optional<Parameter<?>> parameter(String name) {
    return parameters.stream().filter(parameter -> parameter.name().equals(name)).findFirst();
  }
}
