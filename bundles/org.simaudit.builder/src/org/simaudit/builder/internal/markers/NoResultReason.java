package org.simaudit.builder.internal.markers;

import org.eclipse.core.resources.IMarker;

/** Why a plan has no result. Without a marker that says so, it would look as if it had passed. */
public enum NoResultReason {
  CANCELLED(
      IMarker.SEVERITY_WARNING,
      "The audit was cancelled, so this plan is not checked and its other markers may be out of"
          + " date. Save the plan or build the project to audit it."),
  CRASHED(
      IMarker.SEVERITY_ERROR,
      "The audit stopped on an internal error, so this plan is not checked. The workspace's log has"
          + " the details. Clean the project to try again."),
  OUT_OF_MEMORY(
      IMarker.SEVERITY_ERROR,
      "The audit ran out of memory, so this plan is not checked. Start Eclipse with a larger -Xmx,"
          + " or narrow the sources with 'from' and 'to'."),
  NOT_ON_DISK(
      IMarker.SEVERITY_ERROR,
      "This plan is not checked, because it has no place on a disk. Repair its link, or copy it"
          + " into a local project.");

  /** The code of every notice. */
  static final String CODE = "not-audited";

  private final int severity;
  private final String message;

  NoResultReason(int severity, String message) {
    this.severity = severity;
    this.message = message;
  }

  int severity() {
    return severity;
  }

  String message() {
    return message;
  }
}
