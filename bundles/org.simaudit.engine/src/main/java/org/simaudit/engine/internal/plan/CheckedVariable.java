package org.simaudit.engine.internal.plan;

import java.util.List;
import java.util.Optional;
import org.simaudit.engine.Note;
import org.simaudit.model.ConditionSpec;
import org.simaudit.model.VariableSpec;

/**
 * A variable of a plan, after its checks.
 *
 * @param technique the id that its comparison names, known or not
 * @param method empty if an error in the plan keeps it from being audited
 * @param errorLine the line of the first such error
 * @param warnings the rules that it breaks in a plan made in code, where they are no errors
 */
public record CheckedVariable(
    VariableSpec spec,
    ConditionSpec condition,
    String technique,
    Optional<ConfiguredTechnique> method,
    int errorLine,
    List<Note> warnings) {}
