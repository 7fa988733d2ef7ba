package org.simaudit.report.internal.ci;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Finding;
import org.simaudit.engine.Node;
import org.simaudit.engine.internal.text.GroupFindings;

/**
 * A finding with its address.
 *
 * @param fingerprint the same from one audit to the next, whatever the line and the numbers
 */
record SarifResult(Finding finding, Optional<String> uri, String fingerprint) {
  static List<SarifResult> of(List<AuditResult> audits, SarifRoot root) {
    List<SarifResult> results = new ArrayList<>();
    Map<Path, String> uris = new HashMap<>();
    Map<String, Integer> seen = new HashMap<>();
    for (AuditResult audit : audits) {
      for (Finding finding : GroupFindings.withNotesOnce(audit)) {
        Optional<String> uri =
            finding
                .file()
                .or(() -> firstData(audit))
                .map(file -> uris.computeIfAbsent(file, root::uriOf));
        String identity =
            String.join(
                "\n", uri.orElse(""), finding.code(), finding.node().map(Node::id).orElse(""));
        UUID hash = UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8));
        results.add(
            new SarifResult(finding, uri, hash + ":" + seen.merge(identity, 1, Integer::sum)));
      }
    }
    return results;
  }

  /** For a comparison without a plan file, as GitHub refuses a result that has no place. */
  private static Optional<Path> firstData(AuditResult audit) {
    return audit.datasets().stream()
        .filter(dataset -> !dataset.system())
        .flatMap(dataset -> dataset.files().stream())
        .findFirst();
  }

  /** Whether other nodes can stand at its line, as those of one variable with groups do. */
  boolean sharesItsLine() {
    return finding
        .node()
        .filter(node -> !node.id().equals(node.variable()) || node.position().line() == 0)
        .isPresent();
  }
}
