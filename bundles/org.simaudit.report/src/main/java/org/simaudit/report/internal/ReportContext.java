package org.simaudit.report.internal;

import java.util.Optional;
import org.simaudit.model.PlanSpec;
import org.simaudit.report.internal.baseline.Changes;
import org.simaudit.report.internal.html.ReportModel;

/**
 * What a report can say of an audit beyond its result.
 *
 * @param plan the plan as it was audited
 * @param changes since a baseline, if there is one
 * @param dossier what the HTML report cannot do without
 */
public record ReportContext(
    Optional<PlanSpec> plan, Optional<Changes> changes, Optional<ReportModel> dossier) {
  public static final ReportContext NONE =
      new ReportContext(Optional.empty(), Optional.empty(), Optional.empty());
}
