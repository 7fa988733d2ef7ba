package org.simaudit.engine.internal.plan;

import java.util.Optional;
import org.simaudit.model.ConditionSpec;
import org.simaudit.model.VariableSpec;

/**
 * A variable of a plan, after its checks.
 *
 * @param technique the id that its comparison names, known or not
 * @param method empty if an error in the plan keeps it from being audited
 * @param errorLine the line of the first such error
 */
public record CheckedVariable(
    VariableSpec spec,
    ConditionSpec condition,
    String technique,
    Optional<ConfiguredTechnique> method,
    int errorLine) {}
