package org.simaudit.report.internal.html;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Auditor;
import org.simaudit.engine.internal.text.Names;

/** Runs audits so that a record can say when they ran, and which bytes they read. */
public final class Provenance {
  private final List<Dossier> dossiers = new ArrayList<>();
  private final Map<String, String> environment;

  /** The environment may fix the time, by {@code SOURCE_DATE_EPOCH}. */
  public Provenance(Map<String, String> environment) {
    this.environment = environment;
  }

  /** Why no record can be made, with the way out. Ask before auditing. */
  public Optional<String> obstacle() {
    return epoch()
        .filter(seconds -> !seconds.matches("\\d{1,11}"))
        .map(
            seconds ->
                "SOURCE_DATE_EPOCH is '"
                    + seconds
                    + "'. Set it to whole seconds since 1970, or unset it.");
  }

  /** Audits, and hashes the plan and its data. */
  public AuditResult audit(Auditor auditor, AuditRequest request) {
    Instant time = epoch().map(Long::parseLong).map(Instant::ofEpochSecond).orElseGet(Instant::now);
    Dossier dossier = Dossier.of(auditor, request, time);
    dossiers.add(dossier);
    return dossier.result();
  }

  /** A sentence on the files that changed under an audit, if any did. */
  public Optional<String> warning() {
    List<String> changed =
        dossiers.stream()
            .flatMap(dossier -> dossier.changed().stream())
            .map(file -> "'" + file.getFileName() + "'")
            .toList();
    return changed.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Names.some(changed)
                + " changed during the audit, so the HTML report is marked as not fit to sign. Audit again once nothing writes to the files.");
  }

  Dossier of(AuditResult result) {
    return dossiers.stream()
        .filter(dossier -> dossier.result() == result)
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("'" + result.plan() + "' was not audited here"));
  }

  private Optional<String> epoch() {
    return Optional.ofNullable(environment.get("SOURCE_DATE_EPOCH"))
        .filter(text -> !text.isEmpty());
  }
}
