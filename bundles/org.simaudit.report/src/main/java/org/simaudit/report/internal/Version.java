package org.simaudit.report.internal;

/** SimAudit's version. */
public final class Version {
  private Version() {}

  /**
   * Spelled out, since no manifest serves OSGi and a repackaged jar alike. A test ties it to the
   * pom.
   */
  public static String number() {
    return "1.0.0";
  }
}
