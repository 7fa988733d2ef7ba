package org.simaudit.report.internal.html;

import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.simaudit.data.internal.files.FileFingerprint;
import org.simaudit.data.internal.read.FileVersion;
import org.simaudit.engine.AuditRequest;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.AuditedDataset;
import org.simaudit.engine.Auditor;
import org.simaudit.engine.internal.read.DatasetFiles;
import org.simaudit.engine.internal.text.Names;
import org.simaudit.engine.technique.Declaration;
import org.simaudit.model.DatasetSpec;
import org.simaudit.model.PlanSpec;
import org.simaudit.model.SourceSpec;

/**
 * A result with all else that its record tells.
 *
 * @param files by dataset, each with the side files that are read with it
 */
public record ReportModel(
    AuditResult result,
    Optional<PlanSpec> plan,
    PlanCopy copy,
    Map<String, Map<Path, FileDigest>> files,
    List<Declaration> techniques,
    Instant time) {

  /** Stamps the inputs, audits, and hashes them. */
  public static ReportModel of(Auditor auditor, AuditRequest request, InstantSource clock) {
    Instant time = clock.instant();
    Runnable check =
        () -> {
          if (request.cancellation().getAsBoolean()) {
            throw new CancellationException("The audit was cancelled.");
          }
        };
    PlanCopy copy =
        request.file().map(file -> PlanCopy.of(file, request.plan())).orElse(PlanCopy.NONE);
    Optional<PlanSpec> plan = request.plan().plan();
    Map<Path, Optional<FileFingerprint>> before = new HashMap<>();
    Map<String, List<Path>> listed = new HashMap<>();
    for (DatasetSpec dataset : plan.map(ReportModel::used).orElse(List.of())) {
      List<Path> files =
          withSideFiles(DatasetFiles.of(dataset, request.locator()).files()).toList();
      files.forEach(file -> before.computeIfAbsent(file, key -> FileFingerprint.of(file, check)));
      listed.put(dataset.id(), files);
    }
    AuditResult result = auditor.audit(request);
    Map<Path, FileDigest> hashed = new HashMap<>();
    before.forEach(
        (file, seen) -> seen.ifPresent(it -> hashed.put(file, FileDigest.of(it, check))));
    Map<String, Map<Path, FileDigest>> files = new HashMap<>();
    for (AuditedDataset data : result.datasets()) {
      Map<Path, FileDigest> own = new LinkedHashMap<>();
      // Both lists, so that a file that came or went meanwhile shows as changed.
      Stream.concat(
              listed.getOrDefault(data.dataset().id(), List.of()).stream(),
              withSideFiles(data.files()))
          .forEach(file -> own.put(file, hashed.getOrDefault(file, FileDigest.CHANGED)));
      files.put(data.dataset().id(), own);
    }
    return new ReportModel(result, plan, copy, files, auditor.techniques(), time);
  }

  /** The datasets that a variable names. */
  private static List<DatasetSpec> used(PlanSpec plan) {
    List<String> ids =
        plan.conditions().stream()
            .flatMap(condition -> condition.variables().stream())
            .flatMap(variable -> variable.sources().stream())
            .flatMap(
                source ->
                    source.origin() instanceof SourceSpec.Series series
                        ? Stream.of(series.dataset())
                        : Stream.empty())
            .distinct()
            .toList();
    return plan.datasets().stream().filter(dataset -> ids.contains(dataset.id())).toList();
  }

  private static Stream<Path> withSideFiles(List<Path> files) {
    return files.stream().flatMap(FileVersion::withSideFile);
  }

  /** A sentence for whoever asked for the record, if files changed under the audit. */
  public Optional<String> warning() {
    return Optional.of(changedNames())
        .filter(names -> !names.isEmpty())
        .map(
            names ->
                names
                    + " changed during the audit, so the HTML report says not to sign it. Audit again once nothing writes to the files.");
  }

  /** Empty if all stayed as it was. */
  String changedNames() {
    FileNames names = FileNames.of(result);
    return Names.some(changed().stream().map(file -> "'" + names.of(file) + "'").toList());
  }

  /** The plan and the data files that did not stay as they were. */
  List<Path> changed() {
    return Stream.concat(
            result.file().stream().filter(file -> copy.fingerprint().equals(FileDigest.CHANGED)),
            result.datasets().stream()
                .flatMap(data -> files.get(data.dataset().id()).entrySet().stream())
                .filter(file -> file.getValue().equals(FileDigest.CHANGED))
                .map(Map.Entry::getKey))
        .distinct()
        .toList();
  }
}
