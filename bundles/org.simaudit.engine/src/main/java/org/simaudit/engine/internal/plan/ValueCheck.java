package org.simaudit.engine.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.simaudit.data.internal.expression.Expression;
import org.simaudit.data.internal.expression.ExpressionException;
import org.simaudit.data.internal.text.NotFinite;
import org.simaudit.data.internal.unit.Conversion;
import org.simaudit.data.internal.unit.Units;
import org.simaudit.engine.internal.read.Selections;
import org.simaudit.model.Position;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.VariableSpec;
import org.simaudit.model.internal.ModelError;

/** Checks the expressions, marks and units of a variable and its sources. */
final class ValueCheck {
  private static final List<String> SIDES = List.of("system", "model");

  private final Errors errors;

  ValueCheck(Errors errors) {
    this.errors = errors;
  }

  void check(VariableSpec variable) {
    parse(variable.options(), "when", variable.position())
        .ifPresent(when -> checkSides(when, variable.position()));
    for (SourceSpec source : variable.sources()) {
      if (source.options().isEmpty()) {
        continue;
      }
      parse(source.options(), "when", source.position());
      if (parse(source.options(), "formula", source.position())
          .filter(own -> own.names().isEmpty())
          .isPresent()) {
        errors.add(
            source.position(),
            "bad-formula",
            "The formula names no series. Name one, or give the source a value instead.");
      }
      checkMarks(source);
      checkUnit(source, variable);
    }
  }

  private Optional<Expression> parse(
      Map<String, String> options, String attribute, Position position) {
    String text = options.get(attribute);
    if (text == null) {
      return Optional.empty();
    }
    String shown = attribute + "=" + ModelError.quote(text) + " ";
    try {
      Expression parsed = Expression.parse(text);
      if (attribute.equals("when") && !parsed.isCondition()) {
        errors.add(
            position, "bad-when", shown + "is a number, not a condition. Compare it, as in x > 0.");
      }
      return Optional.of(parsed);
    } catch (ExpressionException e) {
      errors.addMisspelt(
          position,
          "bad-" + attribute,
          shown + e.getMessage(),
          e.unknownFunction().orElse(""),
          Expression.functions());
      return Optional.empty();
    }
  }

  private void checkSides(Expression when, Position position) {
    for (int i = 0; i < when.names().size(); i++) {
      String name = when.names().get(i);
      String cause =
          "when=%s has %s at character %d"
              .formatted(
                  ModelError.quote(when.text()), ModelError.quote(name), when.offsetOf(i) + 1);
      if (!SIDES.contains(name)) {
        errors.addMisspelt(
            position,
            "bad-when",
            cause
                + ", but a pair has only system and model. To pick rows by a column, set when on a source.",
            name,
            SIDES);
      } else if (when.usesText(i)) {
        errors.add(
            position, "bad-when", cause + ", which is a number. Do not compare it with text.");
      }
    }
  }

  private void checkMarks(SourceSpec source) {
    for (String mark : Selections.marks(source)) {
      if (NotFinite.isAbsent(NotFinite.orNumber(mark))) {
        errors.add(
            source.position(),
            "bad-missing",
            "The mark "
                + ModelError.quote(mark)
                + " is no number. Write numbers with ; between them, and list words in the dataset's missing.");
      }
    }
  }

  /**
   * A unit that is not known may be a label, if it is a usual one or another source states it too.
   */
  private void checkUnit(SourceSpec source, VariableSpec variable) {
    String unit = Selections.unit(source);
    if (!source.options().containsKey("unit") || Units.isUsual(unit)) {
      return;
    }
    Stream<String> others =
        variable.sources().stream().filter(other -> other != source).map(Selections::unit);
    if (unit.isEmpty()
        || others.noneMatch(
            other -> !other.isEmpty() && Conversion.between(unit, other).isPresent())) {
      errors.addMisspelt(
          source.position(),
          "bad-unit",
          "There is no unit "
              + ModelError.quote(unit)
              + ". Write one such as m3/s, kWh or °C. If it is only a label, state it on both sides.",
          unit,
          Units.names());
    }
  }
}
