package org.simaudit.cli.internal.audit;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.simaudit.cli.internal.call.AttributeFlags;
import org.simaudit.cli.internal.call.CommandException;
import org.simaudit.cli.internal.call.DataFiles;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.internal.draft.DraftPlan;
import org.simaudit.engine.internal.draft.FileSet;
import org.simaudit.model.ConditionSpec;
import org.simaudit.model.PlanProblem;
import org.simaudit.model.PlanSpec;
import org.simaudit.model.VariableSpec;
import org.simaudit.model.internal.rules.Attribute;
import org.simaudit.model.internal.rules.ValueKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Every option of a dataset, a source and a variable, as the flags of {@code compare}. */
@Command
final class CompareFlags {
  private AttributeFlags dataset;
  private AttributeFlags source;
  private AttributeFlags variable;

  @Spec(Spec.Target.MIXEE)
  void addTo(CommandSpec command) {
    variable = AttributeFlags.add(command, Attribute.OF_VARIABLE);
    dataset = AttributeFlags.add(command, Attribute.OF_DATASET).alsoBySide();
    source = AttributeFlags.add(command, Attribute.OF_SOURCE).alsoBySide();
  }

  /** The dataset of the system or the model. */
  FileSet dataset(String side, List<String> files) {
    return FileSet.unread(side, DataFiles.existing(files), dataset.valuesOf(side));
  }

  /** The audit of a plan whose options agree with each other, with those of its variables. */
  AuditRequest request(DraftPlan draft) {
    for (PlanProblem problem : draft.problems()) {
      // Release 1.0 took --values without --names, so that stays a warning.
      if (!problem.code().equals("missing-names")) {
        throw new CommandException(problem.message());
      }
    }
    AuditRequest plain = draft.request();
    PlanSpec plan = plain.plan().plan().orElseThrow();
    ConditionSpec all = plan.conditions().get(0);
    VariableSpec[] variables =
        all.variables().stream().map(this::applyTo).toArray(VariableSpec[]::new);
    return AuditRequest.of(
            plan.withConditions(List.of(ConditionSpec.or(all.name(), variables))), Path.of(""))
        .withLocator(plain.locator());
  }

  private VariableSpec applyTo(VariableSpec plain) {
    VariableSpec spec = plain;
    for (Map.Entry<String, String> option : variable.values().entrySet()) {
      spec = spec.withOption(option.getKey(), option.getValue());
    }
    return spec;
  }

  /** A scale would undo the conversion of a matched series, and suits only one series anyway. */
  void requireFitForAnySeries() {
    for (Attribute option : Attribute.OF_SOURCE) {
      boolean given =
          List.of("system", "model").stream()
              .anyMatch(side -> source.valuesOf(side).containsKey(option.name()));
      if (given && (option.group() == Attribute.Group.VALUE || option.kind() == ValueKind.SERIES)) {
        throw new CommandException(
            "--" + option.flag() + " applies to one series. Name it with --series.");
      }
    }
  }

  /** The entry with the options of its two sources. */
  DraftPlan.Entry applyTo(DraftPlan.Entry entry) {
    return new DraftPlan.Entry(
        entry.name(),
        entry.technique(),
        entry.notes(),
        plus(entry.system(), "system"),
        plus(entry.model(), "model"));
  }

  private Map<String, String> plus(Map<String, String> attributes, String side) {
    Map<String, String> all = new HashMap<>(attributes);
    all.putAll(source.valuesOf(side));
    return all;
  }
}
