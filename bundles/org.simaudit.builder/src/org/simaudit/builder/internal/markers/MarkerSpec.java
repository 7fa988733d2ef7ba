package org.simaudit.builder.internal.markers;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.simaudit.builder.internal.inputs.Locations;
import org.simaudit.engine.AuditResult;
import org.simaudit.engine.Finding;
import org.simaudit.engine.Severity;
import org.simaudit.engine.internal.text.GroupFindings;
import org.simaudit.model.Position;

/** A marker that should exist, with every attribute but its plans. */
public record MarkerSpec(IResource resource, Map<String, Object> attributes) {
  /** An attribute holds 65,535 bytes, and a character takes up to three. */
  private static final int MAX_CHARS = 10_000;

  public MarkerSpec {
    attributes = Map.copyOf(attributes);
  }

  /** The markers that show a result. */
  public static List<MarkerSpec> of(IFile plan, AuditResult result) {
    return GroupFindings.capped(result).stream()
        .flatMap(finding -> asPreferred(finding).stream())
        .map(
            finding ->
                finding.file().isEmpty() || finding.file().equals(result.file())
                    ? at(plan, finding)
                    : inData(plan, finding, finding.file().get()))
        .distinct()
        .toList();
  }

  static MarkerSpec of(IFile plan, NoResultReason notice) {
    return new MarkerSpec(
        plan,
        Map.of(
            AuditMarkers.CODE,
            NoResultReason.CODE,
            IMarker.SEVERITY,
            notice.severity(),
            IMarker.MESSAGE,
            notice.message(),
            IMarker.LOCATION,
            "whole file"));
  }

  private static Optional<Finding> asPreferred(Finding finding) {
    return FindingKind.severityOf(finding)
        .map(
            severity ->
                new Finding(
                    severity,
                    finding.code(),
                    finding.file(),
                    finding.position(),
                    finding.message(),
                    finding.node(),
                    finding.remedies()));
  }

  /** A data file's default editor may be a spreadsheet outside Eclipse, which has no lines. */
  private MarkerSpec openedAsText() {
    Map<String, Object> more = new HashMap<>(attributes);
    more.put("org.eclipse.ui.editorID", "org.eclipse.ui.DefaultTextEditor");
    return new MarkerSpec(resource, more);
  }

  private static MarkerSpec at(IFile file, Finding finding) {
    Map<String, Object> attributes = describe(finding);
    Position position = finding.position();
    attributes.put(
        IMarker.LOCATION, position.line() > 0 ? "line " + position.line() : "whole file");
    if (position.line() > 0) {
      attributes.put(IMarker.LINE_NUMBER, position.line());
    }
    if (position.end() > position.start()) {
      attributes.put(IMarker.CHAR_START, position.start());
      attributes.put(IMarker.CHAR_END, position.end());
    }
    return new MarkerSpec(file, attributes);
  }

  /** Of several links to one file, every plan picks the same, so that they share the marker. */
  private static MarkerSpec inData(IFile plan, Finding finding, Path file) {
    Optional<IFile> inWorkspace =
        Locations.filesAt(file)
            .filter(IFile::exists)
            .min(
                Comparator.comparing((IFile found) -> found.isLinked(IResource.CHECK_ANCESTORS))
                    .thenComparing(found -> found.getFullPath().segmentCount())
                    .thenComparing(found -> found.getFullPath().toString()));
    return inWorkspace
        .map(data -> at(data, finding).openedAsText())
        .orElseGet(() -> outside(plan, finding, file));
  }

  private static MarkerSpec outside(IFile plan, Finding finding, Path file) {
    String line = finding.position().line() > 0 ? ", line " + finding.position().line() : "";
    Map<String, Object> attributes = describe(finding);
    attributes.put(IMarker.MESSAGE, oneLine(file + line + ": " + finding.message()));
    attributes.put(IMarker.LOCATION, oneLine(file.getFileName() + line));
    return new MarkerSpec(plan, attributes);
  }

  private static Map<String, Object> describe(Finding finding) {
    Map<String, Object> attributes = new HashMap<>();
    attributes.put(IMarker.SEVERITY, severityOf(finding.severity()));
    attributes.put(IMarker.MESSAGE, oneLine(finding.message()));
    attributes.put(AuditMarkers.CODE, finding.code());
    finding.cause().ifPresent(cause -> attributes.put(AuditMarkers.CAUSE, shortened(cause)));
    finding
        .node()
        .ifPresent(
            node -> {
              attributes.put(AuditMarkers.NODE, shortened(node.id()));
              attributes.put(AuditMarkers.VARIABLE, shortened(node.variable()));
            });
    String remedies = RemedyCodec.encode(finding.remedies());
    if (!remedies.isEmpty()) {
      attributes.put(AuditMarkers.REMEDIES, remedies);
    }
    return attributes;
  }

  private static int severityOf(Severity severity) {
    return switch (severity) {
      case ERROR -> IMarker.SEVERITY_ERROR;
      case WARNING -> IMarker.SEVERITY_WARNING;
      case INFO -> IMarker.SEVERITY_INFO;
    };
  }

  private static String oneLine(String text) {
    return shortened(text).replaceAll("\\p{Cc}+", " ");
  }

  private static String shortened(String text) {
    return text.length() > MAX_CHARS ? text.substring(0, MAX_CHARS) + "…" : text;
  }

  /** What makes two markers the same problem. A node's stays the same when its figures change. */
  List<Object> identity() {
    Object code = attributes.get(AuditMarkers.CODE);
    Object node = attributes.get(AuditMarkers.NODE);
    return node != null
        ? Arrays.asList(resource, code, node)
        : Arrays.asList(
            resource, code, attributes.get(IMarker.MESSAGE), attributes.get(IMarker.LOCATION));
  }
}
