package org.simaudit.report.internal.baseline;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.simaudit.engine.internal.text.Numbers;
import org.simaudit.model.ComparisonSpec;
import org.simaudit.model.ConditionSpec;
import org.simaudit.model.DatasetSpec;
import org.simaudit.model.ParameterSpec;
import org.simaudit.model.PlanSpec;
import org.simaudit.model.Role;
import org.simaudit.model.SourceSpec;
import org.simaudit.model.VariableSpec;
import org.simaudit.model.WaiverSpec;
import org.simaudit.model.internal.rules.SourceText;

/**
 * How a plan checks each variable, beside its technique. The model's dataset is left out, since new
 * runs of the model are what a baseline is there to judge.
 */
public final class Settings {
  /** A dataset's attributes that decide which values meet, or what they count as. */
  private static final List<String> PAIRING = List.of("key", "zone", "stamps", "until", "below");

  private final PlanSpec plan;
  private final Map<String, ComparisonSpec> comparisons = new HashMap<>();
  private final Map<String, DatasetSpec> datasets = new HashMap<>();

  private Settings(PlanSpec plan) {
    this.plan = plan;
    plan.comparisons().forEach(comparison -> comparisons.put(comparison.id(), comparison));
    plan.datasets().forEach(dataset -> datasets.put(dataset.id(), dataset));
  }

  /** By the variable's id: what the plan sets, such as "alpha" or "model.warmup". */
  public static Map<String, Map<String, String>> of(PlanSpec plan) {
    Settings settings = new Settings(plan);
    Map<String, Map<String, String>> all = new HashMap<>();
    for (ConditionSpec condition : plan.conditions()) {
      condition.variables().forEach(variable -> all.put(variable.id(), settings.of(variable)));
    }
    return all;
  }

  private Map<String, String> of(VariableSpec variable) {
    Map<String, String> settings = new TreeMap<>();
    if (plan.correction() != PlanSpec.Correction.NONE) {
      settings.put("correction", word(plan.correction()));
    }
    Stream.concat(plan.waivers().stream(), variable.waivers().stream())
        .map(WaiverSpec::code)
        .distinct()
        .sorted()
        .forEach(code -> settings.merge("allow", code, (codes, next) -> codes + "; " + next));
    Optional.ofNullable(comparisons.get(variable.comparison()))
        .ifPresent(comparison -> put(comparison.parameters(), settings));
    put(variable.parameters(), settings);
    settings.putAll(variable.options());
    Map<Role, Integer> seen = new HashMap<>();
    for (SourceSpec source : variable.sources()) {
      int number = seen.merge(source.role(), 1, Integer::sum);
      String prefix = word(source.role()) + (number == 1 ? "" : number) + ".";
      of(source).forEach((name, value) -> settings.put(prefix + name, value));
    }
    return settings;
  }

  private static void put(List<ParameterSpec> parameters, Map<String, String> settings) {
    parameters.forEach(parameter -> settings.put(parameter.name(), parameter.value().strip()));
  }

  private Map<String, String> of(SourceSpec source) {
    Map<String, String> set = SourceText.of(source, Numbers::exact);
    set.remove("dataset");
    if (source.origin() instanceof SourceSpec.Series series) {
      DatasetSpec dataset = datasets.get(series.dataset());
      if (dataset != null) {
        PAIRING.forEach(name -> set.put(name, dataset.options().getOrDefault(name, "")));
      }
      if (source.role() == Role.SYSTEM && dataset != null) {
        set.put("files", dataset.files());
        dataset.where().forEach((name, value) -> set.put("where." + name, value));
      }
    }
    set.values().removeIf(String::isEmpty);
    return set;
  }

  static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A phrase such as "alpha went from 0.05 to 0.01", if the two differ. Empty is unset. */
  static Optional<String> difference(String name, String before, String now) {
    return same(before, now)
        ? Optional.empty()
        : Optional.of(name + " went from " + shown(before) + " to " + shown(now));
  }

  private static boolean same(String before, String now) {
    return before.equals(now)
        || number(before).flatMap(a -> number(now).filter(b -> a.compareTo(b) == 0)).isPresent();
  }

  private static String shown(String value) {
    return value.isEmpty() ? "unset" : number(value).isPresent() ? value : "'" + value + "'";
  }

  private static Optional<BigDecimal> number(String text) {
    try {
      return Optional.of(new BigDecimal(text));
    } catch (NumberFormatException notANumber) {
      return Optional.empty();
    }
  }
}
