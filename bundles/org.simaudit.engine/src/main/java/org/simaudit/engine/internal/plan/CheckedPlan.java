package org.simaudit.engine.internal.plan;

import java.util.List;
import org.simaudit.engine.Problem;

/**
 * A plan's variables and all its errors, as far as they can be known without reading data.
 *
 * @param variables those of OR conditions first, and otherwise in the plan's order
 */
public record CheckedPlan(List<CheckedVariable> variables, List<Problem> problems) {}
