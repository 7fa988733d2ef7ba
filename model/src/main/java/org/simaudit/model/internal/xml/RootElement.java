package org.simaudit.model.internal.xml;

import static org.simaudit.model.internal.ModelError.quote;

import org.simaudit.model.Position;
import org.simaudit.model.internal.ecore.PlanPackage;

/** Refuses a file whose root is not a plan in the format that this version reads. */
final class RootElement {
  static final String DECLARATION = "xmlns=\"" + PlanPackage.eNS_URI + "\"";
  static final String EXAMPLE = "<plan " + DECLARATION + ">";

  private static final String NEWER = "urn:simaudit:plan:([2-9]|[1-9]\\d+)";

  private RootElement() {}

  static void check(String namespace, String name, Position position) throws Refusal {
    if (namespace.matches(NEWER)) {
      throw new Refusal(
          "newer-format",
          "The plan is in a newer format, " + quote(namespace) + ". Update SimAudit to read it.",
          position);
    }
    if (!name.equals("plan")) {
      throw new Refusal(
          "not-a-plan",
          "The file starts with the element "
              + quote(name)
              + ". A plan starts with "
              + EXAMPLE
              + ".",
          position);
    }
    if (namespace.isEmpty()) {
      throw new Refusal(
          "missing-namespace", "The plan has no namespace. Add " + DECLARATION + ".", position);
    }
    if (!namespace.equals(PlanPackage.eNS_URI)) {
      throw new Refusal(
          "foreign-namespace",
          "The namespace " + quote(namespace) + " is not SimAudit's. Write " + DECLARATION + ".",
          position);
    }
  }
}
