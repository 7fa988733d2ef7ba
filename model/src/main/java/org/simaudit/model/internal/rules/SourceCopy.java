package org.simaudit.model.internal.rules;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.simaudit.model.Position;
import org.simaudit.model.Role;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.SourceSpec.Derivation;
import org.simaudit.model.SourceSpec.Interpolation;
import org.simaudit.model.SourceSpec.Period;
import org.simaudit.model.SourceSpec.Warmup;
import org.simaudit.model.Statistic;

/** A source while it is being changed. */
public final class SourceCopy {
  private Role role;
  private String label;
  private Optional<String> minus;
  private Optional<Derivation> derive;
  private double scale;
  private double offset;
  private OptionalDouble from;
  private OptionalDouble to;
  private Warmup warmup;
  private Optional<Period> period;
  private Optional<Statistic> statistic;
  private Optional<Interpolation> interpolation;
  private final Map<String, String> options;
  private final SourceSpec.Origin origin;
  private Position position;

  public SourceCopy(SourceSpec source) {
    origin = source.origin();
    position = source.position();
    role = source.role();
    label = source.label();
    minus = source.minus();
    derive = source.derive();
    scale = source.scale();
    offset = source.offset();
    from = source.from();
    to = source.to();
    warmup = source.warmup();
    period = source.period();
    statistic = source.statistic();
    interpolation = source.interpolation();
    options = new HashMap<>(source.options());
  }

  /** Sets an option to a valid value. A new option needs no case here. */
  public SourceCopy set(String name, String text) {
    switch (name) {
      case "minus" -> minus = Optional.of(text.strip());
      case "derive" -> derive = Optional.of(Derivation.valueOf(Attribute.constant(text)));
      case "scale" -> scale = Values.number(text).orElseThrow();
      case "offset" -> offset = Values.number(text).orElseThrow();
      case "from" -> from = bound(name, text);
      case "to" -> to = bound(name, text);
      case "warmup" -> warmup = Values.warmup(text).orElseThrow();
      case "period" -> period = Values.period(text);
      case "statistic" -> statistic = Values.statistic(text);
      case "interpolation" ->
          interpolation = Optional.of(Interpolation.valueOf(Attribute.constant(text)));
      default -> options.put(name, text);
    }
    return this;
  }

  /** A local date keeps its text, since only the dataset knows its zone. */
  private OptionalDouble bound(String name, String text) {
    options.remove(name);
    if (Values.isLocalDate(text)) {
      options.put(name, text);
    }
    return OptionalDouble.of(Values.axisPoint(text).orElseThrow());
  }

  public SourceCopy role(Role other) {
    role = other;
    return this;
  }

  public SourceCopy label(String other) {
    label = other;
    return this;
  }

  public SourceCopy window(OptionalDouble first, OptionalDouble last) {
    options
        .keySet()
        .removeIf(
            name ->
                name.equals("from") && !first.equals(from)
                    || name.equals("to") && !last.equals(to));
    from = first;
    to = last;
    return this;
  }

  public SourceCopy statistic(Statistic other) {
    statistic = Optional.of(other);
    return this;
  }

  SourceCopy at(Position other) {
    position = other;
    return this;
  }

  public SourceSpec toSpec() {
    return new SourceSpec(
        role,
        origin,
        label,
        minus,
        derive,
        scale,
        offset,
        from,
        to,
        warmup,
        period,
        statistic,
        interpolation,
        position,
        options);
  }
}
