package org.simaudit.report.internal.baseline;

import java.util.List;
import org.simaudit.engine.PlanVerdict;

/** An earlier result of one plan. The file and the threshold are empty if it had none. */
record PlanSnapshot(
    String plan,
    String file,
    PlanVerdict verdict,
    String threshold,
    boolean strict,
    List<NodeSnapshot> nodes) {}
