package org.simaudit.engine.internal.techniques.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.simaudit.engine.Table;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Domain;
import org.simaudit.engine.technique.Evidence;
import org.simaudit.engine.technique.Input;
import org.simaudit.engine.technique.Input.Need;
import org.simaudit.engine.technique.Parameter;
import org.simaudit.engine.technique.Side;
import org.simaudit.engine.technique.Trials;
import org.simaudit.engine.technique.Trials.Column;
import org.simaudit.engine.technique.UndecidedException;
import org.simaudit.model.Role;
import org.simaudit.stats.internal.Rounding;

/** What the analyses of an experiment share. */
final class Experiments {
  static final int MOST_INPUTS = 20;

  /** Not that of a test, since a pass here needs evidence and no correction shares it out. */
  static final Parameter<Double> ALPHA =
      Parameter.withDefault(
          "alpha",
          Domain.aboveUpTo(0, 0.5),
          0.05,
          "The chance that an interval misses the true value.");

  private static final int FEWEST_TRIALS = 4;

  private Experiments() {}

  static List<Input> sources(int fewestInputs, int mostInputs) {
    return List.of(
        Input.one(Role.MODEL, Need.SAMPLE),
        new Input(Role.INPUT, fewestInputs, mostInputs, Need.SAMPLE, false));
  }

  /** The model's response, and then the inputs, which may lack runs or come from a design table. */
  static Trials trials(Evidence evidence) {
    List<Side> sides = new ArrayList<>(List.of(evidence.model()));
    Set<String> labels = new HashSet<>();
    for (Side input : evidence.sides(Role.INPUT)) {
      if (!labels.add(input.label())) {
        throw new UndecidedException(
            "two inputs are called '" + input.label() + "'. Give each its own 'label'.");
      }
      sides.add(input);
    }
    return evidence.trials(sides);
  }

  /** The complete trials, if they are enough to fit anything to. */
  static Trials varied(Evidence evidence) {
    Trials trials = trials(evidence).complete();
    if (trials.size() < FEWEST_TRIALS) {
      throw new UndecidedException(
          "too few runs: %s with the response and every input, and it takes at least %s. Plan more with 'simaudit design'."
              .formatted(trials.count(), FEWEST_TRIALS));
    }
    for (Column input : trials.inputs()) {
      if (!Rounding.varies(input.values())) {
        throw new UndecidedException(
            "the input '%s' is %s throughout, so its effect is unknown. Run the model with other values of it."
                .formatted(input.label(), Numbers.brief(input.values()[0])));
      }
    }
    if (!Rounding.varies(trials.response().values())) {
      throw new UndecidedException(
          "the response is constant at %s, whatever the inputs. Check that they reach the model, or vary them more widely."
              .formatted(Numbers.brief(trials.response().values()[0])));
    }
    return trials;
  }

  static Table.Row row(String name, double... values) {
    return new Table.Row(name, Arrays.stream(values).boxed().toList());
  }
}
