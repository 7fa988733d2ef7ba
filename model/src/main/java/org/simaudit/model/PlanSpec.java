package org.simaudit.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A plan: the data, the comparisons, and the conditions that call for remodelling. */
public record PlanSpec(
    String name,
    Optional<BigDecimal> threshold,
    Correction correction,
    List<DatasetSpec> datasets,
    List<ComparisonSpec> comparisons,
    List<ConditionSpec> conditions,
    Position position) {

  /** The correction for running many tests at once. */
  public enum Correction {
    NONE,
    HOLM
  }

  public PlanSpec {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(threshold, "threshold");
    Objects.requireNonNull(correction, "correction");
    Objects.requireNonNull(position, "position");
    datasets = List.copyOf(datasets);
    comparisons = List.copyOf(comparisons);
    conditions = List.copyOf(conditions);
  }

  /** A plan made in code, with no threshold and no correction. */
  public static PlanSpec of(
      String name,
      List<DatasetSpec> datasets,
      List<ComparisonSpec> comparisons,
      List<ConditionSpec> conditions) {
    return new PlanSpec(
        name, Optional.empty(), Correction.NONE, datasets, comparisons, conditions, Position.NONE);
  }

  /** The same plan with this threshold, which AND conditions need. */
  public PlanSpec withThreshold(double limit) {
    return new PlanSpec(
        name,
        Optional.of(BigDecimal.valueOf(limit)),
        correction,
        datasets,
        comparisons,
        conditions,
        position);
  }

  /** The same plan with this correction. */
  public PlanSpec withCorrection(Correction other) {
    return new PlanSpec(name, threshold, other, datasets, comparisons, conditions, position);
  }
}
