package org.simaudit.cli.internal.audit;

import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import org.simaudit.cli.internal.call.CommandException;
import org.simaudit.cli.internal.call.Console;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Auditor;
import org.simaudit.model.PlanSpec;
import org.simaudit.report.internal.LeftOutSeries;
import org.simaudit.report.internal.html.RecordClock;
import org.simaudit.report.internal.html.ReportModel;

/** A result with its plan as it was then, whatever has become of the file since. */
record AuditedPlan(
    AuditResult result,
    Optional<PlanSpec> plan,
    Optional<ReportModel> dossier,
    Optional<List<LeftOutSeries>> leftOut) {
  AuditedPlan(AuditResult result, Optional<PlanSpec> plan, Optional<ReportModel> dossier) {
    this(result, plan, dossier, Optional.empty());
  }

  AuditedPlan leavingOut(List<LeftOutSeries> series) {
    return new AuditedPlan(result, plan, dossier, Optional.of(series));
  }

  static AuditedPlan by(Auditor auditor, AuditRequest request) {
    return new AuditedPlan(auditor.audit(request), request.plan().plan(), Optional.empty());
  }

  /** Also hashes the files, which reads them a second time. */
  static AuditedPlan forRecord(Auditor auditor, AuditRequest request, Console console) {
    ReportModel dossier = ReportModel.of(auditor, request, clock(console));
    return new AuditedPlan(dossier.result(), dossier.plan(), Optional.of(dossier));
  }

  private static InstantSource clock(Console console) {
    try {
      return RecordClock.of(console.variable(RecordClock.VARIABLE));
    } catch (IllegalArgumentException e) {
      throw new CommandException(e.getMessage(), e);
    }
  }
}
