package org.simaudit.ui.internal.paths;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IPath;
import org.simaudit.model.internal.PlanDocument;
import org.simaudit.model.internal.ecore.Dataset;

/** Rewrites the globs of a plan so that they go on naming the same files. */
public final class PlanPaths {
  private PlanPaths() {}

  /**
   * The text for a plan that moves on the disk while its data stay. It is as it was unless it loads
   * whole.
   */
  public static String rebased(String text, IPath oldPlanLocation, IPath newPlanLocation) {
    return rewritten(text, rebasing(oldPlanLocation, newPlanLocation));
  }

  private static UnaryOperator<GlobPath> rebasing(IPath oldPlan, IPath newPlan) {
    IPath from = oldPlan.removeLastSegments(1);
    IPath to = newPlan.removeLastSegments(1);
    return glob -> from.equals(to) ? glob : glob.retargeted(glob.target(from), to);
  }

  static String rewritten(String text, UnaryOperator<GlobPath> change) {
    PlanDocument document = PlanDocument.parse(text);
    if (!document.isWhole()) {
      return text;
    }
    for (Dataset dataset : document.plan().orElseThrow().getDatasets()) {
      if (dataset.getFiles() != null) {
        dataset.setFiles(rewrittenFiles(dataset.getFiles(), change));
      }
    }
    return document.toText();
  }

  private static String rewrittenFiles(String files, UnaryOperator<GlobPath> change) {
    List<GlobPath> before =
        Arrays.stream(files.split(";"))
            .filter(glob -> !glob.isBlank())
            .map(GlobPath::parse)
            .toList();
    List<GlobPath> after = before.stream().map(change).toList();
    return after.equals(before)
        ? files
        : after.stream().map(GlobPath::text).collect(Collectors.joining("; "));
  }
}
