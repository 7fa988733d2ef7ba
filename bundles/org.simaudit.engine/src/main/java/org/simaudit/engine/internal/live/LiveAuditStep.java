package org.simaudit.engine.internal.live;

import java.time.Duration;
import java.util.List;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Problem;

/**
 * One audit of a running experiment.
 *
 * @param invalidInARow the invalid audits in a row, this one included
 * @param remodel whether this is the audit at which that count reaches the patience
 * @param rejectedEdit the errors of the newest plan, while the last good one is used instead
 */
public record LiveAuditStep(
    AuditResult result,
    LiveChange change,
    long invalidInARow,
    boolean remodel,
    List<Problem> rejectedEdit,
    Duration took) {}
