package org.simaudit.builder.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;

/** Finds the plans among the workspace's files. */
public final class PlanFiles {

  private PlanFiles() {}

  /** Whether a file of this name is a plan. The content has no say: a broken plan is a plan. */
  public static boolean isPlanName(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".simaudit");
  }

  /** Whether the file is an existing plan in a project with the nature. */
  public static boolean isAudited(IFile file) {
    return isPlanName(file.getName()) && file.exists() && AuditNature.isOn(file.getProject());
  }

  /** Whether the plan is audited by itself whenever it or its data change in the workspace. */
  public static boolean isFollowed(IFile file) {
    return file.getWorkspace().isAutoBuilding()
        && isAudited(file)
        && AuditNature.isBuilt(file.getProject());
  }

  /** The plans of a project; none if it is closed. */
  public static List<IFile> in(IProject project) throws CoreException {
    List<IFile> plans = new ArrayList<>();
    project.accept(
        proxy -> {
          if (proxy.getType() == IResource.FILE && isPlanName(proxy.getName())) {
            plans.add((IFile) proxy.requestResource());
          }
          return true;
        },
        IContainer.DO_NOT_CHECK_EXISTENCE);
    return plans;
  }
}
