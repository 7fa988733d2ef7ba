package org.simaudit.engine.internal.plan;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Input;
import org.simaudit.model.Role;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.VariableSpec;

/** Holds a variable's sources against the inputs that its technique declares. */
final class SourceCheck {
  private SourceCheck() {}

  static void check(VariableSpec variable, ConfiguredTechnique method, Errors errors) {
    String technique = "The technique " + method.technique().declaration().id();
    for (Role role : Role.values()) {
      List<SourceSpec> sources =
          variable.sources().stream().filter(source -> source.role() == role).toList();
      Optional<Input> input = method.input(role);
      int min = input.map(Input::min).orElse(0);
      int max = input.map(Input::max).orElse(0);
      String noun = role.name().toLowerCase(Locale.ROOT) + " source";
      if (sources.size() < min || sources.size() > max) {
        errors.add(
            variable.position(),
            "wrong-sources",
            technique
                + " takes "
                + range(min, max, noun)
                + ", but '"
                + variable.name()
                + "' has "
                + sources.size()
                + (sources.size() < min
                    ? ". Add what is missing."
                    : ". Remove the rest, or give each a variable of its own."));
      } else if (input.isPresent() && !input.get().takesValue()) {
        sources.stream()
            .filter(source -> source.origin() instanceof SourceSpec.Literal)
            .forEach(
                source ->
                    errors.add(
                        source.position(),
                        "wrong-sources",
                        technique
                            + " needs data as its "
                            + noun
                            + ", not an exact value. Give a dataset and a series, or choose another technique."));
      }
    }
  }

  private static String range(int min, int max, String noun) {
    if (max == Integer.MAX_VALUE) {
      return "at least " + Numbers.count(min, noun);
    }
    return max == 0 ? "no " + noun : (min == max ? "" : min + " to ") + Numbers.count(max, noun);
  }
}
