package org.simaudit.builder.internal.markers;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Path;
import org.simaudit.engine.Remedy;

/** The type of our markers, and what they hold besides message, severity and position. */
public final class AuditMarkers {
  public static final String TYPE = "org.simaudit.builder.problem";

  /** The code of the finding or of the {@link NoResultReason}. */
  public static final String CODE = "code";

  /** The code of the cause, on the marker of an undecided node. */
  public static final String CAUSE = "cause";

  /** The id of the node in the auditing tree. */
  public static final String NODE = "node";

  /** The id of the variable in the plan. With placeholders, several nodes share it. */
  public static final String VARIABLE = "variable";

  /** The plans that found the problem. Only a marker on a data file can have several. */
  static final String PLANS = "plans";

  /** The remedies, encoded. It is absent if there are none. */
  static final String REMEDIES = "remedies";

  private AuditMarkers() {}

  /** The value of one of the text attributes. */
  public static Optional<String> text(IMarker marker, String attribute) {
    return Optional.ofNullable(marker.getAttribute(attribute, null));
  }

  /** The plans that found the problem. */
  public static List<IFile> plans(IMarker marker) {
    return AttributeCodec.split(marker.getAttribute(PLANS, "")).stream()
        .map(Path::fromPortableString)
        .filter(path -> path.segmentCount() > 1)
        .map(marker.getResource().getWorkspace().getRoot()::getFile)
        .toList();
  }

  /** The steps that would help with the problem. */
  public static List<Remedy> remedies(IMarker marker) {
    return RemedyCodec.decode(marker.getAttribute(REMEDIES, ""));
  }

  static String encodePlans(List<IFile> plans) {
    return AttributeCodec.join(
        plans.stream().map(plan -> plan.getFullPath().toPortableString()).toList());
  }
}
