package org.simaudit.report.internal;

import java.util.Optional;
import org.simaudit.model.PlanSpec;
import org.simaudit.report.internal.baseline.Changes;
import org.simaudit.report.internal.html.Dossier;

/**
 * What a report can say of an audit beyond its result.
 *
 * @param plan the plan as it was audited
 * @param changes since a baseline, if there is one
 * @param dossier what the HTML report cannot do without
 */
public record Background(
    Optional<PlanSpec> plan, Optional<Changes> changes, Optional<Dossier> dossier) {
  public static final Background NONE =
      new Background(Optional.empty(), Optional.empty(), Optional.empty());
}
