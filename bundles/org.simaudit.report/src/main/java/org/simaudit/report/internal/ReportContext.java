package org.simaudit.report.internal;

import java.util.List;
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
 * @param leftOut what was not compared, if the series were matched by name and not by a plan
 */
public record ReportContext(
    Optional<PlanSpec> plan,
    Optional<Changes> changes,
    Optional<ReportModel> dossier,
    Optional<List<LeftOutSeries>> leftOut) {
  public static final ReportContext NONE =
      new ReportContext(Optional.empty(), Optional.empty(), Optional.empty());

  /** Of the audit of a plan. */
  public ReportContext(
      Optional<PlanSpec> plan, Optional<Changes> changes, Optional<ReportModel> dossier) {
    this(plan, changes, dossier, Optional.empty());
  }
}
