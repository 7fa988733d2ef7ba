package org.simaudit.engine;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.simaudit.engine.internal.quality.Check;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.model.ConditionType;
import org.simaudit.model.Position;

/**
 * A leaf of the auditing tree: one variable, with its placeholders filled in.
 *
 * @param id the variable's id, followed by the values of any placeholders, as in {@code service[2]}
 * @param variable the id of the variable in the plan
 * @param condition the name of its condition
 * @param weight that of its condition, if it is in the AND subtree
 * @param technique the id that its comparison names
 * @param group the value of each name in the variable's {@code by}, in that order
 */
public record Node(
    String id,
    String name,
    String variable,
    String condition,
    ConditionType type,
    Optional<BigDecimal> weight,
    String technique,
    Position position,
    Outcome outcome,
    Map<String, String> group) {
  public Node {
    group = group.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(group));
    Objects.requireNonNull(type, "type");
    Objects.requireNonNull(weight, "weight");
    Objects.requireNonNull(outcome, "outcome");
  }

  /** A node of a variable without groups. */
  public Node(
      String id,
      String name,
      String variable,
      String condition,
      ConditionType type,
      Optional<BigDecimal> weight,
      String technique,
      Position position,
      Outcome outcome) {
    this(id, name, variable, condition, type, weight, technique, position, outcome, Map.of());
  }

  public Verdict verdict() {
    return outcome.verdict();
  }

  /** The name and the outcome's message, as a marker shows them. */
  public String message() {
    return name + ": " + outcome.message();
  }

  /** Whether it passes on evidence that could hide a large difference. */
  public boolean isWeakPass() {
    return verdict() == Verdict.PASS
        && outcome.notes().stream()
            .anyMatch(note -> note.code().equals(Check.WEAK_EVIDENCE.code()));
  }

  /** The id of the technique that its own handed the data to, as {@code auto} does. */
  public Optional<String> chosen() {
    return outcome.technique().map(Declaration::id).filter(judge -> !judge.equals(technique));
  }
}
