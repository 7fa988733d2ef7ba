package org.simaudit.ui.internal.editor.details;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.common.util.EList;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.model.Role;
import org.simaudit.model.internal.ecore.MonitoringVariable;
import org.simaudit.model.internal.ecore.Source;

/**
 * The sources that a variable has in one role, and how many its technique takes.
 *
 * @param takesValue whether an exact value may stand in for a series
 */
record RoleSources(MonitoringVariable variable, Role role, int min, int max, boolean takesValue) {
  /** An unknown technique rules nothing out. */
  static RoleSources of(MonitoringVariable variable, Role role, Optional<Declaration> technique) {
    if (technique.isEmpty()) {
      return new RoleSources(variable, role, 0, role == Role.INPUT ? 0 : 1, true);
    }
    return technique.get().inputs().stream()
        .filter(input -> input.role() == role)
        .findFirst()
        .map(input -> new RoleSources(variable, role, input.min(), input.max(), input.takesValue()))
        .orElse(new RoleSources(variable, role, 0, 0, false));
  }

  EList<Source> sources() {
    return switch (role) {
      case SYSTEM -> variable.getSystems();
      case MODEL -> variable.getModels();
      case INPUT -> variable.getInputs();
    };
  }

  String title() {
    return switch (role) {
      case SYSTEM -> "System";
      case MODEL -> "Model";
      case INPUT -> "Input";
    };
  }

  boolean hasRoom() {
    return sources().size() < max;
  }

  boolean canSpareOne() {
    return sources().size() > min;
  }

  /** Whether the sources need labels to tell them apart. */
  boolean labelled() {
    return max > 1 || role == Role.INPUT;
  }

  /** What is wrong with the number of sources. */
  Optional<String> mismatch() {
    String noun = title().toLowerCase(Locale.ROOT) + " source";
    if (sources().size() < min) {
      return Optional.of(
          "The technique needs " + Numbers.count(min, noun) + ". Add what is missing.");
    }
    String most = max == 0 ? "no " + noun : "at most " + Numbers.count(max, noun);
    return Optional.of("The technique takes " + most + ". Remove what is too much.")
        .filter(message -> sources().size() > max);
  }
}
