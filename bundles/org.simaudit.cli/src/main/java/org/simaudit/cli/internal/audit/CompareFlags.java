package org.simaudit.cli.internal.audit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.simaudit.cli.internal.call.AttributeFlags;
import org.simaudit.cli.internal.call.CommandException;
import org.simaudit.cli.internal.call.DataFiles;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.internal.draft.CandidateSeries;
import org.simaudit.engine.internal.draft.DraftPlan;
import org.simaudit.engine.internal.draft.FileSet;
import org.simaudit.model.ConditionSpec;
import org.simaudit.model.PlanProblem;
import org.simaudit.model.PlanSpec;
import org.simaudit.model.VariableSpec;
import org.simaudit.model.internal.rules.Attribute;
import org.simaudit.model.internal.rules.ValueKind;
import org.simaudit.model.internal.rules.Values;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Every option of a dataset, a source and a variable, as the flags of {@code compare}. */
@Command
final class CompareFlags {
  private AttributeFlags dataset;
  private AttributeFlags source;
  private AttributeFlags variable;

  /** By side, the patterns whose words become attributes of the runs. */
  private final Map<String, String> patterns = new HashMap<>();

  @Spec(Spec.Target.MIXEE)
  void addTo(CommandSpec command) {
    variable = AttributeFlags.add(command, Attribute.OF_VARIABLE, "What to compare:");
    dataset =
        AttributeFlags.add(
                command,
                Attribute.OF_DATASET,
                "How to read the files, on both sides or on one as in --model-zone:")
            .alsoBySide();
    source =
        AttributeFlags.add(
                command,
                Attribute.OF_SOURCE,
                "What to do to the series, on both sides or on one as in --model-warmup:")
            .alsoBySide();
  }

  /** The dataset of the system or the model. */
  FileSet dataset(String side, List<String> files) {
    if (files.stream().anyMatch(DataFiles::hasWord)) {
      patterns.put(side, String.join("; ", files));
    }
    return FileSet.unread(side, DataFiles.existing(files), dataset.valuesOf(side));
  }

  Optional<String> formula(String side) {
    return Optional.ofNullable(source.valuesOf(side).get("formula"));
  }

  /** Columns that identify or group the rows always agree, so they are no series to compare. */
  FileSet withoutLabels(FileSet read) {
    List<String> labels =
        Stream.of(
                read.attributes().get("key"),
                read.attributes().get("until"),
                variable.values().get("by"))
            .filter(Objects::nonNull)
            .flatMap(text -> Values.list(text).stream())
            .toList();
    List<String> ignored = new ArrayList<>(read.ignored());
    read.signals().stream()
        .map(CandidateSeries::name)
        .filter(labels::contains)
        .forEach(ignored::add);
    return new FileSet(
        read.id(),
        read.files(),
        read.patterns(),
        read.attributes(),
        read.runs(),
        read.signals().stream().filter(series -> !labels.contains(series.name())).toList(),
        ignored,
        read.problems());
  }

  /** The audit of a plan whose options agree with each other, with those of its variables. */
  AuditRequest request(DraftPlan draft) {
    for (PlanProblem problem : draft.problems()) {
      // Release 1.0 took --values without --names, so that stays a warning.
      if (!problem.code().equals("missing-names")) {
        throw new CommandException(problem.message());
      }
    }
    AuditRequest plain = draft.request(patterns);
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
    if (all.containsKey("formula")) {
      all.remove("series");
    }
    return all;
  }
}
