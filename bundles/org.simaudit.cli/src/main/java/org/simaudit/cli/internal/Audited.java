package org.simaudit.cli.internal;

import java.util.Optional;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Auditor;
import org.simaudit.model.PlanSpec;

/** A result with its plan as it was then, whatever has become of the file since. */
record Audited(AuditResult result, Optional<PlanSpec> plan) {
  static Audited by(Auditor auditor, AuditRequest request) {
    return new Audited(auditor.audit(request), request.plan().plan());
  }
}
