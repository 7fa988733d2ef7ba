package org.simaudit.cli.internal.audit;

import java.time.InstantSource;
import java.util.Optional;
import org.simaudit.cli.internal.call.CommandException;
import org.simaudit.cli.internal.call.Console;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Auditor;
import org.simaudit.model.PlanSpec;
import org.simaudit.report.internal.html.Dossier;
import org.simaudit.report.internal.html.RecordClock;

/** A result with its plan as it was then, whatever has become of the file since. */
record Audited(AuditResult result, Optional<PlanSpec> plan, Optional<Dossier> dossier) {
  static Audited by(Auditor auditor, AuditRequest request) {
    return new Audited(auditor.audit(request), request.plan().plan(), Optional.empty());
  }

  /** Also hashes the files, which reads them a second time. */
  static Audited forRecord(Auditor auditor, AuditRequest request, Console console) {
    Dossier dossier = Dossier.of(auditor, request, clock(console));
    return new Audited(dossier.result(), dossier.plan(), Optional.of(dossier));
  }

  private static InstantSource clock(Console console) {
    try {
      return RecordClock.of(console.variable(RecordClock.VARIABLE));
    } catch (IllegalArgumentException e) {
      throw new CommandException(e.getMessage(), e);
    }
  }
}
