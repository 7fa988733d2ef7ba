package org.simaudit.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A plan: the data, the comparisons, and the conditions that call for remodelling.
 *
 * @param strict whether it is undecided where it is valid only with warnings or on weak evidence
 * @param waivers the checks that every variable waives
 */
public record PlanSpec(
    String name,
    Optional<BigDecimal> threshold,
    Correction correction,
    List<DatasetSpec> datasets,
    List<ComparisonSpec> comparisons,
    List<ConditionSpec> conditions,
    Position position,
    boolean strict,
    List<WaiverSpec> waivers) {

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
    waivers = List.copyOf(waivers);
  }

  /** A plan that is not strict and waives nothing. */
  public PlanSpec(
      String name,
      Optional<BigDecimal> threshold,
      Correction correction,
      List<DatasetSpec> datasets,
      List<ComparisonSpec> comparisons,
      List<ConditionSpec> conditions,
      Position position) {
    this(
        name, threshold, correction, datasets, comparisons, conditions, position, false, List.of());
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
        position,
        strict,
        waivers);
  }

  /** The same plan with this correction. */
  public PlanSpec withCorrection(Correction other) {
    return new PlanSpec(
        name, threshold, other, datasets, comparisons, conditions, position, strict, waivers);
  }

  /** The same plan with these conditions. */
  public PlanSpec withConditions(List<ConditionSpec> others) {
    return new PlanSpec(
        name, threshold, correction, datasets, comparisons, others, position, strict, waivers);
  }

  /** The same plan, strict or not. */
  public PlanSpec withStrict(boolean other) {
    return new PlanSpec(
        name, threshold, correction, datasets, comparisons, conditions, position, other, waivers);
  }

  /** The same plan with these waivers in place of its own. */
  public PlanSpec withWaivers(List<WaiverSpec> others) {
    return new PlanSpec(
        name, threshold, correction, datasets, comparisons, conditions, position, strict, others);
  }
}
